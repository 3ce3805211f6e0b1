namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>Identifies types and properties across two models, as in <c>Shop.Order.Address.City</c>.</summary>
/// <remarks>
/// Owned and complex types are named differently in a snapshot, so they are identified by their navigation path.
/// An entity that only one model has may be a renamed class, so its name is left out: <c>.Address.City</c>. So is
/// the name of an <see cref="ImplicitJoin"/>.
/// </remarks>
internal sealed class ModelPaths(IModel source, IModel target)
{
    /// <summary>Whether a path starts at an entity that both models have.</summary>
    public static bool IsInBoth(string path) => path != "" && !path.StartsWith('.');

    /// <summary>The entity whose rows a table holds.</summary>
    public static IEntityType MainEntityOf(ITable table) =>
        table
            .EntityTypeMappings.Where(mapping => mapping.IsSharedTablePrincipal ?? true)
            .Select(mapping => (IEntityType)mapping.TypeBase)
            .MinBy(type => type.GetAllBaseTypes().Count())!;

    /// <summary>The paths of the properties in a column, or of the type at the root of its JSON document.</summary>
    public IEnumerable<string> Of(IColumn column)
    {
        if (column.PropertyMappings.Count > 0)
        {
            return column.PropertyMappings.Select(mapping => Of(mapping.Property));
        }

        return column
            .Table.EntityTypeMappings.Concat(column.Table.ComplexTypeMappings)
            .Select(mapping => mapping.TypeBase)
            .Where(type => type[RelationalAnnotationNames.ContainerColumnName] as string == column.Name)
            .Select(Of);
    }

    public string Of(ITypeBase type)
    {
        if (type is IComplexType complex)
        {
            return Of(complex.ComplexProperty);
        }

        if (((IEntityType)type).FindOwnership() is { } ownership)
        {
            return $"{Of(ownership.PrincipalEntityType)}.{ownership.PrincipalToDependent!.Name}";
        }

        return HasOwnName(source.FindEntityType(type.Name)) && HasOwnName(target.FindEntityType(type.Name))
            ? type.Name
            : "";
    }

    private string Of(IPropertyBase property) => $"{Of(property.DeclaringType)}.{property.Name}";

    private static bool HasOwnName(IEntityType? entity) => entity is not null && ImplicitJoin.NumberOf(entity) is null;
}
