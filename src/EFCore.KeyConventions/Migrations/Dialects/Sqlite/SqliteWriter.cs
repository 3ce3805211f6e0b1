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
internal sealed class SqliteWriter(SqliteDialect dialect, StoredMigration migration, SqlTarget target)
    : MigrationWriter(dialect, migration, target)
{
    private readonly List<MigrationOperation> _views = [];

    protected override string HowToRun =>
        $"Run with: sqlite3 -bail {(Target.Known is null ? "-cmd '.dbconfig defensive off' " : "")}<database> < <this file>. Without -bail, the shell goes on after an error.";

    protected override IReadOnlyList<MigrationOperation> WriteUnchecked(List<MigrationOperation> operations)
    {
        _views.AddRange(operations.Where(ReleasedHeadings.CreatesOldView));
        return operations;
    }

    // EF rebuilds a table after the last operation, where a view would fail it, and the table loses its triggers.
    protected override IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations)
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

    protected override List<ScriptPart> WriteChecked(SqlOperation check)
    {
        var renamed = Migration.Body.FindLastIndex(operation => operation is RenameTableOperation) + 1;
        List<MigrationOperation> changes = Target.Known is { IsRollback: false } known
            ? [.. RenameKnownIndexes(known)]
            : [];
        if (renamed > 0)
        {
            changes.Add(
                Operations.Sql(
                    "-- With this on, as in macOS's shell, foreign keys would keep the old names.\nPRAGMA legacy_alter_table = OFF;"
                )
            );
            changes.AddRange([.. Expand(Migration.Body[..renamed]), .. RenameStatistics()]);
        }

        changes.AddRange(Expand(Migration.Body[renamed..]));
        return [ScriptPart.Checks(check), new("Changes. The first locks the whole file.", changes)];
    }

    // An index is created again from its present text, which has the names from before the adoption. So that comes
    // first in an adoption, and after the other renames on the way back.
    protected override IEnumerable<MigrationOperation> RenameKnown(List<ObjectOperation> renames) =>
        Target.Known!.IsRollback ? RenameKnownIndexes(Target.Known) : [];

    // SQLite never refers to a constraint by its name.
    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames)
    {
        var indexes = renames
            .Where(rename => rename.Signature.Kind == ConstraintKind.Index)
            .Select(WantedObject.Of)
            .ToList();
        var step = new SqliteIndexRenames(
            dialect,
            dialect.Files.Fill("FindIndexes", ("wanted", dialect.Wanted(indexes)))
        );
        return indexes.Count == 0 ? [] : [Live(step.InCatalog(), step.RunAsync)];
    }

    protected override IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        drops.Select(drop =>
            drop.Signature.Kind == ConstraintKind.Index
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

    private IEnumerable<MigrationOperation> RenameKnownIndexes(KnownDatabase known)
    {
        var rows = Changes
            .Objects.Where(item => item is { Old: not null, New: not null, Signature.Kind: ConstraintKind.Index })
            .Select(item => known.IsRollback ? [item.New, item.Old] : new[] { item.Old, item.New });
        var renames = new SqliteIndexRenames(
            dialect,
            $"WITH known (name, new_name) AS ({dialect.Rows(2, rows)}) SELECT * FROM known"
        );
        var statements = renames.StatementsAsync(known.Session, known.IsRollback).GetAwaiter().GetResult();
        return statements.Select(sql =>
            Operations.Sql(sql + (sql.Contains("--", StringComparison.Ordinal) ? "\n;" : ";"))
        );
    }

    private IEnumerable<MigrationOperation> RenameStatistics()
    {
        if (Target.Known is { } known && !SqliteIndexRenames.HasStatisticsAsync(known.Session).GetAwaiter().GetResult())
        {
            yield break;
        }

        var tables = Changes
            .Tables.Where(table => table.IsRenamed)
            .Select(table => new[] { table.Old.Name, table.New!.Name });
        var sql = dialect.Files.Fill("RenameStatistics", ("tables", dialect.Rows(2, tables)));
        yield return Live(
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
