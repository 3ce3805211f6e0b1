using EFCore.KeyConventions.Conventions.Annotations;

namespace EFCore.KeyConventions.Auditing;

/// <summary>An entity's audit properties, found once for each entity type.</summary>
internal sealed class AuditProperties
{
    private const string CacheAnnotation = "KeyConventions:AuditProperties";

    private AuditProperties(IEntityType entityType)
    {
        var all = new List<AuditProperty>();
        foreach (var property in entityType.GetProperties())
        {
            if (AuditAnnotations.ColumnOf(property) is { } column)
            {
                all.Add(new AuditProperty(property, column));
            }
        }

        All = [.. all];
        HasSeveralTables =
            entityType.GetMappingFragments().Any()
            || (
                entityType.BaseType is not null
                && entityType.GetMappingStrategy() == RelationalAnnotationNames.TptMappingStrategy
            );
        Owner = All.Length == 0 ? LinkToAuditedRow(entityType) : null;
    }

    public AuditProperty[] All { get; }

    public bool HasSeveralTables { get; }

    /// <summary>For a part of an audited row (an owned type, or one that shares a table), the way up to it.</summary>
    public IForeignKey? Owner { get; }

    public static AuditProperties Of(IEntityType entityType) =>
        entityType.GetOrAddRuntimeAnnotationValue(
            CacheAnnotation,
            static type => new AuditProperties(type!),
            entityType
        );

    public IProperty? Find(AuditColumn column) => Array.Find(All, audit => audit.Column == column)?.Property;

    private static IForeignKey? LinkToAuditedRow(IEntityType entityType)
    {
        var link = entityType.FindOwnership() ?? LinkInSharedTable(entityType);
        if (link is null)
        {
            return null;
        }

        var principal = Of(link.PrincipalEntityType);
        return principal.All.Length > 0 || principal.Owner is not null ? link : null;
    }

    private static IForeignKey? LinkInSharedTable(IEntityType entityType) =>
        StoreObjectIdentifier.Create(entityType, StoreObjectType.Table) is { } table
            ? entityType.FindRowInternalForeignKeys(table).FirstOrDefault()
            : null;
}
