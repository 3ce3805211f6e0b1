using EFCore.KeyConventions.Databases;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>When a table needs a view to stand in for it, and what may be in that view's way.</summary>
/// <param name="provider">The database.</param>
/// <param name="real">The model that the database has while the views exist.</param>
internal sealed class ViewRules(Provider provider, IRelationalModel real)
{
    private readonly ILookup<string, ITableBase> _byName = real
        .Tables.Concat<ITableBase>(real.Views)
        .ToLookup(table => table.Name, provider.Database.TableNames);

    /// <summary>Whether code that expects one table would fail on the other.</summary>
    public bool IsNeeded(ITable expected, ITable actual, Dictionary<IColumn, IColumn> columns) =>
        IsRenamed(expected, actual, columns) || !expected.Columns.All(columns.ContainsKey);

    /// <summary>Whether the table, or a column that both have, has two names.</summary>
    public bool IsRenamed(ITable expected, ITable actual, Dictionary<IColumn, IColumn> columns) =>
        !provider.Database.TableNames.Equals(expected.Name, actual.Name)
        || expected.Schema != actual.Schema
        || expected.Columns.Any(column =>
            columns.TryGetValue(column, out var other) && !provider.Database.ColumnNames.Equals(column.Name, other.Name)
        );

    /// <summary>The model's table or view that has a name, if there is one.</summary>
    public ITableBase? HolderOf(string name, string? schema) =>
        _byName[name].FirstOrDefault(table => provider.Namespace(table.Schema) == provider.Namespace(schema));
}
