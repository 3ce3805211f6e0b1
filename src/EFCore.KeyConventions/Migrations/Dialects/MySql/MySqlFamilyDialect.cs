using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Databases.Sql;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>
/// MySQL and MariaDB have no transactions for schema changes, and cannot rename a foreign key or a check.
/// </summary>
internal abstract class MySqlFamilyDialect(Provider provider) : SqlDialect(provider)
{
    // On Windows and macOS, table names ignore case.
    public override bool RefusesCaseOnlyRename => true;

    public override OldViewSql OldViews => new MySqlOldViews(this);

    /// <summary>The start of an ALTER TABLE that adds a foreign key without reading the rows.</summary>
    public virtual string UncheckedAlter => "ALTER TABLE";

    protected override string DoNothingSql => "DO 0;";

    /// <summary>Whether the configured server is too old for the queries on its catalog.</summary>
    protected virtual bool IsOld => false;

    public override string ScopeOfIndex(ITable table) => table.Name;

    // A schema is another database here, and the queries look only in the current one.
    public override bool LooksUpNames(MigrationPlan plan) =>
        !IsOld && plan.Target.Tables.All(table => table.Schema is null);

    public override void LookUpNames(MigrationPlan plan) => new MySqlLookUps(this, plan).Apply();

    public override Inspector InspectorFor(MigrationPlan plan) => new MySqlInspector(this, plan);

    public override bool CanKeep(MigrationPlan plan, ConstraintKind kind) =>
        kind != ConstraintKind.Check && (kind != ConstraintKind.ForeignKey || LooksUpNames(plan));

    // A primary key is always called PRIMARY, and a unique constraint is an index.
    public override void RenameConstraint(MigrationPlan plan, ITable table, ConstraintKind kind, string from, string to)
    {
        if (kind == ConstraintKind.PrimaryKey)
        {
            return;
        }

        if (LooksUpNames(plan))
        {
            plan.RenameFound(table, kind, from, to);
        }
        else
        {
            plan.Renames.TryAdd(Operations.RenameIndex(table, from, to));
        }
    }

    /// <summary>Has statements run with the foreign key checks off, and puts the setting back.</summary>
    public virtual string WithoutForeignKeyChecks(string statements) =>
        $"SET @`checks` = @@foreign_key_checks, foreign_key_checks = 0;\n{statements}\nSET foreign_key_checks = "
        + "@`checks`;";

    // The setting takes whole seconds, and holds for each statement.
    public override void BoundLockWaits(MigrationPlan plan)
    {
        var seconds = (int)Math.Ceiling(plan.Settings.LockTotal.TotalSeconds);
        plan.Guards.Insert(0, Operations.Sql($"SET @`wait` = @@lock_wait_timeout, lock_wait_timeout = {seconds};"));
        plan.After.Add(Operations.Sql("SET lock_wait_timeout = COALESCE(@`wait`, @@global.lock_wait_timeout);"));
    }

    public override void ChangeKey(MigrationPlan plan, JoinKeyChange change) =>
        new MySqlKeyChange(this, plan, change).Apply();

    // An index that a foreign key uses can go only once its successor is there. If that wants its name, it waits under
    // another.
    public override void KeepForeignKeysIndexed(MigrationPlan plan, TablePair table)
    {
        var needed = table.Source.Indexes.Where(IsNeeded).Select(index => index.Name).ToHashSet();
        var drops = plan.Before.On<DropIndexOperation>(table.Source).Where(drop => needed.Contains(drop.Name)).ToList();
        foreach (var (i, drop) in drops.Index())
        {
            var name = drop.Name;
            if (table.Target.Indexes.Any(index => index.Name.Equals(drop.Name, StringComparison.OrdinalIgnoreCase)))
            {
                name = $"__replaced_{i + 1}";
                plan.Before.Insert(plan.Before.IndexOf(drop), Operations.RenameIndex(table.Source, drop.Name, name));
            }

            plan.Before.Remove(drop);
            plan.After.AddRange(
                RestoreDisplacedIndexes(plan, table, table.Source.Indexes.First(index => index.Name == drop.Name))
            );
            plan.After.Add(Operations.DropIndex(table.Target, name));
        }

        bool IsNeeded(ITableIndex index) =>
            table.Source.ForeignKeyConstraints.Any(key =>
                index.Columns.Take(key.Columns.Count).SequenceEqual(key.Columns)
            ) && index.Columns.All(table.Columns.ContainsKey);
    }

