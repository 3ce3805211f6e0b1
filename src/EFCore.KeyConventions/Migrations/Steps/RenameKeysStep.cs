using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Renames the keys and foreign keys whose definitions are unchanged.</summary>
internal sealed class RenameKeysStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        var replacements = new Replacements(plan);
        foreach (var table in plan.Tables)
        {
            RenameKeys(table, replacements);
            RenameForeignKeys(plan, table, replacements);
        }

        replacements.RemoveCancelled();
    }

    private static void RenameKeys(TablePair table, Replacements replacements)
    {
        var pairs = Replacements.Pair(
            table.Source.UniqueConstraints,
            table.Target.UniqueConstraints,
            key => key.Name,
            (from, to) => IsSameKey(table, from, to)
        );
        foreach (var (from, to) in pairs)
        {
            if (from.GetIsPrimaryKey())
            {
                replacements.TryRename<DropPrimaryKeyOperation, AddPrimaryKeyOperation>(
                    table,
                    ConstraintKind.PrimaryKey,
                    from.Name,
                    to.Name
                );
            }
            else
            {
                replacements.TryRename<DropUniqueConstraintOperation, AddUniqueConstraintOperation>(
                    table,
                    ConstraintKind.Unique,
                    from.Name,
                    to.Name
                );
            }
        }
    }

    private static void RenameForeignKeys(MigrationPlan plan, TablePair table, Replacements replacements)
    {
        var pairs = Replacements.Pair(
            table.Source.ForeignKeyConstraints,
            table.Target.ForeignKeyConstraints,
            foreignKey => foreignKey.Name,
            (from, to) => IsSameForeignKey(table, from, to) && HasSamePrincipal(plan, from, to)
        );
        foreach (var (from, to) in pairs)
        {
            if (LeadsReorderedKey(table, from))
            {
                Replace(plan, from, to);
                continue;
            }

            replacements.TryRename<DropForeignKeyOperation, AddForeignKeyOperation>(
                table,
                ConstraintKind.ForeignKey,
                from.Name,
                to.Name
            );
        }
    }

    // A join table's key is in the order of its navigations' names, so renaming one can turn the key round. MariaDB and
    // MySQL refuse to drop a key while it is the only index of a foreign key.
    private static bool LeadsReorderedKey(TablePair table, IForeignKeyConstraint foreignKey) =>
        table.Source.PrimaryKey?.Columns is { } before
        && table.Target.PrimaryKey?.Columns is { } after
        && before[0] == foreignKey.Columns[0]
        && !table.AreSame(before, after)
        && before.Select(table.Columns.GetValueOrDefault).ToHashSet().SetEquals(after);

    // EF has done this already, unless the name stays.
    private static void Replace(MigrationPlan plan, IForeignKeyConstraint from, IForeignKeyConstraint to)
    {
        if (from.Name == to.Name)
        {
            plan.Before.Insert(
                0,
                new DropForeignKeyOperation
                {
                    Table = from.Table.Name,
                    Schema = from.Table.Schema,
                    Name = from.Name,
                }
            );
            plan.After.Add(AddForeignKeyOperation.CreateFrom(to));
        }
    }

    private static bool IsSameKey(TablePair table, IUniqueConstraint from, IUniqueConstraint to) =>
        from.GetIsPrimaryKey() == to.GetIsPrimaryKey()
        && table.AreSame(from.Columns, to.Columns)
        && table.HaveSameSettings(from, to);

    private static bool IsSameForeignKey(TablePair table, IForeignKeyConstraint from, IForeignKeyConstraint to) =>
        table.AreSame(from.Columns, to.Columns)
        && from.OnDeleteAction == to.OnDeleteAction
        && table.HaveSameSettings(from, to);

    private static bool HasSamePrincipal(MigrationPlan plan, IForeignKeyConstraint from, IForeignKeyConstraint to) =>
        plan.PairOf(from.PrincipalTable) is { } principal
        && IsSameKey(principal, from.PrincipalUniqueConstraint, to.PrincipalUniqueConstraint)
        && principal.AreSame(from.PrincipalColumns, to.PrincipalColumns);
}
