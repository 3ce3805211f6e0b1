using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Names;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Conventions.Keys;

/// <summary>Where the values of a key column come from: the table itself, or the key of another.</summary>
internal sealed class KeyLineage(Draft draft, Stems stems)
{
    /// <summary>The key property that one property of a foreign key refers to.</summary>
    public static IConventionProperty PrincipalOf(IConventionProperty property, IConventionForeignKey foreignKey)
    {
        var i = 0;
        while (foreignKey.Properties[i] != property)
        {
            i++;
        }

        return foreignKey.PrincipalKey.Properties[i];
    }

    /// <summary>Whether a property stands for its row and nothing else, so that it is named after the table.</summary>
    public bool IsSurrogate(IConventionProperty property)
    {
        if (property.FindContainingPrimaryKey() is not { } key || IdentifyingKeyOf(property) is not null)
        {
            return false;
        }

        if (IsNamedId(property, key.DeclaringEntityType))
        {
            return true;
        }

        // Only one column of a composite key can be named after the table.
        var others = key.Properties.Where(other => other != property);
        return GeneratedValue.IsNewForEachRow(property)
            && !others.Any(other => IsNamedId(other, key.DeclaringEntityType) || GeneratedValue.IsNewForEachRow(other));
    }

    /// <summary>The key column that this one repeats: in a one-to-one, in TPT, or in a split or owned table.</summary>
    public DraftColumn? InheritedKeyOf(DraftColumn column)
    {
        var property = column.Property!;
        if (property.FindContainingPrimaryKey() is not { } key)
        {
            return null;
        }

        var home = ColumnOf(property);
        if (home is not null && home != column)
        {
            return home;
        }

        var foreignKey = IdentifyingKeyOf(property);
        var isWholeKey = foreignKey?.Properties.Count == key.Properties.Count;
        return isWholeKey ? ColumnOf(PrincipalOf(property, foreignKey!)) : null;
    }

    /// <summary>Whether a key column is a foreign key that is only part of the key, as a tenant's is.</summary>
    public bool IsPartFromAnotherTable(DraftColumn key) =>
        key.Property!.GetContainingForeignKeys().Any(link => !link.IsBaseLinking()) && InheritedKeyOf(key) is null;

    /// <summary>A property's column in the table of the type that declares it.</summary>
    public DraftColumn? ColumnOf(IConventionProperty property)
    {
        var declaringType = property.DeclaringType.ContainingEntityType;
        return draft.Homes.TryGetValue(declaringType, out var table) ? table.ColumnOf(property) : TpcKey(property);
    }

    /// <summary>The column where a key's values start out, following keys that are foreign keys themselves.</summary>
    public DraftColumn RootOf(DraftColumn key)
    {
        // The count ends a circle of such keys.
        for (var step = 0; step < draft.Tables.Count; step++)
        {
            if (
                IdentifyingKeyOf(key.Property!) is not { } foreignKey
                || ColumnOf(PrincipalOf(key.Property!, foreignKey)) is not { } next
            )
            {
                break;
            }

            key = next;
        }

        return key;
    }

    // An abstract TPC root has no table, so the first derived table stands for all. The others inherit from it.
    private DraftColumn? TpcKey(IConventionProperty property) =>
        property
            .DeclaringType.ContainingEntityType.GetDerivedTypes()
            .Select(type => draft.Homes.GetValueOrDefault(type)?.ColumnOf(property))
            .FirstOrDefault(column => column is not null);

    private bool IsNamedId(IConventionProperty property, IConventionEntityType entityType)
    {
        if (property.Name == "Id")
        {
            return true;
        }

        var name = Words.Fold(property.Name);
        if (name == "id")
        {
            return true;
        }

        return !property.IsForeignKey()
            && (
                name == Words.Fold(entityType.ShortName()) + "id"
                || name == Words.Fold(stems.Of(entityType).Singular) + "id"
            );
    }

    // A foreign key that lies wholly within the primary key, other than the links that EF adds for TPT and splitting.
    private static IConventionForeignKey? IdentifyingKeyOf(IConventionProperty property)
    {
        foreach (var foreignKey in property.GetContainingForeignKeys())
        {
            var isInKey = foreignKey.Properties.All(part => part.IsPrimaryKey());
            if (isInKey && !foreignKey.IsBaseLinking() && PrincipalOf(property, foreignKey) != property)
            {
                return foreignKey;
            }
        }

        return null;
    }
}
