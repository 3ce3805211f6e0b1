using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Drops what is in the way of a rename before the renames, and adds it again after them.</summary>
/// <remarks>Checks, indexes, computed columns and defaults hold no values of their own, so nothing is lost.</remarks>
internal sealed class ReplaceBlockersStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        if (plan.Dialect.SqlOnRename != SqlOnRename.Blocks)
        {
            return;
        }

        var renamedSequences = SequencePairs
            .NamesIn(plan)
            .Where(rename => rename.From != rename.To)
            .Select(rename => rename.From)
            .ToList();
        foreach (var table in plan.Tables)
        {
            var blockers = plan.BlockersOf(table)!;
            ReplaceChecks(plan, table, blockers);
            ReplaceIndexes(plan, table, blockers);
            ReplaceComputedColumns(plan, table, blockers);
            ReplaceDefaults(plan, table, renamedSequences);
        }
    }

    // EF has replaced most of them already. It keeps one whose text is the same, as where a bare name changes case.
    private static void ReplaceChecks(MigrationPlan plan, TablePair table, RenameBlockers blockers)
    {
        foreach (var check in table.Source.CheckConstraints.Where(blockers.Include))
        {
            if (check.Name is not { } name)
            {
                StopAtUnnamedCheck(plan, table.Source, check);
            }
            else if (plan.Before.On<DropCheckConstraintOperation>(table.Source).All(drop => drop.Name != name))
            {
                var successor = table.Target.CheckConstraints.First(other =>
                    name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)
                );
                plan.Before.Add(Operations.DropCheck(table.Source, name));
                plan.After.Add(Operations.AddCheck(table.Target, successor));
            }
        }
    }

    // EF creates an abstract TPC root's check without a name. Dropping by definition could hit one of the user's own.
    private static void StopAtUnnamedCheck(MigrationPlan plan, ITable table, ICheckConstraint check)
    {
        plan.Before.RemoveAll(operation =>
            operation is DropCheckConstraintOperation { Name: null } && operation.IsOn(table)
        );
        plan.Dialect.StopUntilEdited(
            plan,
            "this statement has not been replaced with one that drops an unnamed check",
            $"Table {table.Name} has an unnamed check that uses a renamed column. Nothing was changed. "
                + $"In the migration, replace this statement with one that drops: {check.Sql}"
        );
    }

    private static void ReplaceIndexes(MigrationPlan plan, TablePair table, RenameBlockers blockers)
    {
        foreach (var index in table.Source.Indexes.Where(blockers.Include))
        {
            if (plan.Before.On<DropIndexOperation>(table.Source).Any(drop => drop.Name == index.Name))
            {
                continue;
            }

            var newName = plan.Renames.Cancel<RenameIndexOperation>(table, index.Name);
            plan.Before.Add(Operations.DropIndex(table.Source, index.Name));
            plan.After.Add(CreateIndexOperation.CreateFrom(table.Target.Indexes.First(other => other.Name == newName)));
        }
    }

    private static void ReplaceComputedColumns(MigrationPlan plan, TablePair table, RenameBlockers blockers)
    {
        if (blockers.ComputedColumns.Count == 0)
        {
            return;
        }

        // A new table's columns are in an order in which each can be computed. They are dropped in the reverse.
        var byNewName = blockers.ComputedColumns.ToDictionary(column => table.Columns[column].Name);
        var additions = plan.CreationOf(table.Target).Columns.FindAll(add => byNewName.ContainsKey(add.Name));
        foreach (var column in additions.Select(add => byNewName[add.Name]).Reverse())
        {
            plan.Renames.Cancel<RenameColumnOperation>(table, column.Name);
            plan.Before.Add(Operations.DropColumn(column));
        }

        foreach (var add in additions.Where(add => byNewName[add.Name].Name != add.Name))
        {
            add.With(MigrationAnnotations.Replaces, byNewName[add.Name].Name);
        }

        var alterations = plan
            .After.On<AlterColumnOperation>(table.Target)
            .Where(alter => byNewName.ContainsKey(alter.Name))
            .ToList();
        plan.After.RemoveAll(alterations.Contains);
        var lastStoredColumn = plan.After.FindLastIndex(operation =>
            operation is ColumnOperation { ComputedColumnSql: null }
        );
        plan.After.InsertRange(lastStoredColumn + 1, additions);
    }

    private static void ReplaceDefaults(MigrationPlan plan, TablePair table, List<string> renamedSequences)
    {
        foreach (var (from, to) in table.Columns)
        {
            if (!plan.Dialect.Provider.SqlRenamer.Mentions(from.DefaultValueSql, renamedSequences))
            {
                continue;
            }

            plan.Before.Add(Operations.ChangeDefault(from, from.DefaultValueSql, null));
            var alter = plan
                .After.On<AlterColumnOperation>(table.Target)
                .FirstOrDefault(other => other.Name == to.Name);
            if (alter is null)
            {
                plan.After.Insert(0, Operations.ChangeDefault(to, null, to.DefaultValueSql));
                continue;
            }

            // EF's own operation sets the new default, and must not look for the old one.
            alter.OldColumn.DefaultValueSql = null;
            alter.OldColumn.RemoveAnnotation(RelationalAnnotationNames.DefaultConstraintName);
        }
    }
}
