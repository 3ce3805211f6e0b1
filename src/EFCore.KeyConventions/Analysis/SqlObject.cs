namespace EFCore.KeyConventions.Analysis;

/// <summary>A view, trigger, routine or other object whose definition is text.</summary>
/// <param name="Kind">Such as "view" or "trigger".</param>
/// <param name="Name">Without its schema.</param>
/// <param name="Text">The statement that creates it.</param>
internal sealed record SqlObject(string Kind, string Name, string Text)
{
    public string? Schema { get; init; }

    /// <summary>Where it finds a table that is named without a schema.</summary>
    public IReadOnlyList<string> SearchPath { get; init; } = [];

    /// <summary>The tables whose rows it gets as NEW and OLD.</summary>
    public IReadOnlyList<(string? Schema, string Name)> FiredBy { get; init; } = [];

    /// <summary>The names of its triggers' transition tables.</summary>
    public IReadOnlyList<string> TransitionTables { get; init; } = [];

    /// <summary>MySQL's <c>sql_mode</c> when it was created.</summary>
    public string? Mode { get; init; }

    /// <summary>Whether the database keeps it parsed, so that it follows a rename by itself.</summary>
    public bool IsParsed { get; init; }

    /// <summary>The new column names that a view is meant to show, because its entity gets them too.</summary>
    public IReadOnlyList<string> FollowingColumns { get; init; } = [];
}
