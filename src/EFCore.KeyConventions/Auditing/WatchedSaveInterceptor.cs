using Microsoft.EntityFrameworkCore.Diagnostics;

namespace EFCore.KeyConventions.Auditing;

/// <summary>The app's save interceptors as one, which tells the stamper when they begin and how they end.</summary>
/// <remarks>EF reports no failed save when <c>SavingChanges</c> throws, so it must be seen from outside.</remarks>
internal sealed class WatchedSaveInterceptor(ISaveChangesInterceptor inner, ContextStamper stamper)
    : ISaveChangesInterceptor
{
    public InterceptionResult<int> SavingChanges(DbContextEventData eventData, InterceptionResult<int> result)
    {
        stamper.BeginInterceptors();
        try
        {
            result = inner.SavingChanges(eventData, result);
        }
        catch
        {
            stamper.EndInterceptors(hasThrown: true);
            throw;
        }

        stamper.EndInterceptors(hasThrown: false);
        return result;
    }

    public async ValueTask<InterceptionResult<int>> SavingChangesAsync(
        DbContextEventData eventData,
        InterceptionResult<int> result,
        CancellationToken cancellationToken = default
    )
    {
        stamper.BeginInterceptors();
        try
        {
            result = await inner.SavingChangesAsync(eventData, result, cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            stamper.EndInterceptors(hasThrown: true);
            throw;
        }

        stamper.EndInterceptors(hasThrown: false);
        return result;
    }

    public int SavedChanges(SaveChangesCompletedEventData eventData, int result) =>
        inner.SavedChanges(eventData, result);

    public ValueTask<int> SavedChangesAsync(
        SaveChangesCompletedEventData eventData,
        int result,
        CancellationToken cancellationToken = default
    ) => inner.SavedChangesAsync(eventData, result, cancellationToken);

    public void SaveChangesFailed(DbContextErrorEventData eventData) => inner.SaveChangesFailed(eventData);

    public Task SaveChangesFailedAsync(
        DbContextErrorEventData eventData,
        CancellationToken cancellationToken = default
    ) => inner.SaveChangesFailedAsync(eventData, cancellationToken);

    public void SaveChangesCanceled(DbContextEventData eventData) => inner.SaveChangesCanceled(eventData);

    public Task SaveChangesCanceledAsync(DbContextEventData eventData, CancellationToken cancellationToken = default) =>
        inner.SaveChangesCanceledAsync(eventData, cancellationToken);

    public InterceptionResult ThrowingConcurrencyException(
        ConcurrencyExceptionEventData eventData,
        InterceptionResult result
    ) => inner.ThrowingConcurrencyException(eventData, result);

    public ValueTask<InterceptionResult> ThrowingConcurrencyExceptionAsync(
        ConcurrencyExceptionEventData eventData,
        InterceptionResult result,
        CancellationToken cancellationToken = default
    ) => inner.ThrowingConcurrencyExceptionAsync(eventData, result, cancellationToken);
}
