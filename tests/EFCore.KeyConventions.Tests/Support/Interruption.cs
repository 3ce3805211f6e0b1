using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace EFCore.KeyConventions.Tests;

/// <summary>Makes one of a migration's commands fail before it is sent.</summary>
/// <param name="number">Counted from 1, from the moment when EF begins to apply or revert a migration.</param>
public sealed class Interruption(int number) : DbCommandInterceptor
{
    private int? _sent;

    /// <summary>Runs a migration that fails at its first command, then at its second, and so on until it gets through.</summary>
    /// <returns>How often it failed.</returns>
    public static int AtEachCommand(Project app, string target, Action afterFailure)
    {
        var failures = 0;
        while (new Interruption(failures + 1).Stops(app, target))
        {
            failures++;
            afterFailure();
        }

        return failures;
    }

    public override InterceptionResult<int> NonQueryExecuting(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<int> result
    ) => ++_sent == number ? throw new OperationCanceledException() : result;

    private bool Stops(Project app, string target)
    {
        using var context = app.Open(options =>
            options
                .AddInterceptors(this)
                .LogTo(_ => _sent ??= 0, [RelationalEventId.MigrationApplying, RelationalEventId.MigrationReverting])
        );
        try
        {
            context.Database.Migrate(target);
            return false;
        }
        catch (OperationCanceledException)
        {
            return true;
        }
    }
}
