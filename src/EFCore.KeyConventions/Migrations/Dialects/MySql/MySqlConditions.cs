using System.Text;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using static EFCore.KeyConventions.Migrations.Dialects.MySql.MySqlStatements;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>How the catalog shows that one of a migration's operations has not run yet.</summary>
internal sealed class MySqlConditions(Provider provider, List<MigrationOperation> operations)
{
    /// <summary>Marks the plain statement that creates compatibility views, with their names.</summary>
    public const string CreatesViews = "CreatesViews";

    private readonly ILookup<string, MigrationOperation> _byNewName = operations
        .SelectMany(operation => NewNamesOf(operation).Select(name => (Name: name, Operation: operation)))
        .ToLookup(pair => pair.Name, pair => pair.Operation, StringComparer.OrdinalIgnoreCase);

    private readonly ILookup<string?, MigrationOperation> _byOldName = operations.ToLookup(
        OldNameOf,
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsMove(MigrationOperation operation) =>
        operation is RenameTableOperation or RenameColumnOperation;

    /// <summary>Null for an operation that simply runs again.</summary>
    public string? IsPending(MigrationOperation operation) =>
        operation switch
        {
            RenameTableOperation { NewName: { } name } table => CanRename(
                table,
                HasTable(provider, table.Name),
                HasTable(provider, name)
            ),
            RenameColumnOperation column => CanRename(
                column,
                HasColumn(provider, column.Table, column.Name),
                HasColumn(provider, column.Table, column.NewName)
            ),
            RenameIndexOperation { Table: { } table } index when index.Name == index.NewName => HasIndex(
                provider,
                table,
                index.Name
            ),
            RenameIndexOperation { Table: { } table } index =>
                $"{HasIndex(provider, table, index.Name)} AND NOT {HasIndex(provider, table, index.NewName)}",
            CreateTableOperation table => "NOT " + HasTable(provider, table.Name),
            DropTableOperation table => HasTable(provider, table.Name),
            AddColumnOperation column => "NOT " + HasColumn(provider, column.Table, column.Name),
            DropColumnOperation column => HasColumn(provider, column.Table, column.Name),
            CreateIndexOperation index => "NOT " + HasIndex(provider, index.Table, index.Name),
            DropIndexOperation { Table: { } table } index => HasIndex(provider, table, index.Name),
            AddForeignKeyOperation key => "NOT " + HasConstraint(provider, key.Table, key.Name),
            DropForeignKeyOperation key => HasConstraint(provider, key.Table, key.Name),
            AddUniqueConstraintOperation key => "NOT " + HasConstraint(provider, key.Table, key.Name),
            DropUniqueConstraintOperation key => HasConstraint(provider, key.Table, key.Name),
            AddCheckConstraintOperation { Name: not null } check => "NOT "
                + HasConstraint(provider, check.Table, check.Name),
            DropCheckConstraintOperation { Name: not null } check => HasConstraint(provider, check.Table, check.Name),
            _ => null,
        };

    /// <summary>Names of columns ignore case, so such a rename can simply run again, unless another one follows it.</summary>
    public bool OnlyChangesCase(MigrationOperation operation) =>
        operation is RenameColumnOperation column
        && Ascii.EqualsIgnoreCase(column.Name, column.NewName)
        && _byOldName[OldNameOf(column)].Count() == 1;

    /// <summary>MariaDB's own words for the condition, and the keyword that they follow. Null where they say too little.</summary>
    public (string Keyword, string Clause)? OwnClause(MigrationOperation operation) =>
        operation switch
        {
            AddColumnOperation => ("add", "IF NOT EXISTS"),
            CreateIndexOperation => ("index", "IF NOT EXISTS"),
            _ when TakersOfOldName(operation).Any() => null,
            RenameTableOperation => ("table", "IF EXISTS"),
            RenameColumnOperation => ("column", "IF EXISTS"),
            RenameIndexOperation or DropIndexOperation => ("index", "IF EXISTS"),
            _ => null,
        };

    /// <summary>The temporary name that a rename goes to, if another rename then takes its old name.</summary>
    public string? TemporaryNameInSwap(MigrationOperation operation)
    {
        var name = NewNamesOf(operation).FirstOrDefault()?.Split('.')[^1];
        var isTemporary = name?.StartsWith(RenameOrder.TemporaryPrefix, StringComparison.Ordinal) == true;
        return
            isTemporary
            && TakersOfOldName(operation)
                .Any(taker => OldNameOf(taker)?.EndsWith(name!, StringComparison.Ordinal) != true)
            ? name
            : null;
    }

    // In a chain of renames, only the next one finds its new name free.
    private string CanRename(MigrationOperation operation, string hasOld, string hasNew) =>
        TakersOfOldName(operation).Any(taker => taker[CreatesViews] is null)
            ? $"{hasOld}\n    AND NOT {hasNew}"
            : hasOld;

    private IEnumerable<MigrationOperation> TakersOfOldName(MigrationOperation operation) =>
        _byNewName[OldNameOf(operation) ?? ""].Where(other => other != operation);

    private static string? OldNameOf(MigrationOperation operation) =>
        operation switch
        {
            RenameTableOperation table => table.Name,
            RenameColumnOperation column => $"{column.Table}.{column.Name}",
            RenameIndexOperation index => $"{index.Table} index.{index.Name}",
            DropIndexOperation index => $"{index.Table} index.{index.Name}",
            _ => null,
        };

    private static string[] NewNamesOf(MigrationOperation operation) =>
        operation switch
        {
            RenameTableOperation { NewName: { } name } => [name],
            CreateTableOperation table => [table.Name],
            RenameColumnOperation column => [$"{column.Table}.{column.NewName}"],
            AddColumnOperation column => [$"{column.Table}.{column.Name}"],
            RenameIndexOperation index => [$"{index.Table} index.{index.NewName}"],
            CreateIndexOperation index => [$"{index.Table} index.{index.Name}"],
            _ => operation.Read<string[]>(CreatesViews) ?? [],
        };
}
