using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>What a stop says about each kind of problem, in C# and in a script alike. The tool has remedies of its own.</summary>
internal class Wording
{
    public const string NothingWasChanged = "Nothing was changed.";

    /// <summary>Stands in a remedy for the names to accept, each in quotes.</summary>
    public const string Names = "{names}";

    private const string Accept = $"migrationBuilder.AcceptDependents({Names});";

    public static Wording OfLibrary { get; } = new();

    public virtual string BetweenNames => ", ";

    /// <summary>The remedy for objects whose new texts are certain.</summary>
    public virtual string Mend => "Mend them with the lines of CheckDatabase().ToMigrationCode().";

    /// <summary>What to do when another transaction holds a table for too long.</summary>
    public virtual string OnTimeOut =>
        "Run the migration again when that transaction has ended, or allow more time with LockTimeout.";

    /// <summary>What to do when a migration never gets all of its locks at once.</summary>
    public virtual string OnBusyDatabase => "On a busy database, add the migration with OneTableAtATime().";

    public static bool CanBeAccepted(Problem problem) =>
        problem is Problem.Definition or Problem.Dependent or Problem.Unreadable;

    public static string Intro(Problem problem) =>
        problem switch
        {
            Problem.Missing => "The database lacks: ",
            Problem.NameTaken => "A new name is taken by: ",
            Problem.Partition => "Only a parent can change the columns of: ",
            Problem.Refused => "The server would refuse to change: ",
            Problem.Privilege => "This user could not create again: ",
            Problem.Definition => "The migration would lose what the model does not know: ",
            Problem.Dependent => "The migration would break: ",
            Problem.Unreadable => "This user cannot read, so nothing has checked: ",
            Problem.MissingIndex => "The database has no index for: ",
            Problem.DynamicSql => "No check can see the SQL that is put together in: ",
            Problem.TableCopy => "The server will copy every row of: ",
            _ => "",
        };

    /// <summary>The remedy, in which <see cref="Names"/> is yet to be replaced.</summary>
    public virtual string Remedy(Problem problem) =>
        problem switch
        {
            Problem.Duplicates =>
                "Delete the repeats. To keep them, mark the class with [WithoutConventions(Convention.JoinTables)] and add the migration again.",
            Problem.Missing => "Correct the model, or create what is missing.",
            Problem.NameTaken => "Rename that object first, or map it.",
            Problem.Partition =>
                "Paste each exemption into UseKeyConventions, add the migration again, and query through the parent.",
            Problem.Refused => "Do that first.",
            Problem.Privilege => "Migrate as a user who can. A script does not see what a role gives.",
            Problem.Definition =>
                $"Put that in the model. [Key] keeps the key of a join table. To lose it, or to restore it yourself, add: {Accept}",
            Problem.Dependent =>
                $"Mend them with the lines of CheckDatabase().ToMigrationCode(), or to leave them as they are, add: {Accept}",
            Problem.Unreadable => $"Migrate as a user who can, or to go on unchecked, add: {Accept}",
            Problem.MissingIndex => "Migrations do not need it. Create it if queries do.",
            Problem.TableCopy =>
                "That takes longer the more rows there are, and writes wait. Plan for it, or exempt the table.",
            _ => "Read it yourself for old names.",
        };

    public string Remedy(Problem problem, IEnumerable<string> names)
    {
        var quoted = names.Distinct().Order(StringComparer.Ordinal).Select(CSharp.Literal);
        return Remedy(problem).Replace(Names, string.Join(BetweenNames, quoted), StringComparison.Ordinal);
    }

    /// <summary>The whole message of a stop.</summary>
    public string Stop(IEnumerable<Obstacle> obstacles)
    {
        var parts = obstacles.GroupBy(obstacle => obstacle.Problem).OrderBy(group => group.Key).Select(Describe);
        return $"{NothingWasChanged} {string.Join('\n', parts)}";
    }

    public string Describe(Refusal refusal) => $"{refusal.Cause} {Remedy(refusal.Remedy)}".TrimEnd();

    /// <summary>The error for a migration that cannot be added.</summary>
    public InvalidOperationException Refuse(IEnumerable<Refusal> refusals) =>
        new($"The migration cannot be made safe. {NothingWasChanged}\n{string.Join('\n', refusals.Select(Describe))}");

    protected virtual string Remedy(RefusalRemedy remedy) =>
        remedy switch
        {
            RefusalRemedy.LeaveOutViewSchema => "Leave the schema argument of ServeOldNames out.",
            RefusalRemedy.UseViewSchema =>
                "Give the views a schema of their own, as in ServeOldNames(schema: \"old\"), or leave its renames for a later step.",
            RefusalRemedy.ExemptTable => "Exempt its class, and rename it in a later step, when the old code is gone.",
            RefusalRemedy.PutOffJoinTables =>
                "Keep it with Without(Convention.JoinTables), and remove it in a later step, when the old code is gone.",
            RefusalRemedy.ServeNamesOrUseOneTransaction =>
                "Remove OneTableAtATime() from the options if the rollout is over. Otherwise add ServeOldNames().",
            _ => "",
        };

    private string Describe(IGrouping<Problem, Obstacle> alike)
    {
        var phrases = string.Join(
            alike.Key == Problem.Duplicates ? ". " : ", ",
            alike.Select(obstacle => obstacle.Phrase).Distinct()
        );
        return $"{Intro(alike.Key)}{phrases}. {Remedy(alike.Key, alike.Select(obstacle => obstacle.Name))}";
    }
}
