using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Tool;

/// <summary>The remedies of a stop or a refusal, as flags.</summary>
internal sealed class ToolWording : Wording
{
    private const string Accept = $"--accept {Names}";

    public static ToolWording Instance { get; } = new();

    public override string BetweenNames => " --accept ";

    public override string Mend => "Mend them with script --mend.";

    public override string OnTimeOut => "Run the script again when that transaction has ended.";

    public override string OnBusyDatabase => "On a busy database, write the script with --one-table-at-a-time.";

    public override string Remedy(Problem problem) =>
        problem switch
        {
            Problem.Duplicates => "Delete the repeats. If they are meant, use --exempt <table>:JoinTables.",
            Problem.Missing => "Write the script again, from this database.",
            Problem.NameTaken => "Rename that object first, or leave the table out with --exempt.",
            Problem.Partition => "Leave it out with --exempt.",
            Problem.Refused =>
                "Do that first, or keep the name with --keep-name or --exempt. Then write the script again.",
            Problem.Definition =>
                $"Keep it with --exempt <table>:JoinTables. To lose it, or to restore it yourself, add: {Accept}",
            Problem.Dependent => $"Mend them with script --mend. For those that need review, add: {Accept}",
            Problem.Unreadable => $"Write the script as a user who can, or to go on unchecked, add: {Accept}",
            _ => base.Remedy(problem),
        };

    protected override string Remedy(RefusalRemedy remedy) =>
        remedy switch
        {
            RefusalRemedy.LeaveOutViewSchema => "Leave --old-schema out.",
            RefusalRemedy.UseViewSchema =>
                "Give the views a schema of their own, as in --old-schema old, or leave its renames for a later step.",
            RefusalRemedy.ExemptTable =>
                "Use --exempt on it, and rename it in a later step, when the old code is gone.",
            RefusalRemedy.PutOffJoinTables =>
                "Keep it with --without JoinTables, and remove it in a later step, when the old code is gone.",
            RefusalRemedy.ServeNamesOrUseOneTransaction => "Add --serve-old-names, or leave --one-table-at-a-time out.",
            _ => base.Remedy(remedy),
        };
}
