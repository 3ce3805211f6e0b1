namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>What a stop says about each kind of problem, in C# and in a script alike.</summary>
/// <param name="isForTool">Whether a remedy is to name the command-line tool's flag, and not a call.</param>
/// <param name="removesKey">Whether the migration removes a join table's surrogate.</param>
internal sealed class Wording(bool isForTool, bool removesKey)
{
    public const string NothingWasChanged = "Nothing was changed.";

    /// <summary>Stands in a remedy for the names to accept, each in quotes.</summary>
    public const string Names = "{names}";

    public string BetweenNames => isForTool ? " --accept " : ", ";

    /// <summary>The remedy for objects whose new texts are certain.</summary>
    public string Mend =>
        isForTool ? "Mend them with script --mend." : "Mend them with CheckDatabase().ToMigrationCode().";

    private string Accept => isForTool ? $"--accept {Names}" : $"migrationBuilder.AcceptDependents({Names});";

    public static bool CanBeAccepted(Problem problem) =>
        problem is Problem.Definition or Problem.Dependent or Problem.Unreadable;

    public static string Intro(Problem problem) =>
        problem switch
        {
            Problem.Missing => "The database lacks: ",
            Problem.NameTaken => "A new name is taken by: ",
            Problem.Partition => "Only a parent can change the columns of: ",
            Problem.Refused => "The server would refuse to change: ",
            Problem.Definition => "The migration would lose what the model does not know: ",
            Problem.Dependent => "The migration would break: ",
            Problem.Unreadable => "This user cannot read, so nothing has checked: ",
            Problem.MissingIndex => "The database has no index for: ",
            Problem.DynamicSql => "No check can see the SQL that is put together in: ",
            _ => "",
        };

    /// <summary>The remedy, in which <see cref="Names"/> is yet to be replaced.</summary>
    public string Remedy(Problem problem) =>
        (problem, isForTool) switch
        {
            (Problem.Duplicates, false) =>
                $"{(removesKey ? "To keep the old key and the repeats" : "If the repeats are meant")}, mark the class with "
                    + "[WithoutConventions(Convention.JoinTables)] and add the migration again.",
            (Problem.Duplicates, true) => "Delete the repeats. If they are meant, use --exempt <table>:JoinTables.",
            (Problem.Missing, false) => "Correct the model, or create what is missing.",
            (Problem.Missing, true) => "Write the script again, from this database.",
            (Problem.NameTaken, false) => "Rename that object first, or map it.",
            (Problem.NameTaken, true) => "Rename that object first, or leave the table out with --exempt.",
            (Problem.Partition, _) =>
                "Paste each exemption into UseKeyConventions, add the migration again, and query through the parent.",
            (Problem.Refused, _) => "Do that first.",
            (Problem.Definition, false) =>
                $"Put that in the model, or keep the key with [Key]. To lose it, or to restore it yourself, add: {Accept}",
            (Problem.Definition, true) =>
                $"Keep it with --exempt <table>:JoinTables. To lose it, or to restore it yourself, add: {Accept}",
            (Problem.Dependent, false) =>
                $"Mend them with CheckDatabase().ToMigrationCode(), or to leave them as they are, add: {Accept}",
            (Problem.Dependent, true) => $"Mend them with script --mend. For those that need review, add: {Accept}",
            (Problem.Unreadable, _) => $"Migrate as a user who can, or to go on unchecked, add: {Accept}",
            (Problem.MissingIndex, _) => "Migrations do not need it. Create it if queries do.",
            _ => "Read it yourself for old names.",
        };

    public string Remedy(Problem problem, IEnumerable<string> names) =>
        Remedy(problem)
            .Replace(
                Names,
                string.Join(BetweenNames, names.Distinct().Order(StringComparer.Ordinal).Select(CSharp.Literal)),
                StringComparison.Ordinal
            );

    /// <summary>The whole message of a stop.</summary>
    public string Stop(IEnumerable<Obstacle> obstacles)
    {
        var parts = obstacles
            .GroupBy(obstacle => obstacle.Problem)
            .OrderBy(group => group.Key)
            .Select(group =>
            {
                var phrases = string.Join(
                    group.Key == Problem.Duplicates ? ". " : ", ",
                    group.Select(obstacle => obstacle.Phrase).Distinct()
                );
                return $"{Intro(group.Key)}{phrases}. {Remedy(group.Key, group.Select(obstacle => obstacle.Name))}";
            });
        return $"{NothingWasChanged} {string.Join('\n', parts)}";
    }
}
