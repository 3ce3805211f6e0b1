namespace EFCore.KeyConventions.Configuration;

/// <summary>
/// How migrations meet live traffic. No name depends on it, so it is no part of the <see cref="Style"/>.
/// </summary>
internal sealed record RolloutSettings
{
    public static RolloutSettings Default { get; } = new();

    /// <summary>How long one attempt at the locks may hold up other clients.</summary>
    public TimeSpan LockAttempt { get; init; } = TimeSpan.FromMilliseconds(50);

    /// <summary>How long all attempts may take. The default fits within EF's command timeout of 30 seconds.</summary>
    public TimeSpan LockTotal { get; init; } = TimeSpan.FromSeconds(20);

    public OldNames? OldNames { get; init; }

    public bool IsOneTableAtATime { get; init; }

    public RolloutSettings WithLocks(TimeSpan? attempt, TimeSpan? total)
    {
        var (each, all) = (attempt ?? LockAttempt, total ?? LockTotal);
        if (each < TimeSpan.FromMilliseconds(1) || each > all || all > TimeSpan.FromDays(1))
        {
            throw Require.Invalid(
                nameof(StyleBuilder.LockTimeout),
                $"was given an attempt of {each} and a total of {all}. Give an attempt of at least a millisecond, "
                    + "and a total between that and a day."
            );
        }

        return this with
        {
            LockAttempt = each,
            LockTotal = all,
        };
    }
}

/// <summary>The names that views are to serve.</summary>
/// <param name="Style">The earlier style, or null for no conventions.</param>
/// <param name="Schema">The views' schema, or null for that of their tables.</param>
internal sealed record OldNames(Style? Style, string? Schema);
