using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>Finds the columns that a table has in both of two models.</summary>
internal sealed class ColumnPairing(ModelPaths paths, Matcher<ITable> tables)
{
    public Dictionary<IColumn, IColumn> Pair(ITable source, ITable target)
    {
        var columns = new Matcher<IColumn>(source.Columns, target.Columns);

        // A value stays with its property or its navigation. A name that EF made up does not identify a property.
        var madeUp = MadeUpForeignKeys([.. source.Columns, .. target.Columns]);
        IEnumerable<string> PropertiesIn(IColumn column) => madeUp.Contains(column) ? [] : paths.Of(column);
        columns.ByAny(column => PropertiesIn(column).Select(path => $"{path} {column.Name}"));
        columns.ByAny(column => PropertiesIn(column).Select(path => $"{path} {column.StoreType}"));
        columns.By(ClassAndNavigations);
        columns.By(Navigations);

        // A column that takes another's name looks like a property that takes another's. The type tells which it was.
        columns.By(column => $"{PrincipalsOf(column)} {column.Name} {column.StoreType}");
        columns.ByAny(PropertiesIn);

        // A property that was renamed kept its column, whose case the style may now change.
        columns.By(column => $"{PrincipalsOf(column)} {column.Name}");
        columns.By(PrincipalsAndWords);
        columns.PairByChains(column => madeUp.Contains(column) ? [] : [PrincipalsAndWords(column)]);

        // The style gives other words to keys, audit columns and foreign keys, so they are known by what they do.
        // A foreign key that keeps its name and gets another principal is still the same column, as it is for EF.
        columns.By(PlaceInPrimaryKey);
        columns.By(AuditRole);
        columns.By(column => column.Name);
        columns.By(column => Words.Fold(column.Name));
        columns.ByAny(paths.Of);
        columns.By(PlaceInForeignKeys);
        return columns.Pairs;
    }

    /// <summary>The columns of properties that EF calls <c>TeamId</c> and <c>TeamId1</c>, in the order of configuration.</summary>
    /// <remarks>A snapshot does not show that EF made a property up, but the model beside it does.</remarks>
    private static HashSet<IColumn> MadeUpForeignKeys(IColumn[] columns) =>
        [
            .. from mapping in columns.SelectMany(column => column.PropertyMappings)
            where mapping.Property.IsForeignKey() && !mapping.Property.IsKey()
            group mapping by mapping.Property.Name.TrimEnd([.. "0123456789"]) into namesakes
            where namesakes.Any(mapping => mapping.Property is IConventionProperty property && property.IsMadeUp())
            from mapping in namesakes
            select mapping.Column,
        ];

    // Two classes in one table may each have a navigation of one name.
    private string? ClassAndNavigations(IColumn column) =>
        Navigations(column) is { } navigations
            ? $"{paths.Of(column.PropertyMappings[0].Property.DeclaringType)} {navigations}"
            : null;

    private string? Navigations(IColumn column)
    {
        var foreignKey = column
            .PropertyMappings.SelectMany(mapping => mapping.Property.GetContainingForeignKeys())
            .FirstOrDefault();
        var (toPrincipal, toDependent) = (
            foreignKey?.DependentToPrincipal?.Name,
            foreignKey?.PrincipalToDependent?.Name
        );
        return (toPrincipal ?? toDependent) is null ? null : $"{PrincipalsOf(column)} {toPrincipal}/{toDependent}";
    }

    // The principals tell a foreign key from the key that takes its name, as in Node.NodeId and Node.Id.
    private string PrincipalsAndWords(IColumn column) => $"{PrincipalsOf(column)} {Words.Fold(column.Name)}";

    private string? PlaceInPrimaryKey(IColumn column)
    {
        var key = column.Table.PrimaryKey?.Columns.ToList() ?? [];
        var place = key.IndexOf(column);
        return place < 0 ? null : $"{place} of {key.Count} {column.StoreType} {PrincipalsOf(column)}";
    }

    private string? PlaceInForeignKeys(IColumn column)
    {
        var principals = PrincipalsOf(column);
        return principals == "" ? null : $"{principals} {column.StoreType} {column.IsNullable}";
    }

    private static string? AuditRole(IColumn column) =>
        AuditAnnotations.ColumnOf(column) is { } role ? $"{role} {column.StoreType}" : null;

    /// <summary>Each paired table that a column refers to, with the column's place in that foreign key.</summary>
    private string PrincipalsOf(IColumn column)
    {
        var principals = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var foreignKey in column.Table.ForeignKeyConstraints)
        {
            var place = foreignKey.Columns.ToList().IndexOf(column);
            if (place >= 0 && tables.SourceOf(foreignKey.PrincipalTable) is { } principal)
            {
                principals.Add($"{principal.SchemaQualifiedName}#{place}");
            }
        }

        return string.Join(' ', principals);
    }
}
