using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions;
using EFCore.KeyConventions.Conventions.Running;
using EFCore.KeyConventions.Hosting.Wrappers;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting;

/// <summary>Hands a context's style to the conventions when EF builds its model.</summary>
/// <remarks>
/// It reads nothing until then: EF's proxies create every plugin once in a scope that has no options.
/// </remarks>
internal sealed class ConventionPlugin(IServiceProvider services, IDbContextOptions options) : IConventionSetPlugin
{
    public ConventionSet ModifyConventions(ConventionSet conventionSet)
    {
        if (KeyConventionsOptionsExtension.Find(options) is not { Style: var style } extension)
        {
            return conventionSet;
        }

        var build = new ModelBuild(style, KnownDatabases.ProviderFor(services, options), services)
        {
            OnDrafted = style.Exemptions.Count == 0 ? null : model => RememberClasses(style, model),
        };
        new ConventionPack(build).AddTo(conventionSet);
        if (extension.Rollout.OldNames is not null)
        {
            conventionSet.ModelFinalizedConventions.Insert(0, new BuiltModelMarker());
        }

        return conventionSet;
    }

    private void RememberClasses(Style style, IReadOnlyModel model)
    {
        var cacheKeys = services.GetRequiredService<IModelCacheKeyFactory>() as StyleModelCacheKeyFactory;
        cacheKeys?.Remember(services.GetRequiredService<ICurrentDbContext>().Context, style, model);
    }
}
