using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>
/// MySQL and MariaDB have no transactions for schema changes, and cannot rename a foreign key or a check.
/// </summary>
internal abstract class MySqlFamilyDialect(Provider provider, OldMySqlServer? oldServer) : SqlDialect(provider)
{
    // On Windows and macOS, table names ignore case.
    public override bool RefusesCaseOnlyRename => true;

    public override bool NamesIndexesLikeTables => false;

    /// <summary>The start of an ALTER TABLE that adds a foreign key without reading the rows.</summary>
    public virtual string UncheckedAlter => "ALTER TABLE";

    protected override Language Language => Language.MySql;

    /// <summary>"MySQL" or "MariaDB". Null where the provider does not say.</summary>
    public virtual string? Server => null;

    /// <summary>Whether the configured server is too old for the queries on its catalog.</summary>
    public bool IsOld => oldServer is not null;

    public override string ScopeOfIndex(ITable table) => table.Name;

    // A schema is another database here, and the queries look only in the current one.
    public override bool LooksUpNames(MigrationPlan plan) =>
        !IsOld && plan.Target.Tables.All(table => table.Schema is null);

    public override MigrationWriter WriterFor(StoredMigration migration, SqlTarget target) =>
        new MySqlWriter(this, migration, target);

    public override Inspector InspectorFor(MigrationChanges changes, StoredMigration migration) =>
        new MySqlInspector(this, changes, migration);

    public override string NameInQuery(TableName table) => table.Name;

    // An index is dropped by its name, if it is there.
    public override void AnnotateDrop(MigrationPlan plan, MigrationOperation drop, NamedObject dropped) { }

    // The first row is there for its collation, which goes with any that the connection has.
    public override string Rows(int width, IEnumerable<string?[]> rows)
    {
        var typed = Enumerable
            .Repeat("_utf8mb4'-' COLLATE utf8mb4_bin", width)
            .Chunk(3)
            .Select(line => string.Join(", ", line));
        var first = $"SELECT {string.Join(",\n    ", typed)} FROM DUAL WHERE FALSE";
        return string.Join("\nUNION ALL SELECT ", rows.Select(Literals).Prepend(first));
    }

    public string FindObjects(string wanted) =>
        Files.Fill("FindObjects", ("wanted", wanted), ("objects", Files.Fill("Objects")));

    public override string Write(MendStatement statement) =>
        string.Join(
            '\n',
            new MySqlMendWriter(this).Commands(statement).Select(sql => sql.EndsWith(';') ? sql : sql + "\n;")
        );

    /// <summary>Whether the server takes the creation of this kind of object in a PREPARE.</summary>
    public virtual bool CanPrepare(string kind) => kind == "view";

    // The columns of information_schema have several collations, which MySQL refuses to compare or unite. So every text
    // from there is converted first. A table's id is its name as the server compares it: with or without its case.
    protected override string WriteFunction(string name, string argument) =>
        name switch
        {
            "utf8" => $"CONVERT({argument} USING utf8mb4) COLLATE utf8mb4_bin",
            "table_id" => WriteFunction("utf8", $"IF(@@lower_case_table_names, LOWER({argument}), {argument})"),
            _ => base.WriteFunction(name, argument),
        };

    // Old code fails while its view is missing. So a view comes as soon as its columns are there, and one that stays
    // is replaced, never dropped.
    public override void PlaceOldViews(MigrationPlan plan)
    {
        var tables = plan.Tables.ToDictionary(table => table.Target);
        var early = plan.Views.Created.FindAll(view =>
            tables.GetValueOrDefault(view.Table) is { } table
            && view.Columns.Keys.All(name => table.SourceOf(view.Table.FindColumn(name)!) is not null)
        );
        plan.Before.InsertRange(0, plan.Views.Retired.Select(plan.Views.Drop));
        plan.AfterColumnRenames.AddRange(early.Select(OldViewChanges.Create));
        // A computed column that is dropped and added is missing from an early view.
        var late = plan.Views.Created.Where(view =>
            !early.Contains(view)
            || plan.After.On<AddColumnOperation>(view.Table).Any(add => view.Columns.ContainsKey(add.Name))
        );
        plan.After.AddRange(late.Select(OldViewChanges.Create).ToList());
    }

    public override bool CanKeep(MigrationPlan plan, ConstraintKind kind) =>
        kind != ConstraintKind.Check && (kind != ConstraintKind.ForeignKey || LooksUpNames(plan));

    // A primary key is always called PRIMARY, and a unique constraint is an index.
    public override void RenameConstraint(
        MigrationPlan plan,
        TablePair table,
        ConstraintKind kind,
        string from,
        string to
    )
    {
        var signature = NamedObject.SignatureOfRenamed(table, kind, from, to);
        if (kind == ConstraintKind.Unique)
        {
            var rename = Operations.RenameIndex(table.Target, from, to);
            plan.Renames.TryAdd(LooksUpNames(plan) ? signature.WriteOn(rename) : rename);
        }
        else if (kind == ConstraintKind.ForeignKey)
        {
            var key = table.Target.ForeignKeyConstraints.First(other => other.Name == to);
            plan.Renames.Add(
                "",
                from,
                to,
                (old, name) => signature.WriteOn(Replace(key, old, name)),
                refusesCaseOnly: true
            );
        }
    }

    private SqlOperation Replace(IForeignKeyConstraint key, string from, string to) =>
        Operations.Sql(
            $"{Statement.ReplaceForeignKey.Write(Provider.Quote(key.Table), Provider.Quote(from), Provider.Quote(to))} "
                + $"FOREIGN KEY ({Provider.Quote(key.Columns)}) "
                + $"REFERENCES {Provider.Quote(key.PrincipalTable)} ({Provider.Quote(key.PrincipalColumns)}){Operations.OnDelete(key)};"
        );

    /// <summary>Has statements run with the foreign key checks off, and puts the setting back.</summary>
    public virtual string WithoutForeignKeyChecks(string statements) =>
        $"SET @`checks` = @@foreign_key_checks, foreign_key_checks = 0;\n{statements}\nSET foreign_key_checks = "
        + "@`checks`;";

    public override IEnumerable<MigrationOperation> Finish(MigrationPlan plan, List<MigrationOperation> operations)
    {
        oldServer?.RefuseLossyRenames(plan, operations);
        return operations;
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
            plan.After.Add(Operations.DropIndex(table.Target, name));
        }

        bool IsNeeded(ITableIndex index) =>
            table.Source.ForeignKeyConstraints.Any(key =>
                index.Columns.Take(key.Columns.Count).SequenceEqual(key.Columns)
            ) && index.Columns.All(table.Columns.ContainsKey);
    }

    public override string StopSql(string query, string message) =>
        $"SET @`problems` = IF(EXISTS ({query}), {Provider.Literal(message)}, NULL);\n{FailWith("@`problems`")}";

    /// <summary>Statements that fail with the text in a variable, unless that is null.</summary>
    public string FailWith(string variable) =>
        "-- An error holds only the start of a long text, so the whole is shown first.\n"
        + $"SELECT {variable} AS problems FROM DUAL WHERE {variable} IS NOT NULL;\n"
        + $"SET {MySqlStatements.Step} = IF({variable} IS NULL, 'DO 0',\n    "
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
}
