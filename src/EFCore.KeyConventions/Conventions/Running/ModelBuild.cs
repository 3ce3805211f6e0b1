using System.Runtime.CompilerServices;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Joins;
using EFCore.KeyConventions.Conventions.Names;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Diagnostics;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Conventions.Running;

/// <summary>What the conventions share while a context's model is built or checked.</summary>
internal sealed class ModelBuild(Style style, Provider provider, IServiceProvider services)
{
    // A draft outlives the build: it tells the checker which names the model would have had without the conventions.
    private static readonly ConditionalWeakTable<IConventionModel, Draft> Drafts = [];

    public Style Style => style;

    public Provider Provider => provider;

    public IServiceProvider Services => services;

    /// <summary>Told of the context's model once its entities are known.</summary>
    public Action<IReadOnlyModel>? OnDrafted { get; init; }

    /// <summary>Whether the model is only for comparing, so that its warnings are not the app's.</summary>
    public bool IsQuiet { get; init; }

    private DbContext Context => services.GetRequiredService<ICurrentDbContext>().Context;

    private Dictionary<Type, string?> SetNames => field ??= ReadSetNames();

    /// <summary>
    /// Whether a model is the result type of <c>SqlQuery&lt;T&gt;</c>, for which EF builds a model of its own.
    /// </summary>
    public static bool IsAdHoc(IReadOnlyModel model) => model["AdHocModel"] is true;

    public static Draft? FindAppliedDraft(IConventionModel model) =>
        Drafts.TryGetValue(model, out var draft) ? draft : null;

    public ModelBuild With(Style other) => new(other, provider, services);

    /// <summary>
    /// False for the other models that EF builds with the same conventions, such as the history table's.
    /// </summary>
    public bool IsStyled(IConventionModel model) =>
        IsAdHoc(model)
            ? style.IncludesUnmanaged
            : model.FindEntityType(typeof(HistoryRow)) is null || model.GetEntityTypes().Skip(1).Any();

    /// <summary>The model's draft, read when it is first asked for.</summary>
    public Draft DraftOf(IConventionModel model)
    {
        if (FindAppliedDraft(model) is not { } draft)
        {
            draft = DraftReader.Read(model, this);
            Drafts.Add(model, draft);
            if (!IsAdHoc(model))
            {
                OnDrafted?.Invoke(model);
            }
        }

        return draft;
    }

    public Namer NamerOf(IReadOnlyModel model) => new(style, provider.LimitOf(model));

    /// <summary>The name of an entity's <c>DbSet</c>, if it has exactly one.</summary>
    public string? SetNameOf(IReadOnlyEntityType entityType) =>
        entityType.HasSharedClrType ? null : SetNames.GetValueOrDefault(entityType.ClrType);

    /// <summary>
    /// The conventions that leave an entity alone. Owned types follow their owner, and implicit join tables their two
    /// ends.
    /// </summary>
    public Convention ExemptionsOf(IConventionEntityType entityType) =>
        entityType.IsOwned() && entityType.FindOwnership() is { } ownership
            ? ExemptionsOf(ownership.PrincipalEntityType) | Style.OptOutsOf(entityType.ClrType)
        : entityType.IsPropertyBag && JoinTable.SkipNavigationOf(entityType) is { } navigation
            ? style.ExemptionsOf(navigation.DeclaringEntityType.ClrType)
                | style.ExemptionsOf(navigation.TargetEntityType.ClrType)
        : style.ExemptionsOf(entityType.ClrType)
            | (entityType[ToolAnnotations.Exempt] as Convention? ?? Convention.None);

    public void Warn(EventId id, Explanation explanation)
    {
        if (!IsQuiet)
        {
            services.GetRequiredService<IDiagnosticsLogger<DbLoggerCategory.Model>>().Warn(id, explanation);
        }
    }

    private Dictionary<Type, string?> ReadSetNames()
    {
        var names = new Dictionary<Type, string?>();
        foreach (var set in services.GetRequiredService<IDbSetFinder>().FindSets(Context.GetType()))
        {
            names[set.Type] = names.ContainsKey(set.Type) ? null : set.Name;
        }

        return names;
    }
}
