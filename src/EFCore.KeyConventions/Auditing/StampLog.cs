using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Auditing;

/// <summary>What the stamps of one save have overwritten, so that a retry starts afresh.</summary>
internal sealed class StampLog(IList<IUpdateEntry> entries)
{
    // Stands for an old value that the change tracker has anyway. Boxing and keeping each slows a large update down.
    private static readonly object Original = new();

    // An insert has four stamps, and an update two.
    private readonly List<Change> _changes = new(entries.Sum(entry => entry.EntityState == EntityState.Added ? 4 : 2));

    public void BeforeInsert(IUpdateEntry entry, IProperty property, object? old, object? stamped) =>
        _changes.Add(new Change(entry, property, old, stamped, WasModified: false));

    public void BeforeUpdate(IUpdateEntry entry, IProperty property, object? stamped)
    {
        var wasModified = entry.IsModified(property);
        var old = !wasModified && entry.CanHaveOriginalValue(property) ? Original : entry.GetCurrentValue(property);
        _changes.Add(new Change(entry, property, old, stamped, wasModified));
    }

    /// <summary>Whether any of these rows is still waiting to be saved with one of these stamps.</summary>
    public bool HasAnyOf(IList<IUpdateEntry> rows) =>
        _changes.Where(change => change.IsUnsaved).Select(change => change.Entry).Intersect(rows).Any();

    /// <summary>Forgets the stamps of all entities but those of these rows.</summary>
    public void KeepOnly(IEnumerable<IUpdateEntry> rows)
    {
        var entities = rows.Select(row => row.ToEntityEntry().Entity).ToHashSet(ReferenceEqualityComparer.Instance);
        _changes.RemoveAll(change => !entities.Contains(change.Entry.ToEntityEntry().Entity));
    }

    public void Undo()
    {
        // Backwards, because a row that was stamped early has been stamped twice.
        for (var i = _changes.Count - 1; i >= 0; i--)
        {
            var change = _changes[i];
            if (!change.IsUnsaved || !Equals(change.Entry.GetCurrentValue(change.Property), change.Stamped))
            {
                // The app has saved, reloaded or given up the row since, or has set a value of its own.
                continue;
            }

            var property = change.Entry.ToEntityEntry().Property(change.Property);
            property.CurrentValue = change.Old == Original ? property.OriginalValue : change.Old;
            if (!change.WasModified && change.Entry.EntityState == EntityState.Modified)
            {
                property.IsModified = false;
            }
        }
    }

    private readonly record struct Change(
        IUpdateEntry Entry,
        IProperty Property,
        object? Old,
        object? Stamped,
        bool WasModified
    )
    {
        public bool IsUnsaved => Entry.EntityState == EntityState.Added || Entry.IsModified(Property);
    }
}
