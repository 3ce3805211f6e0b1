using System.Text.Json.Nodes;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>A view that serves a table under its old names.</summary>
/// <remarks>It is kept as an annotation of the table's entity, so that snapshots say which views exist.</remarks>
/// <param name="Table">The table behind it.</param>
/// <param name="Name">The old name.</param>
/// <param name="Schema">The view's schema.</param>
/// <param name="Columns">The old name of each column that has one, by the column's name in the table.</param>
internal sealed record OldView(ITable Table, string Name, string? Schema, Dictionary<string, string> Columns)
{
    /// <summary>The model's runtime annotation that lists the names that cannot be served.</summary>
    public const string Problems = "KeyConventions:OldNameProblems";

    public TableName View => new(Schema, Name);

    public string AnnotationName => AnnotationOf(Table);

    /// <summary>The annotation's value.</summary>
    public string Json
    {
        get
        {
            var columns = Columns
                .OrderBy(pair => pair.Key, StringComparer.Ordinal)
                .Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)pair.Value));
            return new JsonObject
            {
                ["view"] = Name,
                ["schema"] = Schema,
                ["columns"] = new JsonObject(columns),
            }.ToJsonString();
        }
    }

    /// <summary>
    /// Each column that the view renames, with its old name, and each that it leaves out, with null. It shows all
    /// others as they are, whether or not the model knows them.
    /// </summary>
    public IEnumerable<(string Column, string? Old)> Differences =>
        Table
            .Columns.Select(column => (Column: column.Name, Old: Columns.GetValueOrDefault(column.Name)))
            .Where(pair => pair.Column != pair.Old);

    public static List<OldView> AllIn(IRelationalModel? model) =>
        [.. (model?.Tables ?? []).Select(Read).OfType<OldView>()];

    /// <summary>A plain view of the columns that the model has.</summary>
    public string CreateSql(Provider provider)
    {
        var columns = Columns.Select(pair => $"{provider.Quote(pair.Key)} AS {provider.Quote(pair.Value)}");
        return $"CREATE VIEW {View.QuotedBy(provider)} AS SELECT {string.Join(", ", columns)} FROM {provider.Quote(Table)};";
    }

    public static string DropSql(TableName view, Provider provider) =>
        $"DROP VIEW IF EXISTS {view.QuotedBy(provider)};";

    public bool HasNameOf(OldView other) => (Name, Schema) == (other.Name, other.Schema);

    public bool IsSameAs(OldView other) =>
        Table.SchemaQualifiedName == other.Table.SchemaQualifiedName && Json == other.Json;

    private static string AnnotationOf(ITable table) => $"KeyConventions:OldNames:{table.SchemaQualifiedName}";

    private static OldView? Read(ITable table)
    {
        var name = AnnotationOf(table);
        if (
            table.EntityTypeMappings.Select(mapping => mapping.TypeBase[name]).OfType<string>().FirstOrDefault()
            is not { } text
        )
        {
            return null;
        }

        var json = JsonNode.Parse(text)!;
        var columns = json["columns"]!.AsObject().ToDictionary(pair => pair.Key, pair => (string)pair.Value!);
        return new OldView(table, (string)json["view"]!, (string?)json["schema"], columns);
    }
}
