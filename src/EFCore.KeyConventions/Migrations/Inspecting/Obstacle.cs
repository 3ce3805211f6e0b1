namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>The kinds of trouble that only the database itself can show. The queries write them by name.</summary>
internal enum Problem
{
    Duplicates,
    Missing,
    NameTaken,
    Partition,
    Refused,
    Privilege,
    Definition,
    Dependent,
    Unreadable,

    // These stop nothing.
    MissingIndex,
    DynamicSql,
    TableCopy,
}

/// <summary>One thing in a migration's way. Its kind, name and detail read as a phrase.</summary>
/// <param name="Problem">What is wrong with it.</param>
/// <param name="Owner">The table concerned, if there is one.</param>
/// <param name="Kind">Such as "view".</param>
/// <param name="Name">The name by which it is accepted.</param>
/// <param name="Detail">What follows the name, with the space before it.</param>
internal sealed record Obstacle(Problem Problem, string? Owner, string Kind, string Name, string? Detail)
{
    /// <summary>How it can be made to work with the new names.</summary>
    public Mend? Mend { get; init; }

    public bool Stops => Problem < Problem.MissingIndex;

    /// <summary>Whether the user can take the consequences, by naming it.</summary>
    public bool CanBeAccepted => Wording.CanBeAccepted(Problem);

    public string Phrase => $"{Kind} {Name}{Detail}";
}
