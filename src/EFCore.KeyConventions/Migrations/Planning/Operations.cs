using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>Makes and finds EF's operations.</summary>
internal static class Operations
{
    /// <summary>
    /// The operations of one kind on a table. Before the renames that is the old table, and after them the new.
    /// </summary>
    public static IEnumerable<T> On<T>(this IEnumerable<MigrationOperation> operations, ITable table)
        where T : MigrationOperation => operations.OfType<T>().Where(operation => operation.IsOn(table));

    public static bool IsOn(this MigrationOperation operation, ITable table) =>
        operation switch
        {
            ITableMigrationOperation any => any.Table == table.Name && any.Schema == table.Schema,
            DropIndexOperation index => index.Table == table.Name && index.Schema == table.Schema,
            RenameIndexOperation index => index.Table == table.Name && index.Schema == table.Schema,
            _ => false,
        };

    public static SqlOperation Sql(string sql) => new() { Sql = sql };

    /// <summary>A statement in place of an operation that the provider would write wrongly.</summary>
    public static SqlOperation StandIn(MigrationOperation operation, string statement)
    {
        var plain = Sql(statement + ";")
            .With(MigrationAnnotations.StandsFor, operation.GetType().Name[..^"Operation".Length]);
        plain.IsDestructiveChange = operation.IsDestructiveChange;
        return plain;
    }

    /// <summary>A foreign key's rule as SQL, with a space before it. Empty for the default.</summary>
    public static string OnDelete(IForeignKeyConstraint key) =>
        key.OnDeleteAction switch
        {
            ReferentialAction.Cascade => " ON DELETE CASCADE",
            ReferentialAction.Restrict => " ON DELETE RESTRICT",
            ReferentialAction.SetNull => " ON DELETE SET NULL",
            ReferentialAction.SetDefault => " ON DELETE SET DEFAULT",
            _ => "",
        };

    public static RenameIndexOperation RenameIndex(ITable table, string from, string to) =>
        new()
        {
            Table = table.Name,
            Schema = table.Schema,
            Name = from,
            NewName = to,
        };

    public static DropIndexOperation DropIndex(ITable table, string name) =>
        new()
        {
            Table = table.Name,
            Schema = table.Schema,
            Name = name,
        };

    public static DropCheckConstraintOperation DropCheck(ITable table, string name) =>
        new()
        {
            Table = table.Name,
            Schema = table.Schema,
            Name = name,
        };

    public static AddCheckConstraintOperation AddCheck(ITable table, ICheckConstraint check)
    {
        var add = AddCheckConstraintOperation.CreateFrom(check);
        add.Table = table.Name;
        add.Schema = table.Schema;
        return add;
    }

    public static DropColumnOperation DropColumn(IColumn column) =>
        new()
        {
            Table = column.Table.Name,
            Schema = column.Table.Schema,
            Name = column.Name,
            IsDestructiveChange = false,
        };

    /// <summary>Changes a column's default SQL, and nothing else about it.</summary>
    public static AlterColumnOperation ChangeDefault(IColumn column, string? from, string? to)
    {
        var alter = new AlterColumnOperation
        {
            Table = column.Table.Name,
            Schema = column.Table.Schema,
            Name = column.Name,
        };
        foreach (var side in (ColumnOperation[])[alter, alter.OldColumn])
        {
            side.ClrType = Nullable.GetUnderlyingType(column.ProviderClrType) ?? column.ProviderClrType;
            side.ColumnType = column.StoreType;
            side.IsNullable = column.IsNullable;
            side.Collation = column.Collation;
        }

        alter.OldColumn.DefaultValueSql = from;
        alter.DefaultValueSql = to;
        return alter;
    }

    /// <summary>One row of values, as data operations hold them.</summary>
    public static object?[,] Row(IEnumerable<object?> values)
    {
        var list = values.ToList();
        var row = new object?[1, list.Count];
        for (var i = 0; i < list.Count; i++)
        {
            row[0, i] = list[i];
        }

        return row;
    }
}
