using System.Globalization;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;
using EFCore.KeyConventions.Tool.Schemas;

namespace EFCore.KeyConventions.Tool;

/// <summary>One thing that a script changes.</summary>
/// <param name="Table">The table's old name. For a sequence that no column owns, its own.</param>
/// <param name="NewTable">The same afterwards.</param>
/// <param name="Kind">Such as "column" or "unique index".</param>
/// <param name="Old">Null if it is added.</param>
/// <param name="New">Null if it is removed.</param>
/// <param name="Columns">What a new key or index covers.</param>
internal sealed record Change(
    string Table,
    string NewTable,
    string Kind,
    string? Old,
    string? New,
    string? Columns = null
);

/// <summary>Lists all that a script changes, from the outline that its own check is made from.</summary>
internal sealed class Changes(Trial trial)
{
    private readonly Inspector _inspector = trial.Checker.Inspector!;

    private Outline Outline => _inspector.Outline;

    public List<Change> All()
    {
        var objects = Outline.Objects.ToLookup(item => item.Table);
        var unnamed = NamesOnlyTheCatalogHas();
        var tables = trial.Schema.Tables.ToDictionary(table => new TableName(table.Schema, table.Name));
        return
        [
            .. from table in Outline.Tables.OrderBy(table => table.Old.ToString(), StringComparer.Ordinal)
            from part in PartsOf(table, objects[table], unnamed[table], tables[table.Old])
            select part with
            {
                Table = $"{table.Old}",
                NewTable = $"{table.New}",
            },
            .. Outline.Sequences.Select(sequence => new Change(
                $"{sequence.Old}",
                $"{sequence.New}",
                "sequence",
                sequence.Old.Name,
                sequence.New!.Name
            )),
        ];
    }

    private List<Change> PartsOf(
        TableChange table,
        IEnumerable<ObjectChange> objects,
        IEnumerable<Change> unnamed,
        Table read
    )
    {
        var parts = new List<Change>(table.IsRenamed ? [Part("table", table.Old.Name, table.New!.Name)] : []);
        var order = read.Columns.ConvertAll(column => column.Name);
        parts.AddRange(
            table
                .Columns.OrderBy(column => column.Old is null ? order.Count : order.IndexOf(column.Old))
                .Select(column => Part("column", column.Old, column.New))
        );
        parts.AddRange(
            objects
                .Where(item => item.Old != item.New)
                .Select(item =>
                    Part(item.Cover.Description, item.Old, item.New) with
                    {
                        Columns = item.Old is null ? ColumnsOf(table, item) : null,
                    }
                )
        );

        // SQLite and MySQL change a key by plain statements.
        if (table.RemovedKey is not null && !parts.Exists(part => part is { Kind: "primary key", Old: null }))
        {
            var key = Outline.Model!.FindTable(table.New!.Name, table.New.Schema)!.PrimaryKey!;
            parts.Add(
                Part("primary key", null, "PRIMARY") with
                {
                    Columns = string.Join(", ", key.Columns.Select(column => column.Name)),
                }
            );
        }

        parts.AddRange(
            unnamed
                .Concat(RenamedByMySql(table, read))
                .Where(part =>
                    !parts.Exists(other => other.Old == part.Old && other.Kind != "column" && other.Kind != "table")
                )
                .ToList()
        );
        parts.AddRange(
            Outline
                .ViewsAfter.Where(view => TableName.Of(view.Table) == table.New)
                .Select(view => Part("view", null, $"{view.View}"))
        );
        parts.AddRange(
            trial.Style.HasTriggers
            && read.PrimaryKey is not null
            && parts.Exists(part => part is { Kind: "column", Old: null })
                ? [Part("audit triggers", null, "")]
                : []
        );
        return parts;
    }

    // It renames the foreign keys that it has named after a table together with that table.
    private IEnumerable<Change> RenamedByMySql(TableChange table, Table read) =>
        from key in read.Keys
        where trial.Styled.Database.IsMySql() && table.IsRenamed && key.Kind == KeyKind.Foreign
        where key.Name!.StartsWith($"{read.Name}_ibfk_", StringComparison.Ordinal)
        select Part("foreign key", key.Name, table.New!.Name + key.Name![read.Name.Length..]);

    private ILookup<TableChange, Change> NamesOnlyTheCatalogHas()
    {
        trial.Styled.Database.OpenConnection();
        var rows = trial.Styled.Database.IsNpgsql()
            ? trial.Styled.Database.GetDbConnection().Rows(_inspector.EndingNames())
            : [];
        return rows.Where(row => row[0] != "partition")
            .ToLookup(
                row => _inspector.Changed[int.Parse(row[1]!, CultureInfo.InvariantCulture)],
                row => Part(row[0] == "index" ? "constraint" : row[0]!, row[2], row[3])
            );
    }

    private static string ColumnsOf(TableChange table, ObjectChange item) =>
        string.Join(", ", item.Cover.Columns.Select(column => table.NewNameOf(column) ?? column));

    private static Change Part(string kind, string? old, string? name) => new("", "", kind, old, name);
}
