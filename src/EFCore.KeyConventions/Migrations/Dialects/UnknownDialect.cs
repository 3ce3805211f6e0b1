using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Dialects;

/// <summary>A database whose SQL the library does not know. Its migrations hold only EF's own operations.</summary>
internal sealed class UnknownDialect(Provider provider) : Dialect(provider)
{
    public override SqlOnRename SqlOnRename => SqlOnRename.Unknown;

    // Going through a temporary name works everywhere.
    public override bool RefusesCaseOnlyRename => true;

    public override bool CanKeep(MigrationPlan plan, ConstraintKind kind) => false;

    public override void RenameConstraint(
        MigrationPlan plan,
        TablePair table,
        ConstraintKind kind,
        string from,
        string to
    )
    { }

    public override void ChangeKey(MigrationPlan plan, JoinKeyChange change) { }

    // A unique index fails on duplicates by itself. A new key does too, but only after the old one is gone.
    public override void Guard(MigrationPlan plan)
    {
        foreach (
            var change in plan.KeyChanges.Where(change => plan.UniquePairs.Exists(pair => pair.Table == change.Table))
        )
        {
            plan.Refuse(
                $"Table {change.Table.Source.Name} would lose its key before its pairs are known to be unique, because "
                    + "the library cannot write that check for this provider. First give the pair a unique index, in a "
                    + "migration without Convention.JoinTables. Or keep the key with [Key]."
            );
        }
    }
}
