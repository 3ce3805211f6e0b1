using System.Linq.Expressions;
using EFCore.KeyConventions.Auditing;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>Stamps saves on their way to the provider.</summary>
/// <remarks>
/// A save interceptor would run before EF detects changes, cascades deletes and calls the app's own interceptors.
/// Here the list of rows is final, and changes have been detected once.
/// </remarks>
internal sealed class StampingDatabase(
    DatabaseDependencies dependencies,
    IServiceProvider services,
    IDbContextOptions options,
    WrappedServices wrapped
) : Database(dependencies)
{
    public IDatabase Inner { get; } = wrapped.Create<IDatabase>(services, options);

    private ContextStamper Stamper => field ??= services.GetRequiredService<ContextStamper>();

    public override int SaveChanges(IList<IUpdateEntry> entries)
    {
        var save = Stamper.StartSave(entries);
        try
        {
            save.StampAll();
            return entries.Count == 0 ? 0 : Inner.SaveChanges(entries) - save.ExtraUpdates.Count;
        }
        catch
        {
            save.Log.Undo();
            throw;
        }
    }

    public override async Task<int> SaveChangesAsync(
        IList<IUpdateEntry> entries,
        CancellationToken cancellationToken = default
    )
    {
        var save = Stamper.StartSave(entries);
        try
        {
            save.StampAll();
            return entries.Count == 0
                ? 0
                : await Inner.SaveChangesAsync(entries, cancellationToken).ConfigureAwait(false)
                    - save.ExtraUpdates.Count;
        }
        catch
        {
            save.Log.Undo();
            throw;
        }
    }

    public override Func<QueryContext, TResult> CompileQuery<TResult>(Expression query, bool async) =>
        Inner.CompileQuery<TResult>(query, async);
}
