using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Annotations;
using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Auditing;

/// <summary>Stamps the rows of one save, and notes in a log what that overwrites.</summary>
internal sealed class SaveStamper(
    IList<IUpdateEntry> entries,
    Stamp stamp,
    StampLog log,
    UntrackedOwners untracked,
    ExtraUpdates extraUpdates,
    IUpdateAdapterFactory adapters
)
{
    // Rows of one type tend to come together, and share their boxed values.
    private readonly (AuditProperty? Column, object? Value)[] _latest = new (AuditProperty?, object?)[
        AuditStyle.Columns.Length
    ];

    // Changed owned types and other parts of a row, whose owners are still to be stamped.
    private Queue<IUpdateEntry>? _parts;

    public StampLog Log => log;

    public ExtraUpdates ExtraUpdates => extraUpdates;

    public void StampAll()
    {
        StampRows();
        while (_parts?.Count > 0)
        {
            StampOwnerOf(_parts.Dequeue());
        }
    }

    /// <summary>A stamper with the same time, user and log.</summary>
    public SaveStamper ContinueWith(IList<IUpdateEntry> rows) =>
        new(rows, stamp, log, untracked, extraUpdates, adapters);

    private void StampRows()
    {
        (IEntityType? type, AuditProperties audit) = (null, null!);
        for (var i = entries.Count - 1; i >= 0; i--)
        {
            var entry = entries[i];
            if (entry.EntityType != type)
            {
                (type, audit) = (entry.EntityType, AuditProperties.Of(entry.EntityType));
            }

            if (audit.Owner is not null)
            {
                _parts ??= [];
                _parts.Enqueue(entry);
            }
            else if (audit.All.Length > 0 && entry.EntityState == EntityState.Added)
            {
                StampInsert(entry, audit);
            }
            else if (audit.All.Length > 0 && entry.EntityState == EntityState.Modified)
            {
                // If nothing but the creation was changed, there is nothing left to write.
                ProtectCreation(entry, audit);
                if (entry.EntityState == EntityState.Modified)
                {
                    NoteIfInSeveralTables(entry, audit);
                    StampUpdate(entry, audit);
                }
                else
                {
                    entries.RemoveAt(i);
                }
            }
        }
    }

    // If the app has changed an audit property of its own, plain EF would update that table too.
    private void NoteIfInSeveralTables(IUpdateEntry entry, AuditProperties audit)
    {
        if (audit.HasSeveralTables && !IsChangedByApp(entry, audit))
        {
            extraUpdates.Add(entry);
        }

        static bool IsChangedByApp(IUpdateEntry entry, AuditProperties audit) =>
            audit.All.Any(column => !AuditAnnotations.IsAdded(column.Property) && entry.IsModified(column.Property));
    }

    private void StampOwnerOf(IUpdateEntry part)
    {
        var link = AuditProperties.Of(part.EntityType).Owner!;
        var owner = adapters.Create().FindPrincipal(part, link);
        if (owner is null)
        {
            StampUntrackedOwner(part, AuditProperties.Of(link.PrincipalEntityType));
        }
        else if (owner.EntityState == EntityState.Unchanged)
        {
            StampOwner(owner);
        }
    }

    private void StampUntrackedOwner(IUpdateEntry part, AuditProperties audit)
    {
        while (audit.Owner is { } link)
        {
            audit = AuditProperties.Of(link.PrincipalEntityType);
        }

        foreach (var column in audit.All.Where(column => column.IsWrittenOnUpdate && !column.IsTheApps(stamp)))
        {
            untracked.Add(part, column, log);
        }
    }

    private void StampOwner(IUpdateEntry owner)
    {
        var audit = AuditProperties.Of(owner.EntityType);
        if (audit.Owner is not null)
        {
            _parts!.Enqueue(owner);
            return;
        }

        StampUpdate(owner, audit);
        if (owner.EntityState == EntityState.Modified)
        {
            entries.Add(owner);
            extraUpdates.Add(owner);
        }
    }

    // Update() marks every property as modified, whatever the detached object happens to hold.
    private void ProtectCreation(IUpdateEntry entry, AuditProperties audit)
    {
        foreach (var column in audit.All)
        {
            if (!column.IsWrittenOnUpdate && entry.IsModified(column.Property) && !LosesItsUser(entry, column.Property))
            {
                entry.ToEntityEntry().Property(column.Property).IsModified = false;
            }
        }
    }

    // When a user is deleted, EF clears the foreign keys to it. Putting one back would make the delete fail.
    private bool LosesItsUser(IUpdateEntry entry, IProperty property)
    {
        if (!property.IsForeignKey() || entry.GetCurrentValue(property) is not null)
        {
            return false;
        }

        object?[] user = [entry.GetOriginalValue(property)];
        var tracker = adapters.Create();
        return user[0] is not null
            && property
                .GetContainingForeignKeys()
                .Any(foreignKey =>
                    foreignKey.Properties.Count == 1
                    && tracker.TryGetEntry(foreignKey.PrincipalKey, user)?.EntityState == EntityState.Deleted
                );
    }

    private void StampInsert(IUpdateEntry entry, AuditProperties audit)
    {
        var tracked = entry.ToEntityEntry();
        for (var i = 0; i < audit.All.Length; i++)
        {
            var column = audit.All[i];
            var old = entry.GetCurrentValue(column.Property);

            // Even the app's own property is filled where the database would refuse its null.
            var isWanted = column.IsTheApps(stamp) ? old is null && !column.Property.IsNullable : !column.IsSet(old);
            if (isWanted)
            {
                var value = ValueOf(audit, i);
                log.BeforeInsert(entry, column.Property, old, value);
                tracked.Property(column.Property).CurrentValue = value;
            }
        }
    }

    private void StampUpdate(IUpdateEntry entry, AuditProperties audit)
    {
        var tracked = entry.ToEntityEntry();
        for (var i = 0; i < audit.All.Length; i++)
        {
            var column = audit.All[i];
            var isTheApps = column.IsTheApps(stamp);

            // Triggers fill a column that a statement leaves out, so with them the app's own value is written again.
            if (!column.IsWrittenOnUpdate || (isTheApps && !AuditAnnotations.HasTriggers(entry.EntityType.Model)))
            {
                continue;
            }

            var property = column.Property;
            var value = isTheApps ? entry.GetCurrentValue(property) : ValueOf(audit, i);
            log.BeforeUpdate(entry, property, value);
            if (!isTheApps)
            {
                tracked.Property(property).CurrentValue = value;
            }

            // An attached object may hold the same value as the stamp while its row holds another.
            if (!entry.IsModified(property))
            {
                entry.SetPropertyModified(property);
            }
        }
    }

    private object? ValueOf(AuditProperties audit, int i)
    {
        if (_latest[i].Column != audit.All[i])
        {
            _latest[i] = (audit.All[i], audit.All[i].ValueOf(stamp));
        }

        return _latest[i].Value;
    }
}
