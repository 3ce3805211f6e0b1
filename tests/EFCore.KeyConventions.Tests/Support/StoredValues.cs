using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Joins;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Tests;

public static class StoredValues
{
    /// <summary>
    /// Every stored value, filed under its property and not its column, so that two styles of one model can be
    /// compared. Audit columns and join tables' surrogates, which come and go, are left out.
    /// </summary>
    public static SortedDictionary<string, string> Values(this TestDatabase db, DbContext context) =>
        db.OnOneConnection(() => ReadValues(db, context));

    private static SortedDictionary<string, string> ReadValues(TestDatabase db, DbContext context)
    {
        var values = new SortedDictionary<string, string>(StringComparer.Ordinal);
        var sql = context.GetService<ISqlGenerationHelper>();
        foreach (
            var table in context
                .DesignModel()
                .GetRelationalModel()
                .Tables.Where(table => !table.IsExcludedFromMigrations)
        )
        {
            var columns = table.Columns.Where(IsLasting).OrderBy(PropertyOf, StringComparer.Ordinal).ToList();
            var rows = db.Query(
                $"SELECT {string.Join(", ", columns.Select(column => sql.DelimitIdentifier(column.Name)))} FROM "
                    + $"{sql.DelimitIdentifier(table.Name, table.Schema)}"
            );
            values.Add(
                $"{string.Join(' ', table.EntityTypeMappings.Select(mapping => mapping.TypeBase.Name).Order(StringComparer.Ordinal))}: {string.Join(' ', columns.Select(PropertyOf))}",
                string.Join('\n', rows.Order(StringComparer.Ordinal))
            );
        }

        return values;
    }

    private static bool IsLasting(IColumn column) =>
        column.PropertyMappings is not [{ Property: var property }, ..]
        || !(
            (AuditAnnotations.ColumnOf(property) is not null && ((IConventionProperty)property).IsMadeUp())
            || (
                property.DeclaringType is IConventionEntityType type
                && JoinTableFinder.FindByShape(type) is { HasNeedlessSurrogate: true } join
                && join.Surrogate == property
            )
        );

    private static string PropertyOf(IColumn column) =>
        column
            .PropertyMappings.Select(mapping => $"{mapping.Property.DeclaringType.Name}.{mapping.Property.Name}")
            .Min(StringComparer.Ordinal)
        ?? column
            .Table.EntityTypeMappings.Concat(column.Table.ComplexTypeMappings)
            .Select(mapping => mapping.TypeBase)
            .Where(type => type.GetContainerColumnName() == column.Name)
            .Select(type => type.Name)
            .Min(StringComparer.Ordinal);
}
