using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Databases;
using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Auditing;

/// <summary>Starts the stamping of one context's writes, and carries an early stamp over to its own save alone.</summary>
internal sealed class ContextStamper(
    DbContext context,
    AuditSource source,
    DatabaseDescription database,
    IUpdateAdapterFactory adapters
)
{
    private SaveStamper? _early;
    private UntrackedOwners? _untrackedOwners;
    private ExtraUpdates? _extraUpdates;

    // Whether the save that the early stamp was for has passed its interceptors. Any later one is another save.
    private bool _isEarlySpent;
    private bool _isIntercepting;

    public Stamp NewStamp() => new(context, source, database);

    public SaveStamper StartSave(IList<IUpdateEntry> entries)
    {
        var early = _early;
        (_early, _isEarlySpent) = (null, false);

        // Rows that were stamped and then given up, as by Clear() or a pool, leave nothing to a later save.
        if (early is not null && early.Log.HasAnyOf(entries))
        {
            return early.ContinueWith(entries);
        }

        var stamp = NewStamp();
        (_untrackedOwners, _extraUpdates) = (new UntrackedOwners(stamp), new ExtraUpdates());
        return new SaveStamper(entries, stamp, new StampLog(entries), _untrackedOwners, _extraUpdates, adapters);
    }

    /// <summary>The batch for the save that has started. Nearly always, that is the provider's own.</summary>
    public ModificationCommandBatch BatchFor(ModificationCommandBatch providers) =>
        (_untrackedOwners, _extraUpdates) is ({ } owners, { } extra) && (owners.Any || extra.Any)
            ? new StampingBatch(providers, owners, extra)
            : providers;

    public void StampEarly()
    {
        if (context.ChangeTracker.AutoDetectChangesEnabled)
        {
            context.ChangeTracker.DetectChanges();
        }

        // An override of SaveChanges may have stamped and then thrown, which nothing tells us of.
        if (!_isIntercepting)
        {
            TakeBackEarly();
        }

        var changed = adapters
            .Create()
            .Entries.Where(entry => entry.EntityState is not (EntityState.Unchanged or EntityState.Detached));
        var save = StartSave([.. changed]);
        try
        {
            save.StampAll();
            _early = save;
        }
        catch
        {
            save.Log.Undo();
            throw;
        }
    }

    public void BeginInterceptors()
    {
        if (_isEarlySpent)
        {
            TakeBackEarly();
        }

        _isIntercepting = true;
    }

    public void EndInterceptors(bool hasThrown)
    {
        (_isIntercepting, _isEarlySpent) = (false, true);
        if (hasThrown)
        {
            TakeBackEarly();
        }
    }

    private void TakeBackEarly()
    {
        // After Clear(), or a return to the pool, the objects are no longer this context's to change.
        _early?.Log.KeepOnly(adapters.Create().Entries);
        _early?.Log.Undo();
        (_early, _isEarlySpent) = (null, false);
    }
}
