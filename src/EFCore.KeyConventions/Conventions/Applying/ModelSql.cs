using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Running;
using EFCore.KeyConventions.Databases.Sql;

namespace EFCore.KeyConventions.Conventions.Applying;

/// <summary>Makes a model's check constraints, computed columns and index filters follow its renamed columns.</summary>
internal sealed class ModelSql(Draft draft, ModelBuild build)
{
    // TPC maps one piece of SQL to several tables, and renaming twice could swap two columns back.
    private readonly HashSet<object> _done = [];

    public void FollowColumns()
    {
        foreach (var table in draft.Tables)
        {
            foreach (var column in table.Columns)
            {
                if (
                    table.IsTable
                    && (column.SharedWith is not null || column.Property?.GetComputedColumnSql() is not null)
                )
                {
                    FollowInComputed(column);
                }
            }

            foreach (var constraint in table.Constraints)
            {
                foreach (var member in constraint.Members)
                {
                    FollowInConstraint(table, constraint, member);
                }
            }
        }
    }

    private void FollowInComputed(DraftColumn column)
    {
        foreach (var property in column.Properties)
        {
            if (Follow(property, property.GetComputedColumnSql(), column.Table, column) is { } sql)
            {
                property.SetComputedColumnSql(sql);
            }
        }
    }

    private void FollowInConstraint(DraftTable table, DraftConstraint constraint, IConventionAnnotatable member)
    {
        if (member is IConventionIndex index && Follow(index, index.GetFilter(), table, constraint) is { } filter)
        {
            index.SetFilter(filter);
        }
        else if (member is IConventionCheckConstraint check && Follow(check, check.Sql, table, constraint) is { } sql)
        {
            // A check constraint's SQL cannot be set, so the constraint is replaced.
            var entityType = check.EntityType;
            var name = check.GetNameConfigurationSource() is null ? null : check.Name;
            entityType.RemoveCheckConstraint(check.ModelName);
            var replacement = entityType.AddCheckConstraint(check.ModelName, sql);
            replacement.AddAnnotations(check.GetAnnotations());
            if (name is not null)
            {
                replacement.SetName(name);
            }
        }
    }

    /// <summary>The new SQL, or null if it stays.</summary>
    private string? Follow(object member, string? sql, DraftTable table, DraftName owner)
    {
        if (sql is null || !_done.Add(member))
        {
            return null;
        }

        var renamed = Rewrite(sql, table, owner);
        return renamed == sql ? null : renamed;
    }

    private string Rewrite(string sql, DraftTable table, DraftName owner) =>
        build.Provider.SqlRenamer.RenameColumns(
            sql,
            new Rename(table.Current, table.Name),
            table.Columns.ConvertAll(column => new Rename(column.Current, column.Name)),
            word =>
                build.Warn(
                    KeyConventionsEventId.SqlNotRewritten,
                    new(
                        $"The SQL of {owner.Description} is left as it is at '{word}', which may be a keyword or a "
                            + $"column that was renamed: {sql}.",
                        "Quote it if it is the column."
                    )
                )
        );
}
