using System.Text.Json.Nodes;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Takes all locks at a migration's start, and finds keys, indexes and sequences in the catalog.</summary>
internal sealed class PostgreSqlWriter(PostgreSqlDialect dialect, SqlTarget target)
    : MigrationWriter(dialect.Provider, target)
{
    private readonly PostgreSqlQueries _queries = new(dialect);
    private List<string?>? _neededSchemas;

    public override Inspector InspectorFor(Outline outline, StoredMigration migration) =>
        new PostgreSqlInspector(dialect, outline, migration);

    public override IReadOnlyList<MigrationOperation> WriteUnmarked(IReadOnlyList<MigrationOperation> operations)
    {
        var locks = operations.ToList().FindIndex(ReleasedHeadings.TakesLocks);
        return locks < 0 ? operations : [.. operations.Take(locks + 1), .. Batches(operations.Skip(locks + 1))];
    }

    protected override IEnumerable<MigrationOperation> WriteChecked(
        SqlOperation check,
        StoredMigration migration,
        Outline outline
    )
    {
        // The migration must stay one transaction, and the table is locked in any case.
        foreach (var index in migration.Body.OfType<CreateIndexOperation>())
        {
            index.RemoveAnnotation(PostgreSqlDialect.Concurrently);
        }

        var generated = GeneratedNames.In(outline).ToLookup(name => name.Table);
        var losingIndexes = outline
            .Objects.Where(item => item is { New: null, Cover.IsIndexed: true, Table.New: not null })
            .Select(item => item.Table)
            .ToHashSet();
        return migration.Settings.IsOneTableAtATime
            ? [check, .. new PostgreSqlSteps(dialect, Target, outline, migration.Settings).Write(migration.Body, Write)]
            :
            [
                check,
                Locks(outline, migration.Settings),
                .. Batches(Write(new TableStep(outline.Tables, migration.Body))),
            ];

        IEnumerable<MigrationOperation> Write(TableStep step)
        {
            var renamed =
                step.Operations.FindLastIndex(operation =>
                    operation is RenameTableOperation or RenameColumnOperation or ObjectOperation { NewName: not null }
                ) + 1;
            List<MigrationOperation> body =
            [
                .. Expand(step.Operations[..renamed]),
                .. RenameGeneratedNames([.. step.Tables.SelectMany(table => generated[table])]),
                .. Expand(step.Operations[renamed..]),
            ];
            return KeepingIndexRoles(body, step.Tables.FindAll(losingIndexes.Contains));
        }
    }

    private List<MigrationOperation> KeepingIndexRoles(List<MigrationOperation> body, List<TableChange> tables)
    {
        return tables.Count == 0
            ? body
            :
            [
                Block(
                    "Notes which indexes of these tables are their replica identity, or cluster them.",
                    "NoteIndexRoles",
                    ("tables", _queries.ArrayOf(tables))
                ),
                .. body,
                Block("Passes those roles on from an index that has gone.", "RestoreIndexRoles"),
            ];
    }

    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames) =>
        [
            Block(
                "Gives these keys, indexes and constraints their new names, whatever they are called now.",
                "RenameObjects",
                ("as_named", string.Join('\n', renames.Select(AsNamed))),
                ("objects", Find(renames))
            ),
        ];

    protected override IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        [
            Block(
                "Drops these keys and indexes, under whatever names they have.",
                "DropObjects",
                ("objects", Find(drops))
            ),
        ];

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views) =>
        [
            Block(
                "Creates the views that serve old names.",
                "CreateOldViews",
                ("views", dialect.Rows(5, views.Select(RowOf)))
            ),
        ];

    protected override IEnumerable<MigrationOperation> DropViews(List<TableName> views)
    {
        _neededSchemas ??= [.. OldView.AllIn(Target.Model).Select(view => view.Schema).Distinct()];
        var schemas = views.Select(view => view.Schema).Except(_neededSchemas).OfType<string>().Select(Provider.Quote);
        return
        [
            Operations.Sql(
                $"DROP VIEW IF EXISTS {string.Join(",\n    ", views.Select(view => view.QuotedBy(Provider)))};"
            ),
            .. schemas.Select(schema =>
                Block(
                    "Drops the schema if it was created for those views.",
                    "DropOldSchema",
                    ("name", Provider.Literal(schema)),
                    ("schema", schema)
                )
            ),
        ];
    }

    protected override IEnumerable<string> CreateTriggers(List<AuditedTable> tables) =>
        tables.Select(table => new PostgreSqlTriggers(dialect, table).Create());

    protected override IEnumerable<string> DropTriggers(List<TableName> tables) =>
        tables.Select(table => PostgreSqlTriggers.Drop(Provider, table, Target.DesignModel));

    private SqlOperation Locks(Outline outline, RolloutSettings settings)
    {
        var tables = outline.Tables.Select(table => (table.Old, DroppedKey: table.New is null ? "*" : null));
        var keys = outline
            .Objects.Where(item => item is { New: null, Cover.Kind: ConstraintKind.ForeignKey })
            .Select(item => (item.Table.Old, DroppedKey: item.Old));
        var others = outline
            .Sequences.Select(sequence => sequence.Old)
            .Concat(outline.DroppedViews)
            .Select(name => (Old: name, DroppedKey: (string?)null));
        var rows = tables
            .Concat(keys)
            .Concat(others)
            .Select(item => new[] { item.Old.QuotedBy(Provider), item.DroppedKey });
        return Block(
            "Takes all locks at once, in short attempts, so that other clients carry on.",
            "Locks",
            ("relations", dialect.Rows(2, rows)),
            (
                "if_idle",
                IfIdle(
                    outline,
                    locksOnlyTables: !others.Any() && !keys.Any() && tables.All(table => table.DroppedKey is null)
                )
            ),
            ("attempt", PostgreSqlQueries.Milliseconds(settings.LockAttempt)),
            ("total", PostgreSqlQueries.Milliseconds(settings.LockTotal)),
            (
                "time_out",
                _queries.TimeOut(
                    "(l.relation = busy OR l.relation IN (SELECT relid FROM pg_partition_tree(busy)))",
                    "busy::regclass::text",
                    $" On a busy database, {(settings.IsForTool ? "write the script with --one-table-at-a-time" : "add the migration with OneTableAtATime()")}."
                )
            )
        );
    }

    private string IfIdle(Outline outline, bool locksOnlyTables) =>
        locksOnlyTables && outline.Tables.Count > 0
            ? dialect.Files.Fill(
                "LockIfIdle",
                ("tables", string.Join(",\n    ", outline.Tables.Select(table => table.Old.QuotedBy(Provider))))
            ) + "\n\n"
            : "";

    private IEnumerable<MigrationOperation> RenameGeneratedNames(List<GeneratedName> names) =>
        names.Count > 0
            ?
            [
                Block(
                    "Renames what PostgreSQL named after these tables and columns.",
                    "RenameGeneratedNames",
                    ("generated", _queries.FindGeneratedNames(names, isAfterRenames: true))
                ),
            ]
            : [];

    private string?[] RowOf(OldView view)
    {
        var names = new JsonObject(
            view.Differences.Select(pair => KeyValuePair.Create(pair.Column, (JsonNode?)pair.Old))
        );
        return
        [
            Provider.Quote(view.Table),
            view.Schema,
            view.Name,
            names.ToJsonString(),
            view.Columns.ContainsKey("xmin") ? ", xmin" : "",
        ];
    }

    // An index's name is the schema's, so another table's may have it.
    private string AsNamed(ObjectOperation rename)
    {
        var (table, old, name) = (
            rename.Table.QuotedBy(Provider),
            Provider.Quote(rename.Name),
            Provider.Quote(rename.NewName!)
        );
        if (rename.Cover.Kind != ConstraintKind.Index)
        {
            return Statement.RenameConstraint.Write(table, old, name) + ";";
        }

        var index = Provider.Quote(rename.Name, rename.Table.Schema);
        return $"SELECT INTO STRICT item FROM pg_index WHERE indexrelid = to_regclass({Provider.Literal(index)})\n"
            + $"    AND indrelid = to_regclass({Provider.Literal(table)});\nALTER INDEX {index} RENAME TO {name};";
    }

    private string Find(List<ObjectOperation> objects) =>
        _queries.FindObjects(dialect.Wanted(objects.Select(WantedObject.Of)));

    private IReadOnlyList<MigrationOperation> Batches(IEnumerable<MigrationOperation> operations) =>
        new PostgreSqlBatches(Provider, Target.CommandsFor).Join(operations);

    private SqlOperation Block(string purpose, string file, params (string, string)[] values) =>
        Operations.Sql(PostgreSqlDialect.Block(purpose, dialect.Files.Fill(file, values)));
}
