using System.Diagnostics.CodeAnalysis;
using EFCore.KeyConventions.Auditing;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Joins;
using EFCore.KeyConventions.Hosting.Wrappers;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting;

/// <summary>Adds the library to EF's service provider.</summary>
internal static class Wiring
{
    /// <summary>Each of EF's services that the library wraps, and its wrapper.</summary>
    public static Wrapping[] Wrappings { get; } =
    [
        new(
            typeof(IModelCacheKeyFactory),
            typeof(StyleModelCacheKeyFactory),
            ServiceLifetime.Singleton,
            ForAuditing: false
        ),
        new(typeof(IMigrationsModelDiffer), typeof(InPlaceDiffer), ServiceLifetime.Scoped, ForAuditing: false),
        new(typeof(IDesignTimeModel), typeof(ServingDesignTimeModel), ServiceLifetime.Scoped, ForAuditing: false),
        new(typeof(IDatabase), typeof(StampingDatabase), ServiceLifetime.Scoped, ForAuditing: true),
        new(
            typeof(IModificationCommandBatchFactory),
            typeof(StampingBatchFactory),
            ServiceLifetime.Scoped,
            ForAuditing: true
        ),
        new(typeof(IInterceptors), typeof(WatchedInterceptors), ServiceLifetime.Scoped, ForAuditing: true),
        new(
            typeof(IQueryTranslationPostprocessorFactory),
            typeof(StampingPostprocessorFactory),
            ServiceLifetime.Scoped,
            ForAuditing: true
        ),
        new(typeof(IMigrationsSqlGenerator), typeof(InPlaceSqlGenerator), ServiceLifetime.Scoped, ForAuditing: false),
        new(
            typeof(IMigrationsAssembly),
            typeof(RememberingMigrationsAssembly),
            ServiceLifetime.Scoped,
            ForAuditing: false
        ),
        new(typeof(IHistoryRepository), typeof(FinishingHistoryRepository), ServiceLifetime.Scoped, ForAuditing: false),
    ];

    public static void AddServices(IServiceCollection services, bool auditing)
    {
        if (services.Any(service => service.ServiceType == typeof(WrappedServices)))
        {
            return;
        }

        // The last registration of a service is the one in use, and providers register none that is there already.
        // So ours are in use whether the provider came first or comes later.
        services.AddSingleton(new WrappedServices(services));
        foreach (var wrapping in Wrappings)
        {
            if (auditing || !wrapping.ForAuditing)
            {
                services.Add(new ServiceDescriptor(wrapping.Service, wrapping.Wrapper, wrapping.Lifetime));
            }
        }

        if (auditing)
        {
            services.AddScoped(UnwrappedDatabase.CreateDatabaseCreator);
            services.AddScoped(CreateStamper);
            services.AddSingleton<IInterceptor, AuditFunctionInterceptor>();
        }

        services.AddSingleton<IInterceptor, RemovedKeyGuard>();
        services.AddScoped<IConventionSetPlugin, ConventionPlugin>();
        ReplacementAwareContextServices.AddTo(services);
    }

    private static ContextStamper CreateStamper(IServiceProvider services)
    {
        var options = services.GetRequiredService<IDbContextOptions>();
        return new ContextStamper(
            services.GetRequiredService<ICurrentDbContext>().Context,
            KeyConventionsOptionsExtension.Find(options)?.AuditSource ?? AuditSource.Default,
            KnownDatabases.DescriptionFor(options),
            services.GetRequiredService<IUpdateAdapterFactory>()
        );
    }
}

internal sealed record Wrapping(
    Type Service,
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    [property: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
        Type Wrapper,
    ServiceLifetime Lifetime,
    bool ForAuditing
);
