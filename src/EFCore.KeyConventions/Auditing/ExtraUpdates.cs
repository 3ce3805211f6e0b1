using EFCore.KeyConventions.Conventions.Annotations;
using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Auditing;

/// <summary>The commands that one save sends only to stamp a row, because the change itself is in another table.</summary>
/// <remarks>Plain EF would not send them, so they check none of the app's tokens and do not count as rows written.</remarks>
internal sealed class ExtraUpdates
{
    private HashSet<IUpdateEntry>? _entries;
    private HashSet<ModificationCommand>? _commands;

    public bool Any => _entries is not null;

    public int Count => _commands?.Count ?? 0;

    /// <summary>Notes an entity that may need such a command.</summary>
    public void Add(IUpdateEntry entry) => (_entries ??= []).Add(entry);

    public void AdjustIfExtra(ModificationCommand command)
    {
        if (!IsExtra(command))
        {
            return;
        }

        (_commands ??= []).Add(command);

        // A row version changes with the stamp. Reading the new one unchecked would hide another writer's change.
        foreach (var column in command.ColumnModifications)
        {
            if (column is { IsCondition: true, IsKey: false, IsWrite: false, IsRead: false })
            {
                column.IsCondition = false;
            }
        }
    }

    private bool IsExtra(ModificationCommand command) =>
        _entries is not null
        && command is { EntityState: EntityState.Modified, StoreStoredProcedure: null }
        && command.Entries.Any(_entries.Contains)
        && command.ColumnModifications.Where(column => column.IsWrite).All(IsAuditColumn);

    private static bool IsAuditColumn(IColumnModification column) =>
        column.Property is { } property && AuditAnnotations.ColumnOf(property) is not null;
}