    // The server silently drops an index that it made for a foreign key, once another can do that work.
    private IEnumerable<MigrationOperation> RestoreDisplacedIndexes(
        MigrationPlan plan,
        TablePair table,
        ITableIndex dropped
    )
    {
        var created = plan.After.On<CreateIndexOperation>(table.Target).Select(create => create.Name).ToList();
        var first = table.Columns[dropped.Columns[0]];
        return table
            .Target.Indexes.Where(index =>
                LooksUpNames(plan) && index.Columns[0] == first && !index.IsUnique && !created.Contains(index.Name)
            )
            .Take(1)
            .Select(index =>
                Operations.Sql(
                    MySqlStatements.RunIf(
                        Provider,
                        $"NOT {MySqlStatements.HasIndex(Provider, table.Target.Name, index.Name)} AND "
                            + $"{MySqlStatements.LeadsOneIndex(Provider, table.Target.Name, first.Name)}",
                        $"CREATE INDEX {Provider.Quote(index.Name)} ON {Provider.Quote(table.Target)} "
                            + $"({Provider.Quote(index.Columns)})"
                    )
                )
            );
    }

    // The migration keeps EF's own operations for its reader. Their conditions are added as its SQL is written.
    public override IReadOnlyList<MigrationOperation> BeforeGenerating(
        IReadOnlyList<MigrationOperation> operations,
        Func<MigrationOperation, IReadOnlyList<MigrationCommand>> generate
    )
    {
        var guard = operations
            .ToList()
            .FindIndex(operation =>
                operation is SqlOperation raw
                && raw.Sql.Contains($"SET {MySqlResumption.Started} =", StringComparison.Ordinal)
            );
        if (guard < 0)
        {
            return operations;
        }

        var resumption = new MySqlResumption(Provider, [.. operations.Skip(guard)]);
        return [.. operations.Take(guard), .. resumption.Rewrite(operation => OnlyStatementOf(generate(operation)))];
    }

    public override string StopSql(string query, string message) =>
        $"SET @`problems` = IF(EXISTS ({query}), {Provider.Literal(message)}, NULL);\n{FailWith("@`problems`")}";

    /// <summary>Statements that fail with the text in a variable, unless that is null.</summary>
    public string FailWith(string variable) =>
        $"SET {MySqlStatements.Step} = IF({variable} IS NULL, 'DO 0', "
        + $"{FailingStatement(variable)});\n{MySqlStatements.RunStep}";

    /// <summary>An expression for the text of a statement that fails with the text in a variable.</summary>
    protected abstract string FailingStatement(string variable);

    protected static string Signal(string variable) =>
        $"CONCAT('SIGNAL SQLSTATE ''45000'' SET MESSAGE_TEXT = ', QUOTE({Cut(variable, 500)}))";

    // MySQL cannot prepare SIGNAL, but its error for an unknown column shows the name.
    protected static string SelectUnknownColumn(string variable) =>
        $"CONCAT('SELECT `', REPLACE(RTRIM(LEFT({variable}, 192)), '`', '``'), '`')";

    private static string Cut(string text, int length)
    {
        const string Ending = "... CheckDatabase() gives the rest.";
        return $"IF(LENGTH({text}) > {length}, CONCAT(LEFT({text}, {length - Ending.Length}), '{Ending}'), {text})";
    }

    private static string? OnlyStatementOf(IReadOnlyList<MigrationCommand> commands) =>
        commands is [var only] && SqlLexer.WithBackticks.Read(only.CommandText).Count(token => token.Is(";")) == 1
            ? only.CommandText
            : null;
}
