using System.Data.Common;

namespace EFCore.KeyConventions.Tool.Schemas;

/// <summary>Reads a schema by the queries in one of the folders beside this file.</summary>
/// <remarks>EF's reverse engineering leaves out, or fails on, whatever it could not make a class of.</remarks>
internal sealed class CatalogSchemaReader(string folder)
{
    public Schema Read(DbConnection connection)
    {
        var schema = new Schema();
        var tables = new Dictionary<(string?, string?), Table>();
        foreach (var row in Rows(connection, "Columns"))
        {
            if (!tables.TryGetValue((row[0], row[1]), out var table))
            {
                table = new Table(row[0] == "public" ? null : row[0], row[1]!) { Home = row[0], Omission = row[2] };
                schema.Tables.Add(tables[(row[0], row[1])] = table);
            }

            if (row[3] is { } name)
            {
                table.Columns.Add(
                    new Column(name, row[4]!, row[5] == "1", Enum.Parse<Filling>(row[6]!)) { Default = row[7] }
                );
            }
        }

        foreach (
            var parts in Rows(connection, "Keys")
                .GroupBy(row => (Schema: row[0], Table: row[1], Kind: row[2], Id: row[3]))
        )
        {
            if (tables.GetValueOrDefault((parts.Key.Schema, parts.Key.Table)) is { Omission: null } table)
            {
                AddKey(schema, table, [.. parts]);
            }
        }

        schema.Sequences.AddRange(
            folder == "PostgreSql"
                ? Rows(connection, "Sequences").Select(row => (row[0] == "public" ? null : row[0], row[1]!))
                : []
        );
        return schema;
    }

    private static void AddKey(Schema schema, Table table, List<string?[]> parts)
    {
        var first = parts[0];
        var columns = parts.ConvertAll(row => row[5]);
        if (columns.Contains(null) || columns.Distinct().Count() < columns.Count)
        {
            schema.Omit($"the index {first[4]}", "it is on an expression, and keeps its name");
            return;
        }

        table.Keys.Add(
            new Key(Enum.Parse<KeyKind>(first[2]!), first[4], [.. columns.OfType<string>()])
            {
                Filter = first[6],
                Principal = first[8] is null ? null : (first[7], first[8]!),
                PrincipalColumns = [.. parts.Select(row => row[9]).OfType<string>()],
                OnDelete = first[10],
            }
        );
    }

    private IEnumerable<string?[]> Rows(DbConnection connection, string file) =>
        connection.Rows(Queries.Read($"{folder}.{file}"));
}
