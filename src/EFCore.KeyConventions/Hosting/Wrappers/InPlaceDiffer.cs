using EFCore.KeyConventions.Migrations;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>Passes the differences that the provider's or the app's differ finds through the pipeline.</summary>
internal sealed class InPlaceDiffer(IServiceProvider services, IDbContextOptions options, WrappedServices wrapped)
    : IMigrationsModelDiffer
{
    public IMigrationsModelDiffer Inner { get; } = wrapped.Create<IMigrationsModelDiffer>(services, options);

    public bool HasDifferences(IRelationalModel? source, IRelationalModel? target)
    {
        // To see whether the model changes with each build, Migrate() compares a new build with the design-time model.
        // Only the second has the compatibility views, and that is no change.
        if (
            source is not null
            && BuiltModelMarker.IsOn(source.Model)
            && services.GetRequiredService<IDesignTimeModel>() is ServingDesignTimeModel serving
            && target?.Model == serving.Model
        )
        {
            target = serving.ModelWithoutViews.GetRelationalModel();
        }

        return !Compare(source, target).IsEmpty;
    }

    public IReadOnlyList<MigrationOperation> GetDifferences(IRelationalModel? source, IRelationalModel? target) =>
        Compare(source, target).OperationsOrThrow(Wording.OfLibrary);

    private MigrationResult Compare(IRelationalModel? source, IRelationalModel? target)
    {
        // A service provider that the app built may serve contexts without the library too.
        if (KeyConventionsOptionsExtension.Find(options) is not { } extension)
        {
            return new MigrationResult(Inner.GetDifferences(source, target), Refusals: []);
        }

        return new MigrationPipeline(
            Inner,
            KnownDatabases.DialectFor(services, options),
            extension.Rollout,
            services
        ).Run(source, target);
    }
}
