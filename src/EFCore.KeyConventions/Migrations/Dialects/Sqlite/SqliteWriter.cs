using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>Renames SQLite's indexes in its catalog, and keeps views and triggers clear of EF's rebuilds.</summary>
internal sealed class SqliteWriter(SqliteDialect dialect, SqlTarget target) : MigrationWriter(dialect.Provider, target)
{
    private readonly List<MigrationOperation> _views = [];
    private bool _mayHaveStatistics = true;

    public override Inspector InspectorFor(Outline outline, StoredMigration migration) =>
        new SqliteInspector(dialect, outline, migration);

    public override IReadOnlyList<MigrationOperation> WriteUnmarked(IReadOnlyList<MigrationOperation> operations)
    {
        _views.AddRange(operations.Where(ReleasedHeadings.CreatesOldView));
        return operations;
    }

    // EF rebuilds a table after the last operation, where a view would fail it, and the table loses its triggers.
    public override IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations)
    {
        var commands = Target.Generate(_views.Count == 0 ? operations : [.. operations.Except(_views)]);
        var last = new List<MigrationOperation>(_views);

        // It leaves the transaction for nothing else.
        if (
            commands.Any(command => command.TransactionSuppressed) && AuditedTable.AllIn(Target.Model) is [_, ..] tables
        )
        {
            last.AddRange(CreateTriggers(tables).Select(Operations.Sql));
        }

        return last.Count == 0 ? commands : [.. commands, .. Target.Generate(last)];
    }

    protected override IEnumerable<MigrationOperation> WriteChecked(
        SqlOperation check,
        StoredMigration migration,
        Outline outline
    )
    {
        _mayHaveStatistics = !migration.Settings.LacksStatistics;
        var renamed = migration.Body.FindLastIndex(operation => operation is RenameTableOperation) + 1;
        if (renamed == 0)
        {
            return [check, .. Expand(migration.Body)];
        }

        return
        [
            check,
            Operations.Sql(
                "-- With this on, as in macOS's shell, foreign keys would keep the old names.\nPRAGMA legacy_alter_table = OFF;"
            ),
            .. Expand(migration.Body[..renamed]),
            .. _mayHaveStatistics ? [RenameStatistics(outline)] : (MigrationOperation[])[],
            .. Expand(migration.Body[renamed..]),
        ];
    }

    // SQLite never refers to a constraint by its name.
    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames)
    {
        var indexes = renames
            .Where(rename => rename.Cover.Kind == ConstraintKind.Index)
            .Select(WantedObject.Of)
            .ToList();
        var step = new SqliteIndexRenames(
            dialect,
            dialect.Files.Fill("FindIndexes", ("wanted", dialect.Wanted(indexes)))
        );
        return indexes.Count == 0 ? [] : [Live(step.InCatalog(_mayHaveStatistics), step.RunAsync)];
    }

    protected override IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        drops.Select(drop =>
            drop.Cover.Kind == ConstraintKind.Index
                ? Operations.Sql($"DROP INDEX IF EXISTS {Provider.Quote(drop.Name)};")
                : drop.Written
        );

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views)
    {
        var creations = base.CreateViews(views).ToList();
        _views.AddRange(creations);
        return creations;
    }

    // An older database may lack the table for the notes.
    protected override IEnumerable<string> CreateTriggers(List<AuditedTable> tables) =>
        [
            dialect.Files.Fill("CreateNotes"),
            .. tables.Select(table => new SqliteTriggers(Provider, table).Create()).Where(sql => sql != ""),
        ];

    protected override IEnumerable<string> DropTriggers(List<TableName> tables)
    {
        var drops = tables.Select(table => SqliteTriggers.Drop(Provider, table.Name));
        var keepsNotes = Target.DesignModel is { } model && AuditAnnotations.HasTriggers(model);
        return keepsNotes ? drops : drops.Append(dialect.Files.Fill("DropNotes"));
    }

    private SqlOperation RenameStatistics(Outline outline)
    {
        var tables = outline
            .Tables.Where(table => table.IsRenamed)
            .Select(table => new[] { table.Old.Name, table.New!.Name });
        var sql = dialect.Files.Fill("RenameStatistics", ("tables", dialect.Rows(2, tables)));
        return Live(
            sql,
            async session =>
            {
                if (await SqliteIndexRenames.HasStatisticsAsync(session).ConfigureAwait(false))
                {
                    await session.ReadAsync(sql).ConfigureAwait(false);
                }
            }
        );
    }
}
