using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Changes a join table's key in one statement, so that the table never lacks a key.</summary>
internal sealed class MySqlKeyChange(Dialect dialect, MigrationPlan plan, JoinKeyChange change)
{
    private readonly Provider _provider = dialect.Provider;
    private readonly string _table = dialect.Provider.Quote(change.Table.Target);
    private readonly string _id = dialect.Provider.Quote(change.Surrogate.Name);

    public void Apply()
    {
        var dropKey = plan.Before.On<DropPrimaryKeyOperation>(change.Table.Source).Single();
        var addKey = plan.After.On<AddPrimaryKeyOperation>(change.Table.Target).Single();
        var statements = change.RestoresSurrogate ? RestoreSurrogate() : RemoveSurrogate();

        // The new indexes come first, because the foreign keys need them once the old key is gone.
        var indexes = plan.After.On<CreateIndexOperation>(change.Table.Target).ToList();
        plan.After.RemoveAll(indexes.Contains);
        plan.After.InsertRange(plan.After.IndexOf(addKey), [.. indexes, .. statements]);
        plan.Before.Remove(dropKey);
        plan.After.Remove(addKey);
    }

    private List<SqlOperation> RemoveSurrogate()
    {
        plan.Before.Remove(
            plan.Before.On<DropColumnOperation>(change.Table.Source).Single(drop => drop.Name == change.Surrogate.Name)
        );
        var pair = _provider.Quote(change.Pair);
        var statement = Step(
            MigrationAnnotations.RemovesKey,
            $"ALTER TABLE {_table} DROP PRIMARY KEY, DROP COLUMN {_id}, ADD PRIMARY KEY ({pair});"
        );
        change.Statement = statement;
        return [statement];
    }

    private List<SqlOperation> RestoreSurrogate()
    {
        var add = change.AdditionIn(plan);
        plan.After.Remove(add);

        var collation = add.Collation is null ? "" : $" COLLATE {_provider.Quote(add.Collation)}";
        var definition = $"{_id} {add.ColumnType}{collation} NOT NULL";
        var value = change.IsGuid ? "UUID()" : "(@`row` := @`row` + 1)";
        var generation = change.IsGuid ? "" : " AUTO_INCREMENT";
        string[] untilItIsKey =
        [
            $"UPDATE {_table} SET {_id} = {value};",
            .. dialect.RestoreSeedKeys(change),
            $"ALTER TABLE {_table} DROP PRIMARY KEY, ADD PRIMARY KEY ({_id}), MODIFY {definition}{generation};",
        ];
        return
        [
            Step(MigrationAnnotations.AddsKey, $"ALTER TABLE {_table} ADD {definition} FIRST;"),
            Operations.Sql("SET @`row` = 0;"),
            .. untilItIsKey.Select(statement => Step(MigrationAnnotations.UntilKey, statement)),
        ];
    }

    // The annotation says how a second run can tell that the statement is done.
    private SqlOperation Step(string annotation, string sql) =>
        Operations
            .Sql(sql)
            .With(MigrationAnnotations.Table, TableName.Of(change.Table.Target))
            .With(annotation, change.Surrogate.Name);
}
