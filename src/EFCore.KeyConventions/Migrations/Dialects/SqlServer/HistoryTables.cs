using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>A temporal table's history table changes with it, although no operation names the history table.</summary>
/// <remarks>https://learn.microsoft.com/sql/relational-databases/tables/changing-the-schema-of-a-system-versioned-temporal-table</remarks>
internal static class HistoryTables
{
    public static bool IsTemporal(IReadOnlyAnnotatable? table) => table?["SqlServer:IsTemporal"] is true;

    /// <summary>A migration's changes, with those to history tables.</summary>
    public static MigrationChanges ChangesOf(StoredMigration migration, IRelationalModel? model)
    {
        var changes = new MigrationChanges(migration.Body, model);
        var alterations = migration.Body.OfType<AlterTableOperation>().ToLookup(TableName.Of);
        foreach (var table in changes.Tables.FindAll(table => table.New is not null))
        {
            IReadOnlyAnnotatable? after = model?.FindTable(table.New!.Name, table.New.Schema);
            var before = alterations[table.New!].FirstOrDefault()?.OldTable ?? after;
            if (IsTemporal(before) && IsTemporal(after))
            {
                changes.Tables.Add(table.CopyFor(NameOf(before!, table.Old), NameOf(after!, table.New!)));
            }
        }

        return changes;
    }

    private static TableName NameOf(IReadOnlyAnnotatable settings, TableName table) =>
        new(
            settings["SqlServer:TemporalHistoryTableSchema"] as string ?? table.Schema,
            (string)settings["SqlServer:TemporalHistoryTableName"]!
        );
}
