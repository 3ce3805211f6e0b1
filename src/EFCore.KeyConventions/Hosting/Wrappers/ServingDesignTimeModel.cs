using System.Diagnostics.CodeAnalysis;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Pairing;
using EFCore.KeyConventions.Migrations.Rollout;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>
/// The model that migrations are made from. With <c>ServeOldNames</c>, it also says which views there are.
/// </summary>
/// <remarks>That takes two more builds of the model, which a running app is spared.</remarks>
internal sealed class ServingDesignTimeModel(
    IServiceProvider services,
    IDbContextOptions options,
    WrappedServices wrapped
) : IDesignTimeModel
{
    private readonly IDesignTimeModel _inner = wrapped.Create<IDesignTimeModel>(services, options);
    private IModel? _serving;

    public IModel Model =>
        KeyConventionsOptionsExtension.Find(options) is { Rollout.OldNames: { } old } extension
        && KnownDatabases.ProviderFor(services, options) is { IsRelational: true } provider
            ? _serving ??= WithViews(extension.Style, old, provider)
            : _inner.Model;

    public IModel ModelWithoutViews => _inner.Model;

    private IModel WithViews(Style style, OldNames old, Provider provider)
    {
        var current = _inner.Model.GetRelationalModel();
        var models = new OtherModels(services.GetRequiredService<ICurrentDbContext>().Context);
        var planner = new OldViewPlanner(
            new ModelPairing(models.Under(old.Style ?? style.WithoutConventions()), current),
            provider,
            old.Schema,
            LastSnapshot() is { } snapshot
                ? new DeployedViews(new ModelPairing(snapshot, current).WithGuesses(services), old.Style)
                : null
        );
        var serving = models.Under(style, model => Record(planner, old, model)).Model;
        serving.SetRuntimeAnnotation(OldView.Problems, planner.Problems().ToList());
        return serving;
    }

    // EF's scaffolder takes a snapshot whose model has been finalized for no snapshot, so this reads one of its own.
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "EF has created one in the same way.")]
    private IRelationalModel? LastSnapshot()
    {
        if (services.GetRequiredService<IMigrationsAssembly>().ModelSnapshot is not { } shared)
        {
            return null;
        }

        var own = (ModelSnapshot)Activator.CreateInstance(shared.GetType())!;
        return services
            .GetRequiredService<IModelRuntimeInitializer>()
            .Initialize(own.Model, designTime: true)
            .GetRelationalModel();
    }

    private static void Record(OldViewPlanner planner, OldNames old, IConventionModel model)
    {
        foreach (var view in planner.Views)
        {
            model
                .FindEntityType(ModelPaths.MainEntityOf(view.Table).Name)!
                .SetAnnotation(view.AnnotationName, view.Json);
        }

        model.SetAnnotation(DeployedViews.RolloutAnnotation, DeployedViews.Describe(old.Style));
    }
}
