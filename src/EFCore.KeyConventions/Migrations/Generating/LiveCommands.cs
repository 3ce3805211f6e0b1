using System.Data.Common;
using EFCore.KeyConventions.Migrations.Inspecting;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>Puts C# in place of a migration's SQL wherever it does better with a connection.</summary>
internal sealed class LiveCommands(MigrationWriter writer, IServiceProvider services)
{
    public IReadOnlyList<MigrationCommand> Replace(IReadOnlyList<MigrationCommand> commands)
    {
        if (writer.LiveSteps.Count == 0)
        {
            return commands;
        }

        var result = commands.ToList();
        foreach (var (marker, runAsync) in writer.LiveSteps)
        {
            var position = result.FindIndex(command => marker.IsIn(command.CommandText));
            if (position < 0)
            {
                throw marker.Missing();
            }

            // The app's own generator may have put more statements in the same command.
            var found = result[position];
            var (before, inside, after) = marker.Split(found.CommandText);
            result.RemoveAt(position);
            result.InsertRange(
                position,
                [.. Plain(before, found), Live(inside, found, runAsync), .. Plain(after, found)]
            );
        }

        return writer.SqlAfterFailure is { } cleanUp
            ? result.ConvertAll(command => WithCleanUp(command, cleanUp))
            : result;
    }

    private LiveCommand WithCleanUp(MigrationCommand command, string cleanUp)
    {
        return Live(command.CommandText, command, RunAsync);

        async Task RunAsync(Session session)
        {
            try
            {
                await session.RunAsync(command).ConfigureAwait(false);
            }
            catch
            {
                await TryCleanUpAsync(session, cleanUp).ConfigureAwait(false);
                throw;
            }
        }
    }

    private static async Task TryCleanUpAsync(Session session, string cleanUp)
    {
        try
        {
            await (session with { CancellationToken = default }).ReadAsync(cleanUp).ConfigureAwait(false);
        }
        catch (Exception error) when (error is DbException or InvalidOperationException)
        {
            // The connection is gone, and its settings with it. The first error is the one to report.
        }
    }

    private MigrationCommand[] Plain(string sql, MigrationCommand original) =>
        string.IsNullOrWhiteSpace(sql)
            ? []
            : [new(Build(sql), Context, original.CommandLogger, original.TransactionSuppressed)];

    private LiveCommand Live(string sql, MigrationCommand original, Func<Session, Task> runAsync) =>
        new(Build(sql), Context, original, runAsync);

    private DbContext Context => services.GetRequiredService<ICurrentDbContext>().Context;

    private IRelationalCommand Build(string sql) => services.GetRequiredService<IRawSqlCommandBuilder>().Build(sql);

    /// <summary>Its text is the script's, for whoever takes the commands' texts and runs them elsewhere.</summary>
    private sealed class LiveCommand(
        IRelationalCommand inScript,
        DbContext context,
        MigrationCommand original,
        Func<Session, Task> runAsync
    ) : MigrationCommand(inScript, context, original.CommandLogger, original.TransactionSuppressed)
    {
        private readonly DbContext _context = context;

        public override int ExecuteNonQuery(
            IRelationalConnection connection,
            IReadOnlyDictionary<string, object?>? parameterValues = null
        )
        {
            runAsync(new Session(_context, connection, IsAsync: false, default)).GetAwaiter().GetResult();
            return 0;
        }

        public override async Task<int> ExecuteNonQueryAsync(
            IRelationalConnection connection,
            IReadOnlyDictionary<string, object?>? parameterValues = null,
            CancellationToken cancellationToken = default
        )
        {
            await runAsync(new Session(_context, connection, IsAsync: true, cancellationToken)).ConfigureAwait(false);
            return 0;
        }
    }
}
