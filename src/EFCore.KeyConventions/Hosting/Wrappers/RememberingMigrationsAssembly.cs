using System.Reflection;
using Microsoft.EntityFrameworkCore.Migrations;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>Remembers the migrations that EF has created, so that reading one does not run its <c>Up</c> a second time.</summary>
internal sealed class RememberingMigrationsAssembly(
    IServiceProvider services,
    IDbContextOptions options,
    WrappedServices wrapped
) : IMigrationsAssembly
{
    private readonly IMigrationsAssembly _inner = wrapped.Create<IMigrationsAssembly>(services, options);
    private readonly Dictionary<string, Migration> _created = [];

    public IReadOnlyDictionary<string, TypeInfo> Migrations => _inner.Migrations;

    public ModelSnapshot? ModelSnapshot => _inner.ModelSnapshot;

    public Assembly Assembly => _inner.Assembly;

    public string? FindMigrationId(string nameOrId) => _inner.FindMigrationId(nameOrId);

    public Migration CreateMigration(TypeInfo migrationClass, string activeProvider)
    {
        var migration = _inner.CreateMigration(migrationClass, activeProvider);
        if (migration.GetType().GetCustomAttribute<MigrationAttribute>() is { } attribute)
        {
            _created[attribute.Id] = migration;
        }

        return migration;
    }

    public Migration? FindCreated(string id) => _created.GetValueOrDefault(id);
}
