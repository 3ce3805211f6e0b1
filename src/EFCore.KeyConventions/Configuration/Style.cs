using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Configuration;

/// <summary>The immutable result of a <see cref="StyleBuilder"/>.</summary>
internal sealed record Style
{
    /// <summary>Every convention there is. One that is off by default belongs here, and not in <c>All</c>.</summary>
    public const Convention KnownConventions = Convention.All;

    public static Style Default { get; } = new();

    public static Convention[] EachConvention =>
        [Convention.TableNames, Convention.KeyNames, Convention.Casing, Convention.JoinTables, Convention.AuditColumns];

    public Convention Conventions { get; init; } = Convention.All;

    public TableNumber Number { get; init; }

    public NameCase Case { get; init; }

    /// <summary>The casing of EFCore.NamingConventions that the model starts from, if any.</summary>
    public NameCase? Preset { get; init; }

    public bool OverridesExplicitNames { get; init; }

    public bool IncludesUnmanaged { get; init; }

    public bool KeepsReservedWordsPlural { get; init; }

    /// <summary>The user's own singular and plural pairs, in lower case.</summary>
    public ValueList<Noun> Nouns { get; init; }

    /// <summary>An <see cref="IInflector"/> that replaces the library's own rules.</summary>
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)]
    public Type? Inflector { get; init; }

    /// <summary>The words that are never broken, in lower case.</summary>
    public ValueList<string> WholeWords { get; init; }

    public ValueList<KeptName> KeptNames { get; init; }

    public bool RegeneratesConstraintNames { get; init; }

    public ValueList<string> Prefixes { get; init; }

    public ValueList<string> Suffixes { get; init; }

    public ValueList<StemOverride> Stems { get; init; }

    public ValueList<CustomConvention> CustomConventions { get; init; }

    /// <summary>The conventions that apply only to entities with a <see cref="WithConventionsAttribute"/>.</summary>
    public Convention MarkedOnly { get; init; }

    public ValueList<Exemption> Exemptions { get; init; }

    public AuditStyle Audit { get; init; } = new();

    /// <summary>The style of a database that has adopted nothing. A preset's names are its starting point.</summary>
    public Style WithoutConventions() => this with { Conventions = Convention.None };

    public bool Has(Convention convention) => (Conventions & convention) != 0;

    /// <summary>The conventions that an entity class is exempt from, by attribute or by predicate.</summary>
    public Convention ExemptionsOf(Type type)
    {
        var exempt = OptOutsOf(type);
        if (MarkedOnly != Convention.None)
        {
            exempt |=
                MarkedOnly & ~(type.GetCustomAttribute<WithConventionsAttribute>()?.Conventions ?? Convention.None);
        }

        for (var i = 0; i < Exemptions.Count; i++)
        {
            exempt |= Exemptions[i].Matches(type) ? Exemptions[i].Conventions : Convention.None;
        }

        return exempt;
    }

    /// <summary>Whether a property or a navigation keeps its words, by attribute or by option.</summary>
    public bool KeepsNameOf(IReadOnlyPropertyBase? member) =>
        member is not null
        && (
            (
                ((MemberInfo?)member.PropertyInfo ?? member.FieldInfo) is { } info
                && Attribute.IsDefined(info, typeof(KeepNameAttribute))
            )
            || member[ToolAnnotations.KeepName] is true
            || (KeptNames.Count > 0 && KeptNames.Any(kept => kept.Is(member)))
        );

    public static Convention OptOutsOf(Type type) =>
        type.GetCustomAttribute<WithoutConventionsAttribute>()?.Conventions ?? Convention.None;
}

internal sealed record StemOverride(Type Entity, string Stem);

internal sealed record CustomConvention(
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    [property: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
        Type Type,
    ConventionOrder Order
);

internal sealed record Exemption(Convention Conventions, Func<Type, bool> Matches);
