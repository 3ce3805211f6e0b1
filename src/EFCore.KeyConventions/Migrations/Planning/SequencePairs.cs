using EFCore.KeyConventions.Databases.Sql;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>
/// Recognises a sequence in two models. It belongs to no entity, so its words are all that identify it.
/// </summary>
internal static class SequencePairs
{
    /// <summary>The old and new names of the sequences that are in both models.</summary>
    public static List<Rename> NamesIn(MigrationPlan plan) =>
        [
            .. from old in plan.Source.Sequences
            from sequence in plan.Target.Sequences
            where HaveSameWords(plan.Dialect.Provider.LimitOf(plan.Target.Model), old.Name, sequence.Name)
            select new Rename(old.Name, sequence.Name),
        ];

    public static bool HaveSameWords(NameLimit limit, string left, string right)
    {
        return Words.Fold(left) == Words.Fold(right) || IsShortened(left, right) || IsShortened(right, left);

        bool IsShortened(string whole, string shortened) =>
            Enum.GetValues<NameCase>().Any(nameCase => limit.Fit(Words.Snake(whole), nameCase) == shortened);
    }
}
