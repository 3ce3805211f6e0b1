using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>Ties the history row of a migration that takes several transactions to its progress table.</summary>
/// <remarks>
/// EF writes that row after the last command that a SQL generator gives it. If the progress table went before then, a
/// run that is killed in between would leave a migration that is neither recorded nor able to run again.
/// </remarks>
internal sealed class FinishingHistoryRepository(
    IServiceProvider services,
    IDbContextOptions options,
    WrappedServices wrapped
) : IHistoryRepository
{
    private readonly IHistoryRepository _inner = wrapped.Create<IHistoryRepository>(services, options);

    public LockReleaseBehavior LockReleaseBehavior => _inner.LockReleaseBehavior;

    public string GetInsertScript(HistoryRow row) =>
        Finish(FindMigration(row.MigrationId)?.UpOperations, _inner.GetInsertScript(row));

    public string GetDeleteScript(string migrationId) =>
        Finish(FindMigration(migrationId)?.DownOperations, _inner.GetDeleteScript(migrationId));

    public bool Exists() => _inner.Exists();

    public Task<bool> ExistsAsync(CancellationToken cancellationToken = default) =>
        _inner.ExistsAsync(cancellationToken);

    public void Create() => _inner.Create();

    public Task CreateAsync(CancellationToken cancellationToken = default) => _inner.CreateAsync(cancellationToken);

    public bool CreateIfNotExists() => _inner.CreateIfNotExists();

    public Task<bool> CreateIfNotExistsAsync(CancellationToken cancellationToken = default) =>
        _inner.CreateIfNotExistsAsync(cancellationToken);

    public IReadOnlyList<HistoryRow> GetAppliedMigrations() => _inner.GetAppliedMigrations();

    public Task<IReadOnlyList<HistoryRow>> GetAppliedMigrationsAsync(CancellationToken cancellationToken = default) =>
        _inner.GetAppliedMigrationsAsync(cancellationToken);

    public IMigrationsDatabaseLock AcquireDatabaseLock() => _inner.AcquireDatabaseLock();

    public Task<IMigrationsDatabaseLock> AcquireDatabaseLockAsync(CancellationToken cancellationToken = default) =>
        _inner.AcquireDatabaseLockAsync(cancellationToken);

    public string GetCreateScript() => _inner.GetCreateScript();

    public string GetCreateIfNotExistsScript() => _inner.GetCreateIfNotExistsScript();

    public string GetBeginIfNotExistsScript(string migrationId) => _inner.GetBeginIfNotExistsScript(migrationId);

    public string GetBeginIfExistsScript(string migrationId) => _inner.GetBeginIfExistsScript(migrationId);

    public string GetEndIfScript() => _inner.GetEndIfScript();

    private Migration? FindMigration(string id) =>
        (services.GetRequiredService<IMigrationsAssembly>() as RememberingMigrationsAssembly)?.FindCreated(id);

    private string Finish(IReadOnlyList<MigrationOperation>? operations, string statement)
    {
        if (
            operations is null
            || services.GetRequiredService<IMigrationsSqlGenerator>() is not InPlaceSqlGenerator generator
        )
        {
            return statement;
        }

        return generator.Finish(operations, statement);
    }
}
