using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Renames the check constraints whose SQL only follows renamed columns.</summary>
internal sealed class RenameChecksStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        if (plan.Dialect.SqlOnRename == SqlOnRename.Unknown)
        {
            return;
        }

        var replacements = new Replacements(plan);
        foreach (var table in plan.Tables)
        {
            MoveInheritedChecks(table, replacements);
            var pairs = Replacements.Pair(
                table.Source.CheckConstraints,
                table.Target.CheckConstraints,
                check => check.Name ?? "",
                (from, to) => CanStay(plan, table, from, to)
            );
            foreach (var (from, to) in pairs)
            {
                Rename(plan, table, replacements, from, to);
            }
        }

        replacements.RemoveCancelled();
    }

    private static bool CanStay(MigrationPlan plan, TablePair table, ICheckConstraint from, ICheckConstraint to) =>
        table.Follows(from.Sql, to.Sql, plan.Dialect.Provider.SqlRenamer)
        && plan.BlockersOf(table)?.Include(from) != true;

    private static void Rename(
        MigrationPlan plan,
        TablePair table,
        Replacements replacements,
        ICheckConstraint from,
        ICheckConstraint to
    )
    {
        // An abstract TPC root's check has no name at all.
        if (from.Name is not { } oldName || to.Name is not { } newName)
        {
            replacements.TryCancel<DropCheckConstraintOperation, AddCheckConstraintOperation>(
                table,
                from.Name,
                to.Name
            );
            return;
        }

        if (
            replacements.TryRename<DropCheckConstraintOperation, AddCheckConstraintOperation>(
                table,
                ConstraintKind.Check,
                oldName,
                newName
            )
        )
        {
            return;
        }

        // EF sees no change where only the name's case differs. A later migration would then drop the wrong name.
        var changesOnlyCase = oldName != newName && oldName.Equals(newName, StringComparison.OrdinalIgnoreCase);
        if (changesOnlyCase && from.Sql == to.Sql && plan.Dialect.CanKeep(plan, ConstraintKind.Check))
        {
            plan.Dialect.RenameConstraint(plan, table, ConstraintKind.Check, oldName, newName);
        }
    }

    // For a check that a TPC root gives to several tables, EF makes an operation for each, but all on the root's table.
    private static void MoveInheritedChecks(TablePair table, Replacements replacements)
    {
        foreach (var check in InheritedChecksOf(table.Source))
        {
            var drop = OnRootTable<DropCheckConstraintOperation>(check, replacements).FirstOrDefault();
            drop?.Table = table.Source.Name;
            drop?.Schema = table.Source.Schema;
        }

        foreach (var check in InheritedChecksOf(table.Target))
        {
            var add = OnRootTable<AddCheckConstraintOperation>(check, replacements)
                .FirstOrDefault(other => other.Sql == check.Sql);
            add?.Table = table.Target.Name;
            add?.Schema = table.Target.Schema;
        }
    }

    private static IEnumerable<ICheckConstraint> InheritedChecksOf(ITable table) =>
        table.CheckConstraints.Where(check => check.EntityType.GetTableName() != table.Name);

    private static IEnumerable<T> OnRootTable<T>(ICheckConstraint check, Replacements replacements)
        where T : ITableMigrationOperation =>
        replacements
            .Named<T>(check.Name)
            .Cast<T>()
            .Where(operation => operation.Table == check.EntityType.GetTableName());
}
