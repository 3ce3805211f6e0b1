using EFCore.KeyConventions.Configuration;

namespace EFCore.KeyConventions;

// The options for migrating under live traffic.
public sealed partial class StyleBuilder
{
    /// <summary>
    /// Bounds an adopting migration's wait for its locks. The limits are written into migrations as they are added.
    /// </summary>
    /// <param name="attempt">
    /// On PostgreSQL, how long one attempt may hold up other clients. The default is 50 ms.
    /// </param>
    /// <param name="total">When to give up. The default is 20 seconds. Keep it below the command timeout.</param>
    /// <returns>This builder.</returns>
    public StyleBuilder LockTimeout(TimeSpan? attempt = null, TimeSpan? total = null)
    {
        Rollout = Rollout.WithLocks(attempt, total);
        return this;
    }

    /// <summary>
    /// Has migrations keep views under the old names, so that old and new code both work during a rollout. Remove the
    /// option afterwards, and the next migration drops them.
    /// </summary>
    /// <param name="old">The whole style that the old code has. By default, it has no conventions.</param>
    /// <param name="schema">A schema for the views, where they can have a name that a table still has.</param>
    /// <returns>This builder.</returns>
    public StyleBuilder ServeOldNames(Action<StyleBuilder>? old = null, string? schema = null)
    {
        var earlier = new StyleBuilder();
        old?.Invoke(earlier);
        Rollout = Rollout with
        {
            OldNames = new OldNames(old is null ? null : earlier.Build(), schema is null ? null : Require.Name(schema)),
        };
        return this;
    }

    /// <summary>
    /// Has migrations change each table by itself, so that they get through on a busy database. On PostgreSQL each
    /// table has a transaction of its own, and a migration that stops finishes when it is run again. Names that end
    /// must be served, by <see cref="ServeOldNames"/>.
    /// </summary>
    /// <returns>This builder.</returns>
    public StyleBuilder OneTableAtATime()
    {
        Rollout = Rollout with { IsOneTableAtATime = true };
        return this;
    }

    internal RolloutSettings Rollout { get; set; } = RolloutSettings.Default;
}
