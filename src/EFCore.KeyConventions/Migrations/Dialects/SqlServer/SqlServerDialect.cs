using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>SQL Server renames constraints, but not computed columns, nor columns that a check or a filter uses.</summary>
internal sealed class SqlServerDialect(Provider provider) : SqlDialect(provider)
{
    public const string MemoryOptimized = "SqlServer:MemoryOptimized";

    public override SqlOnRename SqlOnRename => SqlOnRename.Blocks;

    public override bool CanRenameComputedColumn => false;

    protected override Language Language => Language.SqlServer;

    public bool IsSynapse => Provider.Settings.Contains("EngineType=AzureSynapse", StringComparison.Ordinal);

    public override MigrationWriter WriterFor(StoredMigration migration, SqlTarget target) =>
        new SqlServerWriter(this, migration, target);

    public override Inspector InspectorFor(MigrationChanges changes, StoredMigration migration) =>
        new SqlServerInspector(this, HistoryTables.ChangesOf(migration, changes.Model), migration);

    public override bool LooksUpNames(MigrationPlan plan) => !IsSynapse;

    // The provider's own literal for a text of several lines is a call of CONCAT, which EXEC does not take.
    public override string InOwnBatch(string sql) => $"EXEC(N'{sql.Replace("'", "''", StringComparison.Ordinal)}');";

    // Null is written as an empty text, since a column of nulls would be one of numbers. The catalog may have another
    // collation than the database: https://learn.microsoft.com/sql/relational-databases/databases/contained-database-collations
    public override string Rows(int width, IEnumerable<string?[]> rows)
    {
        var texts = rows.Select(row => Array.ConvertAll(row, text => (string?)(text ?? ""))).ToList();
        var columns = Enumerable.Range(0, width).Select(i => $"{(char)('a' + i)}").ToList();
        var values = base.Rows(width, texts.DefaultIfEmpty([.. columns]));
        return $"SELECT {string.Join(", ", columns.Select(column => $"{column} COLLATE CATALOG_DEFAULT"))} "
            + $"FROM ({values}\n) AS list ({string.Join(", ", columns)}){(texts.Count == 0 ? " WHERE 1 = 0" : "")}";
    }

    /// <summary>A query for the names that the database has for these keys, indexes and constraints.</summary>
    public string FindObjects(string wanted, IEnumerable<ConstraintSignature> kinds)
    {
        var constraints = kinds.All(kind => kind.IsIndexed) ? "" : UnionWith("FindConstraints");
        return Files.Fill("FindObjects", ("wanted", wanted), ("constraints", constraints));
    }

    /// <summary>A file's query, to be put after another.</summary>
    public string UnionWith(string file, params (string, string)[] values) =>
        $"\nUNION ALL\n{Files.Fill(file, values)}";

    public static bool IsMemoryOptimized(ITable? table) => table?[MemoryOptimized] is true;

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
        var (schema, signature) = (table.Target.Schema, NamedObject.SignatureOfRenamed(table, kind, from, to));
        plan.Renames.Add(Provider.Namespace(schema), from, to, (old, name) => signature.WriteOn(Rename(old, name)));

        SqlOperation Rename(string old, string name) =>
            Operations
                .Sql(
                    $"EXEC sp_rename {Provider.Literal(Provider.Quote(old, schema))}, {Provider.Literal(name)}, N'OBJECT';"
                )
                .With(MigrationAnnotations.Table, TableName.Of(table.Target));
    }

    public override void ChangeKey(MigrationPlan plan, JoinKeyChange change)
    {
        // https://learn.microsoft.com/sql/relational-databases/in-memory-oltp/indexes-for-memory-optimized-tables
        if (IsMemoryOptimized(change.Table.Source))
        {
            plan.Refuse(
                $"The key of table {change.Table.Source.Name} cannot be replaced, because a memory-optimized table must "
                    + "have a primary key at all times. Keep its present key, with [Key] or HasKey()."
            );
        }

        // An identity column needs no filling. It numbers the rows as it is added, so seed rows get new numbers.
        if (change is { RestoresSurrogate: true, IsGuid: true })
        {
            FillSurrogate(plan, change, "NEWID()");
        }
    }

    public override IEnumerable<MigrationOperation> Finish(MigrationPlan plan, List<MigrationOperation> operations)
    {
        foreach (var rename in operations.OfType<RenameTableOperation>().Where(rename => rename.Name != rename.NewName))
        {
            RefuseOnSynapse(plan, $"the table {rename.Name}");
        }

        foreach (var rename in operations.OfType<RenameIndexOperation>())
        {
            RefuseOnSynapse(plan, $"the index {rename.Name}");
        }

        foreach (
            var table in plan.Tables.Where(table =>
                HistoryTables.IsTemporal(table.Source) && HistoryTables.IsTemporal(table.Target)
            )
        )
        {
            RefuseToLoseHistory(plan, table);
        }

        return operations;
    }

    // In EXEC, because an idempotent script compiles this batch again after the columns have been renamed.
    public override string StopSql(string query, string message)
    {
        var text = Provider.Literal(message.Replace("%", "%%", StringComparison.Ordinal));
        return $"EXEC({Provider.Literal($"IF EXISTS ({query}) THROW 50000, {text}, 1;")});";
    }

    private static void RefuseToLoseHistory(MigrationPlan plan, TablePair table)
    {
        foreach (var column in plan.BlockersOf(table)!.ComputedColumns)
        {
            plan.Refuse(
                $"The computed column {table.Source.Name}.{column.Name} would be dropped and added, and its history table "
                    + "would lose the past values. Keep the present names of that column and of the columns in its "
                    + "formula, with [KeepName], or exempt the class with [WithoutConventions]."
            );
        }
    }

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
