using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>MySQL or MariaDB through Oracle's provider, which does not say which of the two it talks to.</summary>
internal sealed class OracleMySqlDialect(Provider provider) : MySqlFamilyDialect(provider, oldServer: null)
{
    public override SqlOnRename SqlOnRename => SqlOnRename.Blocks;

    public override IEnumerable<MigrationOperation> Finish(MigrationPlan plan, List<MigrationOperation> operations) =>
        operations.Select(operation =>
            OwnSqlFor(operation) is { } sql ? Operations.StandIn(operation, sql) : operation
        );

    protected override string FailingStatement(string variable) =>
        $"IF(VERSION() LIKE '%MariaDB%', {Signal(variable)}, {SelectUnknownColumn(variable)})";

    // The provider renames a column by defining it again, without AUTO_INCREMENT. It quotes no name when it renames a
    // table or drops an index.
    private string? OwnSqlFor(MigrationOperation operation) =>
        operation switch
        {
            RenameColumnOperation column => Statement.RenameColumn.Write(
                Provider.Quote(column.Table, column.Schema),
                Provider.Quote(column.Name),
                Provider.Quote(column.NewName)
            ),
            RenameTableOperation { NewName: { } name } table => Statement.RenameTable.Write(
                Provider.Quote(table.Name, table.Schema),
                Provider.Quote(name, table.NewSchema)
            ),
            DropIndexOperation { Table: { } table } index => Statement.DropIndex.Write(
                Provider.Quote(index.Name),
                Provider.Quote(table, index.Schema)
            ),
            _ => null,
        };
}
