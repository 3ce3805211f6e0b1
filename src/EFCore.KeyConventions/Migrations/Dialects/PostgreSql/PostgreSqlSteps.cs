using System.Security.Cryptography;
using System.Text;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using EFCore.KeyConventions.Naming;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Writes a migration that changes one table at a time. A table of its own lists those that are done.</summary>
/// <remarks>A step is one statement outside EF's transaction, and so a transaction by itself, in a script too.</remarks>
internal sealed class PostgreSqlSteps(
    PostgreSqlDialect dialect,
    SqlTarget target,
    Outline outline,
    RolloutSettings settings
)
{
    private readonly string _progress = ProgressOf(outline, dialect);
    private readonly string _stem = StemOf(outline);
    private readonly SqlTarget _inBlock = target with
    {
        Options = target.Options | MigrationsSqlGenerationOptions.Idempotent,
    };

    /// <summary>The blocks that the steps have in common.</summary>
    public PostgreSqlBlocks Blocks =>
        field ??= new(dialect, file => dialect.Provider.Quote($"{_stem}_{Words.Snake(file)}", SchemaOf(outline)));

    /// <summary>The quoted name of that table. It is there from the end of the check to the end of the migration.</summary>
    public static string ProgressOf(Outline outline, PostgreSqlDialect dialect) =>
        dialect.Provider.Quote(StemOf(outline), SchemaOf(outline));

    /// <param name="body">The migration from its check on.</param>
    /// <param name="write">Adds the look-ups, views and triggers to one step's operations.</param>
    public List<MigrationOperation> Write(
        List<MigrationOperation> body,
        Func<TableStep, IEnumerable<MigrationOperation>> write
    )
    {
        var steps = Steps(body, write).ToList();
        return
        [
            Operations.Sql($"CREATE TABLE IF NOT EXISTS {_progress} (done text PRIMARY KEY);"),
            .. Blocks.Creations,
            .. steps,
            Operations.Sql($"DROP TABLE {_progress};"),
            .. Blocks.Drops,
        ];
    }

    private static string StemOf(Outline outline)
    {
        var changes = string.Concat(outline.Tables.Select(table => $"{table.Old} {table.New}\n"));
        return "__migrating_" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(changes)))[..8];
    }

    private static string? SchemaOf(Outline outline) => outline.Tables.FirstOrDefault()?.Old.Schema;

    private IEnumerable<MigrationOperation> Steps(
        List<MigrationOperation> body,
        Func<TableStep, IEnumerable<MigrationOperation>> write
    )
    {
        var steps = new TableSteps(outline, dialect.Provider.Database.Lexer).Divide(body);
        var waiting = outline
            .Tables.Where(table => table.IsRenamed)
            .ToDictionary(table => table.New!, table => table.Old);
        foreach (var (i, step) in steps.Index())
        {
            // A foreign key is found by the table that it references, whose turn may not have come.
            step.Tables.ForEach(table => waiting.Remove(table.New ?? table.Old));
            foreach (var key in step.Operations.OfType<ObjectOperation>())
            {
                key.Cover = key.Cover with
                {
                    Principal = key.Cover.Principal is { } name ? waiting.GetValueOrDefault(name, name) : null,
                };
            }

            yield return new SqlOperation
            {
                Sql = Block(step, write(step), i, steps.Count),
                SuppressTransaction = true,
            };
        }
    }

    private string Block(TableStep step, IEnumerable<MigrationOperation> operations, int done, int count)
    {
        var provider = dialect.Provider;
        var queries = new PostgreSqlQueries(dialect);
        var commands = _inBlock
            .Generate([.. operations.Select(StoredMigration.AsWritten)])
            .Select(command => command.CommandText.Trim());
        var name = provider.Literal(step.Tables is [var first, ..] ? $"{first.Old}" : $"step {done + 1}");
        var tables = string.Join(", ", step.Tables.Select(table => table.Old.QuotedBy(provider)));
        var body = dialect.Files.Fill(
            "OneTable",
            ("progress", _progress),
            ("name", name),
            ("wait_for_vacuum", tables == "" ? "" : $"LOCK TABLE {tables} IN SHARE UPDATE EXCLUSIVE MODE;"),
            ("statements", string.Join('\n', commands.Select(sql => sql.EndsWith(';') ? sql : sql + "\n;"))),
            ("attempt", PostgreSqlQueries.Milliseconds(settings.LockAttempt)),
            ("total", PostgreSqlQueries.Milliseconds(settings.LockTotal)),
            (
                "time_out",
                queries.TimeOut($"l.relation::regclass = ANY ({queries.ArrayOf(step.Tables)}::regclass[])", name)
            ),
            (
                "how_far",
                provider.Literal(
                    $"{done} of {count} steps are done, and stay so. Old code works meanwhile, and the next run goes on from here. "
                )
            )
        );
        return PostgreSqlDialect.Block($"Step {done + 1} of {count}, in a transaction of its own.", body);
    }
}
