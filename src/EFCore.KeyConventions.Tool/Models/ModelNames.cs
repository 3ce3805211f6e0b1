using EFCore.KeyConventions.Naming;
using EFCore.KeyConventions.Tool.Schemas;

namespace EFCore.KeyConventions.Tool.Models;

/// <summary>What the model calls each table and column. The library's rules want entities and properties.</summary>
/// <remarks>An entity has its table's name in the library's own singular, so it adds no evidence of any other.</remarks>
internal sealed class ModelNames
{
    private readonly Dictionary<Table, string> _entities = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, (Table Table, Dictionary<string, string> Properties)> _tables = [];

    public ModelNames(Schema schema)
    {
        var inflector = new Inflector([]);
        foreach (var table in schema.Tables)
        {
            var entity = Free(Identifier(inflector.Inflect(Words.SnakeNoun(table.Name)).Singular), _tables.ContainsKey);
            var (properties, taken) = (new Dictionary<string, string>(), new HashSet<string>());
            table.Columns.ForEach(column =>
                taken.Add(properties[column.Name] = Free(Identifier(column.Name), taken.Contains))
            );
            (_entities[table], _tables[entity]) = (entity, (table, properties));
        }
    }

    /// <summary>A name as C# would have it.</summary>
    public static string Identifier(string name) =>
        string.Concat(Words.InCase(Words.Snake(name), NameCase.Pascal).Where(char.IsLetterOrDigit))
            is [var first, ..] text
            ? (char.IsDigit(first) ? "_" : "") + text
            : "_";

    public string Of(Table table) => _entities[table];

    /// <summary>SQLite's keys may have a column's name in another case.</summary>
    public string? Of(Table table, string column)
    {
        var properties = _tables[Of(table)].Properties;
        return properties.GetValueOrDefault(column)
            ?? properties.FirstOrDefault(pair => pair.Key.Equals(column, StringComparison.OrdinalIgnoreCase)).Value;
    }

    /// <summary>The table, or the table and the column, that a message means. Null if it is no entity.</summary>
    public string? InDatabase(string entity, string? property) =>
        _tables.TryGetValue(entity, out var found)
            ? found.Table.Name
                + (
                    property is null
                        ? ""
                        : $".{found.Properties.FirstOrDefault(pair => pair.Value == property).Key ?? property}"
                )
            : null;

    private static string Free(string name, Func<string, bool> isTaken)
    {
        var free = name;
        for (var i = 1; isTaken(free); i++)
        {
            free = name + i;
        }

        return free;
    }
}
