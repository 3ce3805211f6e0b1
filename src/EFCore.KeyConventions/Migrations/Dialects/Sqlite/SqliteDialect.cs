using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>
/// SQLite renames tables and columns everywhere, views and triggers included, and never refers to a constraint by name.
/// </summary>
internal sealed class SqliteDialect(Provider provider) : SqlDialect(provider)
{
    protected override Language Language => Language.Sqlite;

    public override SqlOnRename SqlOnRename => SqlOnRename.Follows;

    public override bool RefusesCaseOnlyRename => true;

    public override MigrationWriter WriterFor(StoredMigration migration, SqlTarget target) =>
        new SqliteWriter(this, migration, target);

    public override Inspector InspectorFor(MigrationChanges changes, StoredMigration migration) =>
        new SqliteInspector(this, changes, migration);

    public override string NameInQuery(TableName table) => table.Name;

    public override void RenameConstraint(
        MigrationPlan plan,
        TablePair table,
        ConstraintKind kind,
        string from,
        string to
    )
    { }

    // A table that is copied says what its indexes are.
    public override void AnnotateDrop(MigrationPlan plan, MigrationOperation drop, NamedObject dropped)
    {
        base.AnnotateDrop(plan, drop, dropped);
        if (drop is DropIndexOperation index && !plan.KeyChanges.Exists(change => change.Table.Source == dropped.Table))
        {
            SqliteKnownParts.WriteOn(index, dropped.Table.Indexes.First(other => other.Name == index.Name));
        }
    }

    /// <summary>A statement that fails with the text of an expression, unless that is null.</summary>
    /// <remarks>
    /// RAISE takes only a literal before SQLite 3.47, but the error for a missing table shows its name.
    /// </remarks>
    private static string FailWith(string text) =>
        $"SELECT 1 FROM (SELECT {text} AS message) CROSS JOIN pragma_foreign_key_check(message) WHERE message IS NOT "
        + "NULL;";

    public override string StopSql(string query, string message) =>
        FailWith($"iif(EXISTS ({query}), {Provider.Literal(message)}, NULL)");

    // A comment is only text in SQLite's CREATE TABLE, and EF would rebuild the table to put it there.
    public override void AddInPlace(AddColumnOperation add) => add.Comment = null;

    public override MigrationOperation DropInPlace(DropColumnOperation drop) =>
        Operations.StandIn(drop, Statement.DropColumn.Write(Provider.Quote(drop.Table), Provider.Quote(drop.Name)));

    public override void ChangeKey(MigrationPlan plan, JoinKeyChange change) =>
        new SqliteJoinRebuild(this, plan, change).Apply();

    public override string DefinitionOfTriggers(AuditedTable table) => new SqliteTriggers(Provider, table).Definition;

    // EF leaves a rename onto a dropped column's name to the table's rebuild, where foreign keys do not follow it. So
    // a column whose name a referenced key takes is renamed out of the way before it is dropped.
    public override IEnumerable<MigrationOperation> Finish(MigrationPlan plan, List<MigrationOperation> operations)
    {
        foreach (var operation in operations)
        {
            if (operation is DropColumnOperation drop && IsTakenByKey(plan, drop))
            {
                var aside = "__dropped_" + drop.Name;
                yield return new RenameColumnOperation
                {
                    Table = drop.Table,
                    Schema = drop.Schema,
                    Name = drop.Name,
                    NewName = aside,
                };
                drop.Name = aside;
            }

            yield return operation;
        }
    }

    private static bool IsTakenByKey(MigrationPlan plan, DropColumnOperation drop) =>
        plan.PairOf(plan.Source.FindTable(drop.Table, drop.Schema)!) is { } table
        && table
            .Target.ReferencingForeignKeyConstraints.SelectMany(key => key.PrincipalColumns)
            .Any(column => column.Name == drop.Name && table.SourceOf(column) is not null);
}
