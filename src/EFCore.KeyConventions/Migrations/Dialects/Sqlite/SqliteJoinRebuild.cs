using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>Rebuilds a join table whose key changes, inside the migration's transaction.</summary>
/// <remarks>
/// EF's own rebuild commits half-way to turn foreign keys off, fails on views, and silently loses triggers and whatever
/// else the model does not know. Nothing refers to a join table, so this one needs none of that, and refuses what it
/// cannot keep.
/// </remarks>
internal sealed class SqliteJoinRebuild(SqliteDialect dialect, MigrationPlan plan, JoinKeyChange change)
{
    private const string Copy = "\"__join_rows\"";

    private readonly Provider _provider = dialect.Provider;
    private readonly ITable _source = change.Table.Source;
    private readonly ITable _target = change.Table.Target;

    public void Apply()
    {
        // The new table has the new keys, indexes and columns from the start. Only changes to its data remain.
        var added = plan.After.On<AddColumnOperation>(_target).ToDictionary(add => add.Name);
        var altered = plan.After.On<AlterColumnOperation>(_target).ToDictionary(alter => alter.Name);
        var dropped = plan.Before.On<DropColumnOperation>(_source).ToList();
        var position = plan.After.IndexOf(plan.After.On<AddPrimaryKeyOperation>(_target).Single());
        var superseded = plan
            .Before.On<MigrationOperation>(_source)
            .Concat(plan.After.On<MigrationOperation>(_target))
            .Where(operation => operation is not (InsertDataOperation or UpdateDataOperation or DeleteDataOperation))
            .ToHashSet();
        var statements = Rebuild(added, altered);
        plan.After.InsertRange(position, statements);
        plan.After.RemoveAll(superseded.Contains);
        plan.Before.RemoveAll(superseded.Contains);
        foreach (var index in _source.Indexes)
        {
            plan.Renames.Cancel<RenameIndexOperation>(change.Table, index.Name);
            plan.Before.Add(Operations.DropIndex(_source, index.Name));
        }

        Describe(statements[0], dropped.ToDictionary(drop => drop.Name, OutOfTheWay));
    }

    // The first statement says what the copy does to the table, and what the model knows of it.
    private void Describe(MigrationOperation first, Dictionary<string, string> dropped)
    {
        change.Statement = first.With(MigrationAnnotations.Table, TableName.Of(_target));
        if (change.RestoresSurrogate)
        {
            first.With(MigrationAnnotations.AddsKey, change.Surrogate.Name);
        }
        else if (dropped.Remove(change.Surrogate.Name, out var key))
        {
            first.With(MigrationAnnotations.RemovesKey, key);
        }

        first.With(MigrationAnnotations.DropsColumns, dropped.Count > 0 ? dropped.Values.ToArray() : null);
        SqliteKnownParts.WriteOn(first, _source);
    }

    /// <summary>The name that a dropped column has until the copy. Another may be renamed to its own.</summary>
    private string OutOfTheWay(DropColumnOperation drop)
    {
        if (
            !change.Table.Columns.Values.Any(column =>
                column.Name.Equals(drop.Name, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            return drop.Name;
        }

        var name = $"__removed_{drop.Name}";
        plan.Before.Add(
            new RenameColumnOperation
            {
                Table = _source.Name,
                Name = drop.Name,
                NewName = name,
            }
        );
        return name;
    }

    // The table keeps its name throughout, so views and other tables' triggers that use it go on working.
    private List<MigrationOperation> Rebuild(
        Dictionary<string, AddColumnOperation> added,
        Dictionary<string, AlterColumnOperation> altered
    )
    {
        var values = _target
            .Columns.Where(column => column.ComputedColumnSql is null)
            .Select(column => (Column: column, Value: ValueOf(column, added, altered)))
            .Where(cell => cell.Value is not null)
            .ToList();
        var table = _provider.Quote(_target.Name);
        var columns = _provider.Quote(values.Select(cell => cell.Column));
        var selection = string.Join(", ", values.Select(cell => cell.Value));
        var seedsFirst = change.Seeds.Count > 0 ? $" ORDER BY {SeedKey()} IS NULL" : "";
        return
        [
            Operations.Sql($"CREATE TABLE {Copy} AS SELECT * FROM {table};"),
            Operations.Sql($"DROP TABLE {table};"),
            plan.CreationOf(_target),
            Operations.Sql($"INSERT INTO {table} ({columns})\nSELECT {selection} FROM {Copy}{seedsFirst};"),
            Operations.Sql($"DROP TABLE {Copy};"),
            .. _target.Indexes.Select(CreateIndexOperation.CreateFrom),
        ];
    }

    /// <summary>What a column of the new table is filled with. Null leaves it to the column's default.</summary>
    private string? ValueOf(
        IColumn column,
        Dictionary<string, AddColumnOperation> added,
        Dictionary<string, AlterColumnOperation> altered
    )
    {
        const string NewGuid =
            "printf('%s-%s-%s-%s-%s', hex(randomblob(4)), hex(randomblob(2)), hex(randomblob(2)), "
            + "hex(randomblob(2)), hex(randomblob(6)))";
        var name = _provider.Quote(column.Name);
        if (column == change.Surrogate)
        {
            return change.IsGuid ? $"COALESCE({SeedKey()}, {NewGuid})" : SeedKey();
        }

        if (added.TryGetValue(column.Name, out var add))
        {
            return DefaultOf(column, add);
        }

        var fallback = altered.GetValueOrDefault(column.Name) is { IsNullable: false } alter
            ? DefaultOf(column, alter)
            : null;
        return fallback is null ? name : $"COALESCE({name}, {fallback})";
    }

    // For a required column, EF supplies its type's zero even where there is SQL for the default.
    private static string? DefaultOf(IColumn column, ColumnOperation operation)
    {
        if (operation.DefaultValueSql is not null)
        {
            return $"({operation.DefaultValueSql})";
        }

        return operation.DefaultValue is null ? null : Dialect.Literal(column, operation.DefaultValue);
    }

    // Null for other rows, which SQLite then numbers.
    private string SeedKey()
    {
        var cases = change.Seeds.Select(seed =>
            $"WHEN {dialect.IsSeed(change, seed.Pair)} THEN {Dialect.Literal(change.Surrogate, seed.Id)} "
        );
        return change.Seeds.Count == 0 ? "NULL" : $"CASE {string.Concat(cases)}END";
    }
}
