using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>A part of a migration after which old code still works.</summary>
/// <param name="Tables">Mostly one.</param>
/// <param name="Operations">In the migration's order.</param>
internal sealed record TableStep(List<TableChange> Tables, List<MigrationOperation> Operations);

/// <summary>Divides a migration's operations by table. Those that have a name in common stay together.</summary>
internal sealed class TableSteps(MigrationChanges changes, SqlLexer lexer)
{
    // No table has these names. Schemas, types and sequences come first, and what may concern any table comes last.
    private const string First = "\0first";
    private const string Last = "\0last";

    private readonly Dictionary<string, string> _leaders = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<TableName, string> _served = changes
        .ViewsAfter.DistinctBy(view => view.View)
        .ToDictionary(view => view.View, view => view.Table.Name);
    private readonly HashSet<string> _tables = changes
        .Tables.SelectMany(table => new[] { table.Old.Name, (table.New ?? table.Old).Name })
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    public List<TableStep> Divide(IEnumerable<MigrationOperation> operations)
    {
        var named = operations
            .Select(operation => (Operation: operation, Names: NamesIn(operation).OfType<string>().ToList()))
            .ToList();
        foreach (var (_, names) in named)
        {
            names.ForEach(name => _leaders[LeaderOf(name)] = LeaderOf(names[0]));
        }

        var tables = changes.Tables.ToLookup(table => LeaderOf(table.Old.Name), _leaders.Comparer);
        return
        [
            .. named
                .GroupBy(item => LeaderOf(item.Names[0]), item => item.Operation, _leaders.Comparer)
                .OrderBy(group =>
                    group.Key == LeaderOf(First) ? 0
                    : group.Key == LeaderOf(Last) ? 2
                    : 1
                )
                .Select(group => new TableStep([.. tables[group.Key]], [.. group])),
        ];
    }

    private string?[] NamesIn(MigrationOperation operation) =>
        operation switch
        {
            RenameTableOperation rename => [rename.Name, rename.NewName],
            ObjectOperation found => [found.Table.Name, found.Name, found.NewName],
            RenameIndexOperation rename => [rename.Table, rename.Name, rename.NewName],
            CreateIndexOperation index => [index.Table, index.Name],
            DropIndexOperation index => [index.Table, index.Name],
            OldViewOperation view => [view.View.Name, view.Table?.Name, _served.GetValueOrDefault(view.View)],
            TriggersOperation triggers => [triggers.Table.Name],
            RenameColumnOperation or ColumnOperation or DropColumnOperation or AlterTableOperation =>
            [
                ((ITableMigrationOperation)operation).Table,
            ],
            AddForeignKeyOperation key => [Last, key.Table, key.PrincipalTable],
            CreateTableOperation table => [Last, table.Name, .. table.ForeignKeys.Select(key => key.PrincipalTable)],
            ITableMigrationOperation other => [Last, other.Table],
            SqlOperation sql =>
            [
                .. sql.Read<string[]>(MigrationAnnotations.FiredBy) is [_, ..] tables ? tables : [Last],
                .. TablesIn(sql.Sql),
            ],
            EnsureSchemaOperation or AlterDatabaseOperation or SequenceOperation or RenameSequenceOperation => [First],
            _ => [Last],
        };

    // A routine's body is a string, so strings are read too.
    private IEnumerable<string> TablesIn(string sql) =>
        lexer
            .Read(sql)
            .SelectMany(token =>
                token.IsName ? [token.Value]
                : token.Value.Length < token.Length ? TablesIn(token.Value)
                : []
            )
            .Where(_tables.Contains);

    private string LeaderOf(string name)
    {
        while (_leaders.TryGetValue(name, out var leader) && !_leaders.Comparer.Equals(leader, name))
        {
            name = leader;
        }

        return name;
    }
}
