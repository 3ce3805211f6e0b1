using System.Globalization;
using EFCore.KeyConventions.Migrations.Dialects.MySql;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;
using EFCore.KeyConventions.Tool.Schemas;

namespace EFCore.KeyConventions.Tool;

/// <summary>The library's list of changes, in the database's order, with the renames that only the catalog shows.</summary>
internal static class Changes
{
    public static List<Change> Of(AdoptionPreview preview)
    {
        var migration = preview.Inspector.Changes;
        var list = new ChangeList(migration);
        var tables = preview.Schema.Tables.ToDictionary(table => new TableName(table.Schema, table.Name));
        var generated = preview.Styled.Database.IsNpgsql() ? NamedByPostgreSql(preview) : null;
        var changes = new List<Change>();
        foreach (var table in migration.Tables.OrderBy(table => table.Old.ToString(), StringComparer.Ordinal))
        {
            var read = tables[table.Old];
            var own = list.Of(table).OrderBy(change => PlaceOf(change, read)).ToList();
            var others = generated?[table] ?? (preview.Styled.Database.IsMySql() ? NamedByMySql(table, read) : []);
            changes.AddRange(own);
            changes.AddRange(
                others.Where(other =>
                    !own.Exists(change => change.Old == other.Old && change.Kind is not ("column" or "table"))
                )
            );
        }

        return [.. changes, .. list.Sequences];
    }

    private static int PlaceOf(Change change, Table table) =>
        change switch
        {
            { Kind: "table" } => -1,
            { Kind: "column", Old: { } name } => table.Columns.FindIndex(column => column.Name == name),
            _ => table.Columns.Count,
        };

    private static IEnumerable<Change> NamedByMySql(TableChange table, Table read) =>
        from key in read.Keys
        where key.Kind == KeyKind.Foreign
        let name = MySqlObjectRenames.AfterRenameOf(table, key.Name!)
        where name != key.Name
        select Change.On(table, "foreign key", key.Name, name);

    private static ILookup<TableChange, Change> NamedByPostgreSql(AdoptionPreview preview)
    {
        var rows = preview.Session.ReadAsync(preview.Inspector.EndingNamesQuery()).GetAwaiter().GetResult();
        var found =
            from row in rows
            where row[0] != "partition"
            let table = preview.Inspector.ChangedTables[int.Parse(row[1]!, CultureInfo.InvariantCulture)]
            select (Table: table, Change: Change.On(table, row[0] == "index" ? "constraint" : row[0]!, row[2], row[3]));
        return found.ToLookup(item => item.Table, item => item.Change);
    }
}
