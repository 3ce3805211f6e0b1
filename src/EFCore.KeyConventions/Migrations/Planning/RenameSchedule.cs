using EFCore.KeyConventions.Migrations.Dialects;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>A migration's renames.</summary>
internal sealed class RenameSchedule(Dialect dialect, IRelationalModel target)
{
    private readonly List<ScheduledRename> _renames = [];

    /// <summary>Takes over one of EF's operations, if it is a rename.</summary>
    public bool TryAdd(MigrationOperation operation)
    {
        if (ScheduledRename.For(operation, dialect, target) is not { } rename)
        {
            return false;
        }

        _renames.Add(rename);
        return true;
    }

    /// <summary>Schedules a rename that EF has no operation for.</summary>
    public void Add(
        string scope,
        string from,
        string to,
        Func<string, string, MigrationOperation> rename,
        bool refusesCaseOnly = false
    ) =>
        _renames.Add(
            new ScheduledRename(RenameKind.Other, scope, from, to, rename) { RefusesCaseOnly = refusesCaseOnly }
        );

    /// <summary>Removes the rename of a column or index that is dropped under its old name instead.</summary>
    /// <returns>The name that it would have had.</returns>
    public string Cancel<TRename>(TablePair table, string name)
        where TRename : MigrationOperation
    {
        var found = _renames.Find(rename =>
            rename.From == name && rename.Original is TRename original && original.IsOn(table.Target)
        );
        if (found is null)
        {
            return name;
        }

        _renames.Remove(found);
        return found.To;
    }

    public bool IsEmpty => _renames.TrueForAll(rename => rename.From == rename.To);

    /// <summary>The renames that stand for EF's operations of one kind.</summary>
    public List<T> All<T>() => [.. _renames.Select(rename => rename.Original).OfType<T>()];

    /// <inheritdoc cref="RenameOrder.ToOperations"/>
    public List<MigrationOperation> ToOperations(List<MigrationOperation> afterColumns) =>
        new RenameOrder(_renames).ToOperations(afterColumns);
}
