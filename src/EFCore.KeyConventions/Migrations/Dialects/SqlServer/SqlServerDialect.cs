using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>SQL Server renames constraints, but no computed column, and nothing that SQL in the schema uses.</summary>
internal sealed class SqlServerDialect(Provider provider) : SqlDialect(provider)
{
    public override SqlOnRename SqlOnRename => SqlOnRename.Blocks;

    public override bool CanRenameComputedColumn => false;

    protected override Language Language => Language.SqlServer;

    public bool IsSynapse => Provider.Settings.Contains("EngineType=AzureSynapse", StringComparison.Ordinal);

    public override MigrationWriter WriterFor(StoredMigration migration, SqlTarget target) =>
        new SqlServerWriter(this, migration, target);

    public override Inspector InspectorFor(Outline outline, StoredMigration migration) =>
        new SqlServerInspector(this, outline, migration);

    public override bool LooksUpNames(MigrationPlan plan) => !IsSynapse;

    // The provider writes a text of several lines as a call of CONCAT, which EXEC does not take.
    public override string InOwnBatch(string sql) =>
        $"EXEC({string.Join("\n", sql.ReplaceLineEndings("\n").Split('\n').Select(line => Provider.Literal(line)[2..^1])).Insert(0, "N'")}');";

    // A column of nothing but nulls would be one of numbers.
    public override string Rows(int width, IEnumerable<string?[]> rows)
    {
        var texts = rows.Select(row => Array.ConvertAll(row, text => (string?)(text ?? ""))).ToList();
        return texts.Count > 0
            ? base.Rows(width, texts)
            : $"SELECT {string.Join(", ", Enumerable.Repeat("N''", width))} WHERE 1 = 0";
    }

    public override bool KeepsHistory(ITable table) => TemporalHistory.IsTemporal(table);

    // A comment is an extended property, which a memory-optimized table cannot have.
    public override bool TakesComments(ITable table) => !IsMemoryOptimized(table);

    public override void RenameConstraint(
        MigrationPlan plan,
        TablePair table,
        ConstraintKind kind,
        string from,
        string to
    )
    {
        RefuseOnSynapse(plan, $"the constraint {from}");
        var (schema, cover) = (table.Target.Schema, NamedObject.CoverOfRenamed(table, kind, from, to));
        plan.Renames.Add(Provider.Namespace(schema), from, to, (old, name) => cover.WriteOn(Rename(old, name)));

        SqlOperation Rename(string old, string name) =>
            Operations
                .Sql(
                    $"EXEC sp_rename {Provider.Literal(Provider.Quote(old, schema))}, {Provider.Literal(name)}, N'OBJECT';"
                )
                .With(Marks.Table, TableName.Of(table.Target));
    }

    // An identity column numbers the rows as it is added, and cannot be updated: seed rows get new numbers.
    public override void ChangeKey(MigrationPlan plan, JoinKeyChange change)
    {
        if (change is { RestoresSurrogate: true, IsGuid: true })
        {
            FillSurrogate(plan, change, "NEWID()");
        }
    }

    public override IEnumerable<MigrationOperation> Finish(MigrationPlan plan, List<MigrationOperation> operations) =>
        TemporalHistory.RenamedFirst(operations).SelectMany(operation => Finish(plan, operation));

    private IEnumerable<MigrationOperation> Finish(MigrationPlan plan, MigrationOperation operation)
    {
        switch (operation)
        {
            case RenameTableOperation table when table.Name != table.NewName:
                RefuseOnSynapse(plan, $"the table {table.Name}");
                break;
            case RenameIndexOperation index:
                RefuseOnSynapse(plan, $"the index {index.Name}");
                break;
            case AddColumnOperation { ComputedColumnSql: not null } computed:
                return new TemporalHistory(Provider, plan).AddComputedColumn(computed);
        }

        return [operation];
    }

    // In EXEC, because an idempotent script compiles this batch again after the columns have been renamed.
    public override string StopSql(string query, string message)
    {
        var text = Provider.Literal(message.Replace("%", "%%", StringComparison.Ordinal));
        return $"EXEC({Provider.Literal($"IF EXISTS ({query}) THROW 50000, {text}, 1;")});";
    }

    private static bool IsMemoryOptimized(ITable table) => table["SqlServer:MemoryOptimized"] is true;

    private void RefuseOnSynapse(MigrationPlan plan, string subject)
    {
        if (IsSynapse)
        {
            plan.Refuse(
                $"Azure Synapse cannot rename {subject}, because its sp_rename takes only columns. Exempt the class "
                    + "with [WithoutConventions], or give it its present name in the model."
            );
        }
    }
}
