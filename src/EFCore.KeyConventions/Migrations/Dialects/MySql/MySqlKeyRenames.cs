using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Renames a column of a composite key that a foreign key references.</summary>
/// <remarks>
/// If a statement renames only the last of the referenced columns, MySQL 8.0 and 8.4 fail, refuse valid rows, and may
/// crash. So the same statement changes the case of the key's first column, and the next one changes it back.
/// </remarks>
/// <param name="provider">The database.</param>
/// <param name="model">The model after the migration.</param>
/// <param name="operations">The migration after its check.</param>
internal sealed class MySqlKeyRenames(Provider provider, IRelationalModel? model, List<MigrationOperation> operations)
{
    /// <summary>The statements that come before the plain rename, and leave it nothing to do if the key is referenced.</summary>
    /// <param name="operation">Any operation.</param>
    /// <param name="isPending">The condition under which it has not run.</param>
    /// <param name="sql">Its statement.</param>
    public IEnumerable<MigrationOperation> Before(MigrationOperation operation, string isPending, string sql)
    {
        if (operation is not RenameColumnOperation rename || FirstColumnsBeside(rename) is not [_, ..] columns)
        {
            return [];
        }

        var isReferenced =
            "EXISTS (SELECT 1 FROM information_schema.key_column_usage WHERE referenced_table_schema = DATABASE() "
            + $"AND referenced_table_name = {provider.Literal(rename.Table)} AND ordinal_position > 1)";
        var together = $"{sql}, {Renames(InOtherCase)}";
        var back = $"ALTER TABLE {provider.Quote(rename.Table)} {Renames(name => name)}";
        var hasColumns = columns.Select(column => MySqlStatements.HasColumn(provider, rename.Table, column));
        return
        [
            Operations.Sql(
                "-- MySQL 8 breaks a foreign key if its last referenced column is renamed alone. So the first changes its case meanwhile.\n"
                    + MySqlStatements.RunIf(provider, $"{isPending}\n    AND {isReferenced}", together)
            ),
            Operations.Sql(
                MySqlStatements.RunIf(provider, string.Join("\n    AND ", hasColumns.Append(isReferenced)), back)
            ),
        ];

        string Renames(Func<string, string> newName) =>
            string.Join(
                ", ",
                columns.Select(name => $"RENAME COLUMN {provider.Quote(name)} TO {provider.Quote(newName(name))}")
            );
    }

    /// <summary>The columns whose case changes meanwhile, each with the new name of its table.</summary>
    public IEnumerable<(string Table, string Column)> ColumnsThatChangeCase() =>
        operations
            .OfType<RenameColumnOperation>()
            .SelectMany(rename => FirstColumnsBeside(rename).Select(column => (rename.Table, column)))
            .Distinct();

    private static string InOtherCase(string name) =>
        name.Any(char.IsLower) ? name.ToUpperInvariant() : name.ToLowerInvariant();

    /// <summary>The first column of each key that has the renamed one later, under the name that it has at that point.</summary>
    private List<string> FirstColumnsBeside(RenameColumnOperation rename)
    {
        if (
            rename.Name.Equals(rename.NewName, StringComparison.OrdinalIgnoreCase)
            || model?.FindTable(rename.Table, rename.Schema) is not { } table
        )
        {
            return [];
        }

        var later = operations
            .Skip(operations.IndexOf(rename) + 1)
            .OfType<RenameColumnOperation>()
            .Where(other => other.Table == rename.Table)
            .Reverse()
            .ToList();
        return
        [
            .. table
                .UniqueConstraints.Select(key => key.Columns)
                .Concat(table.Indexes.Where(index => index.IsUnique).Select(index => index.Columns))
                .Where(key => key.Skip(1).Select(NameNow).Contains(rename.NewName))
                .Select(key => NameNow(key[0]))
                .Distinct(),
        ];

        string NameNow(IColumn column) =>
            later.Aggregate(column.Name, (name, other) => other.NewName == name ? other.Name : name);
    }
}
