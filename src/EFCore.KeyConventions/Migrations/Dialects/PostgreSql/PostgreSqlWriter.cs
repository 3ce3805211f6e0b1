using System.Text.Json.Nodes;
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
    private readonly HashSet<MigrationOperation> _renames = [];
    private PostgreSqlBlocks _blocks = new(dialect, nameFunction: null);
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
        if (!migration.Settings.IsOneTableAtATime)
        {
            return
            [
                check,
                Operations.Sql(new PostgreSqlLocks(dialect, outline, migration.Settings).Block()),
                .. Batches(Write(new TableStep(outline.Tables, migration.Body))),
            ];
        }

        var steps = new PostgreSqlSteps(dialect, Target, outline, migration.Settings);
        _blocks = steps.Blocks;
        return [check, .. steps.Write(migration.Body, Write)];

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
            AsRename(
                Block(
                    "Gives these keys, indexes and constraints their new names.",
                    "RenameAsNamed",
                    ("as_named", string.Join('\n', renames.Select(AsNamed))),
                    (
                        "look_up",
                        Finding(
                            "Finds and renames keys, indexes and constraints, whatever they are called now.",
                            "RenameObjects",
                            renames
                        )
                    )
                )
            ),
        ];

    protected override IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        [Operations.Sql(Finding("Drops keys and indexes, under whatever names they have.", "DropObjects", drops))];

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views) =>
        [
            Operations.Sql(
                _blocks.Over(
                    "Creates the views that serve old names.",
                    "CreateOldViews",
                    views.ConvertAll(RowOf),
                    rows => rows
                )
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

    private IEnumerable<MigrationOperation> RenameGeneratedNames(List<GeneratedName> names)
    {
        const string Purpose = "Renames what PostgreSQL named after tables and columns.";
        var rows = names.ConvertAll(name => _queries.RowOf(name, name.Table.New!));
        return rows.Count == 0
            ? []
            :
            [
                AsRename(
                    Operations.Sql(_blocks.Over(Purpose, "RenameGeneratedNames", rows, _queries.FindGeneratedNames))
                ),
            ];
    }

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
        return $"SELECT INTO STRICT found_index FROM pg_index WHERE indexrelid = to_regclass({Provider.Literal(index)})\n"
            + $"    AND indrelid = to_regclass({Provider.Literal(table)});\nALTER INDEX {index} RENAME TO {name};";
    }

    private string Finding(string purpose, string file, List<ObjectOperation> objects) =>
        _blocks.Over(
            purpose,
            file,
            objects.ConvertAll(item => dialect.RowOf(WantedObject.Of(item))),
            _queries.FindObjects
        );

    private IReadOnlyList<MigrationOperation> Batches(IEnumerable<MigrationOperation> operations) =>
        new PostgreSqlBatches(Provider, Target.CommandsFor).Join(operations, _renames);

    private SqlOperation AsRename(SqlOperation block)
    {
        _renames.Add(block);
        return block;
    }

    private SqlOperation Block(string purpose, string file, params (string, string)[] values) =>
        Operations.Sql(PostgreSqlDialect.Block(purpose, dialect.Files.Fill(file, values)));
}
