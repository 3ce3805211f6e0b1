using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>Finds the tables that two models have in common.</summary>
/// <remarks>
/// Moving or renaming a class is no change to EF while its table keeps its name, so a snapshot may know any class by
/// an older name. When the style then renames the table too, the two have neither name in common.
/// </remarks>
internal sealed class TablePairing(IRelationalModel source, IRelationalModel target, ModelPaths paths)
{
    private readonly Matcher<ITable> _tables = new(source.Tables, target.Tables);

    public Matcher<ITable> Pair()
    {
        _tables.Waiting.UnionWith(source.Tables.Concat(target.Tables).Where(IsImplicitJoin));
        PairByEntity();
        PairByName(inSchema: true);
        _tables.PairByChains(table => InSchema(table, NounForms.Of(PlainNameOf(table))));
        PairByName(inSchema: false);
        _tables.ByAny(ClassNamesWithProperties);
        PairOwnedTables();

        _tables.Waiting.Clear();
        PairImplicitJoins();
        return _tables;
    }

    // A split entity has several tables, which are told apart by their properties.
    private void PairByEntity()
    {
        _tables.By(AllSplitProperties);
        _tables.By(table => EntityOf(table) is { } entity ? $"{entity} {table.SchemaQualifiedName}" : null);
        _tables.ByAny(SplitProperties);

        // A table that takes another's name looks like a class that takes another's. The properties tell which it was.
        _tables.By(table => EntityOf(table) is { } entity ? $"{entity} {PropertiesOf(table)}" : null);
        _tables.By(table => $"{table.SchemaQualifiedName} {PropertiesOf(table)}");
        _tables.By(EntityOf);
    }

    private void PairByName(bool inSchema)
    {
        ByNames(table => [PlainNameOf(table)]);
        ByNames(table => [Words.Fold(PlainNameOf(table))]);
        ByNames(table => NounForms.Of(PlainNameOf(table)));
        ByNames(table => [table.Name]);
        ByNames(table => [.. NounForms.Of(table.Name), .. NounForms.Of(PlainNameOf(table))]);

        void ByNames(Func<ITable, string[]> namesOf) =>
            _tables.ByAny(table => inSchema ? InSchema(table, namesOf(table)) : namesOf(table));
    }

    // An owned table is found through its owner's, which may be owned too.
    private void PairOwnedTables()
    {
        int paired;
        do
        {
            paired = _tables.Pairs.Count;
            _tables.By(OwnerAndNavigation);
        } while (_tables.Pairs.Count > paired);
    }

    // Rows stay with their navigation. The names and numbers that EF makes up count last.
    private void PairImplicitJoins()
    {
        _tables.ByAny(table => NavigationsOf(table).Select(navigation => $"{navigation} {table.SchemaQualifiedName}"));
        _tables.ByAny(NavigationsOf);
        _tables.By(table => table.SchemaQualifiedName);
        PairByName(inSchema: true);
        PairByName(inSchema: false);
        _tables.By(table =>
            EndsOf(table) is { } ends ? $"{ends} {ImplicitJoin.NumberOf(ModelPaths.MainEntityOf(table))}" : null
        );
    }

    private string? EntityOf(ITable table)
    {
        var path = paths.Of(ModelPaths.MainEntityOf(table));
        return ModelPaths.IsInBoth(path) ? path : null;
    }

    private IEnumerable<string> SplitProperties(ITable table)
    {
        if (table.EntityTypeMappings.All(mapping => mapping.IsSplitEntityTypePrincipal is null))
        {
            return [];
        }

        return table.Columns.Except(table.PrimaryKey?.Columns ?? []).SelectMany(paths.Of).Where(ModelPaths.IsInBoth);
    }

    private string? AllSplitProperties(ITable table)
    {
        var properties = SplitProperties(table).Order(StringComparer.Ordinal).ToList();
        return properties.Count == 0 ? null : string.Join(' ', properties);
    }

    // For snapshots that do not record plain names. A class's name alone is weak evidence, so its properties must
    // agree.
    private static IEnumerable<string> ClassNamesWithProperties(ITable table)
    {
        var entity = ModelPaths.MainEntityOf(table);
        if (entity.IsOwned())
        {
            return [];
        }

        string[] names = [.. NounForms.Of(entity.ShortName()), .. NounForms.Of(PlainNameOf(table))];
        return names.Select(name => $"{name} {PropertiesOf(table)}");
    }

    private static string PropertiesOf(ITable table)
    {
        var properties = ModelPaths
            .MainEntityOf(table)
            .GetProperties()
            .Where(property => !property.IsKey() && !property.IsForeignKey())
            .Where(property => AuditAnnotations.ColumnOf(property) is null)
            .Select(property => property.Name);
        return string.Join(' ', properties.Order(StringComparer.Ordinal));
    }

    private string? OwnerAndNavigation(ITable table)
    {
        if (ModelPaths.MainEntityOf(table).FindOwnership() is not { } ownership)
        {
            return null;
        }

        var navigation = paths.Of(ownership.DeclaringEntityType);
        return PairedTableOf(ownership.PrincipalEntityType) is { } owner ? $"{owner} {navigation}" : null;
    }

    private static bool IsImplicitJoin(ITable table) =>
        ImplicitJoin.NumberOf(ModelPaths.MainEntityOf(table)) is not null;

    /// <summary>The two tables that an implicit join table links, if both are paired.</summary>
    private string? EndsOf(ITable table)
    {
        var ends = ModelPaths
            .MainEntityOf(table)
            .GetForeignKeys()
            .Select(end => PairedTableOf(end.PrincipalEntityType))
            .ToList();
        return IsImplicitJoin(table) && !ends.Contains(null)
            ? string.Join(' ', ends.Order(StringComparer.Ordinal))
            : null;
    }

    private IEnumerable<string> NavigationsOf(ITable table) =>
        from end in ModelPaths.MainEntityOf(table).GetForeignKeys()
        let ends = EndsOf(table)
        let navigation = ImplicitJoin.NavigationOf(end)
        where ends is not null && navigation is not null
        select $"{ends} {PairedTableOf(end.PrincipalEntityType)} {navigation}";

    /// <summary>The old name of an entity's table, if that is paired.</summary>
    private string? PairedTableOf(IEntityType entity) =>
        entity.GetTableMappings().LastOrDefault()?.Table is { } table
            ? _tables.SourceOf(table)?.SchemaQualifiedName
            : null;

    private static string PlainNameOf(ITable table) => PlainTableName.Of(table, ModelPaths.MainEntityOf(table));

    private static IEnumerable<string> InSchema(ITable table, string[] names) =>
        names.Select(name => $"{table.Schema}.{name}");
}
