using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Naming;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>The places where EF drops a constraint or an index only to add it again under another name.</summary>
internal sealed class Replacements(MigrationPlan plan)
{
    private readonly ILookup<(Type, string?), MigrationOperation> _operations = plan
        .Before.Concat(plan.After)
        .ToLookup(operation => (operation.GetType(), NameOf(operation)));

    private readonly HashSet<MigrationOperation> _cancelled = [];

    /// <summary>Pairs equal definitions. Where there are several, those that also keep their name go first.</summary>
    public static List<(T From, T To)> Pair<T>(
        IEnumerable<T> sources,
        IEnumerable<T> targets,
        Func<T, string> nameOf,
        Func<T, T, bool> isSame
    )
        where T : class
    {
        var candidates =
            from source in sources
            from target in targets
            where isSame(source, target)
            let keepsName = nameOf(source) == nameOf(target)
            let keepsWords = Words.Fold(nameOf(source)) == Words.Fold(nameOf(target))
            orderby keepsName descending, keepsWords descending
            select (source, target);

        var pairs = new List<(T From, T To)>();
        foreach (var (source, target) in candidates)
        {
            if (!pairs.Exists(pair => pair.From == source || pair.To == target))
            {
                pairs.Add((source, target));
            }
        }

        return pairs;
    }

    /// <summary>Has a constraint renamed instead of dropped and added, if the database can do that.</summary>
    public bool TryRename<TDrop, TAdd>(TablePair table, ConstraintKind kind, string from, string to)
    {
        if (from == to)
        {
            return TryCancel<TDrop, TAdd>(table, from, to);
        }

        if (!plan.Dialect.CanKeep(plan, kind) || !TryCancel<TDrop, TAdd>(table, from, to))
        {
            return false;
        }

        plan.Dialect.RenameConstraint(plan, table, kind, from, to);
        return true;
    }

    /// <summary>Cancels a drop and its add. An app's own differ may have left either out.</summary>
    public bool TryCancel<TDrop, TAdd>(TablePair table, string? from, string? to)
    {
        if (Find<TDrop>(table.Source, from) is not { } drop || Find<TAdd>(table.Target, to) is not { } add)
        {
            return false;
        }

        _cancelled.Add(drop);
        _cancelled.Add(add);
        return true;
    }

    /// <summary>Takes what was cancelled out of the plan. Doing it at once keeps a large migration linear.</summary>
    public void RemoveCancelled()
    {
        plan.Before.RemoveAll(_cancelled.Contains);
        plan.After.RemoveAll(_cancelled.Contains);
    }

    /// <summary>The operations of one type for one name, on any table.</summary>
    public IEnumerable<MigrationOperation> Named<T>(string? name) => _operations[(typeof(T), name)];

    private MigrationOperation? Find<T>(ITable table, string? name) =>
        Named<T>(name).FirstOrDefault(operation => operation.IsOn(table) && !_cancelled.Contains(operation));

    private static string? NameOf(MigrationOperation operation) =>
        operation switch
        {
            DropPrimaryKeyOperation drop => drop.Name,
            AddPrimaryKeyOperation add => add.Name,
            DropUniqueConstraintOperation drop => drop.Name,
            AddUniqueConstraintOperation add => add.Name,
            DropForeignKeyOperation drop => drop.Name,
            AddForeignKeyOperation add => add.Name,
            DropIndexOperation drop => drop.Name,
            CreateIndexOperation add => add.Name,
            DropCheckConstraintOperation drop => drop.Name,
            AddCheckConstraintOperation add => add.Name,
            _ => null,
        };
}
