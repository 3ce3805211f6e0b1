using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>Gives the history of a SQL Server temporal table a computed column that is dropped and added.</summary>
/// <remarks>
/// EF turns versioning off until the end of the migration, and adds a plain copy of the column to the history. A
/// required copy has no value for the rows that are there. So it is added as optional and filled from the formula.
/// Versioning needs both columns equally nullable, and only the server knows whether the formula can give null.
/// </remarks>
internal sealed class TemporalHistory(Provider provider, MigrationPlan plan)
{
    public static bool IsTemporal(ITable table) => table["SqlServer:IsTemporal"] is true;

    /// <summary>Has a history take its new name before a computed column is added, since it is filled under that.</summary>
    public static List<MigrationOperation> RenamedFirst(List<MigrationOperation> operations)
    {
        var result = operations.ToList();
        foreach (
            var alter in operations
                .OfType<AlterTableOperation>()
                .Where(alter => alter["SqlServer:IsTemporal"] is true && alter.OldTable["SqlServer:IsTemporal"] is true)
        )
        {
            var add = result.FindIndex(operation =>
                operation is AddColumnOperation { ComputedColumnSql: not null } column
                && (column.Schema, column.Table) == (alter.Schema, alter.Name)
            );
            if (add >= 0 && add < result.IndexOf(alter))
            {
                result.Remove(alter);
                result.Insert(add, alter);
            }
        }

        return result;
    }

    public IEnumerable<MigrationOperation> AddComputedColumn(AddColumnOperation add)
    {
        var table = plan.Tables.FirstOrDefault(pair => add.IsOn(pair.Target));
        if (table is null || !IsTemporal(table.Source) || !IsTemporal(table.Target) || !IsReplacement(table, add))
        {
            return [add];
        }

        add.IsNullable = true;
        var history = HistoryOf(table.Target);
        var alias = provider.Quote(add.Table);
        var column = provider.Quote(add.Name);
        var fill = $"UPDATE {alias} SET {column} = ({add.ComputedColumnSql}) FROM {history} AS {alias};";
        var require = $"ALTER TABLE {history} ALTER COLUMN {column} {add.ColumnType} NOT NULL;";
        var tableId = $"OBJECT_ID({provider.Literal(provider.Quote(table.Target))})";
        var allowsNull = $"COLUMNPROPERTY({tableId}, {provider.Literal(add.Name)}, 'AllowsNull')";
        return
        [
            add,
            Operations.Sql($"EXEC({provider.Literal(fill)});\nIF {allowsNull} = 0 EXEC({provider.Literal(require)});"),
        ];
    }

    private static bool IsReplacement(TablePair table, AddColumnOperation add) =>
        table.SourceOf(table.Target.FindColumn(add.Name)!) is not null;

    private string HistoryOf(ITable table) =>
        provider.Quote(
            (string)table["SqlServer:TemporalHistoryTableName"]!,
            table["SqlServer:TemporalHistoryTableSchema"] as string ?? table.Schema
        );
}
