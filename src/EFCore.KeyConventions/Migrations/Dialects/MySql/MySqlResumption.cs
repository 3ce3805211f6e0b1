using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Lets a migration that was killed at any statement be run again from its start.</summary>
/// <remarks>
/// Each statement runs only if the catalog shows that it has not. That works for a chain of renames too, since only
/// the next one finds its new name free. A circle ends as it began, so it leaves a table as a mark until the end.
/// </remarks>
internal sealed class MySqlResumption(Provider provider, IReadOnlyList<MigrationOperation> operations)
{
    /// <summary>The variable that says whether an earlier run got as far as its first rename.</summary>
    public const string Started = "@`started`";

    private readonly List<Move> _moves = [.. operations.Select(Move.Of).OfType<Move>()];

    /// <summary>A condition that holds once the first rename has run.</summary>
    public string HasStarted()
    {
        // Old code and old checks still work after a column's change of case.
        var moves = _moves.Where(move =>
            !move.OnlyCasesColumn && !move.From.StartsWith(RenameOrder.TemporaryPrefix, StringComparison.Ordinal)
        );
        var signs = new List<string>();
        foreach (var move in moves)
        {
            // A server that ignores case shows no trace of a table's change of case, so the next rename must tell.
            signs.Add(HasRun(move));
            if (!move.From.Equals(Successor(move)?.To, StringComparison.OrdinalIgnoreCase))
            {
                break;
            }
        }

        return signs.Count == 0 ? "FALSE" : string.Join("\n    OR ", signs);
    }

    private string HasRun(Move first)
    {
        if (StartsCircle(first))
        {
            return $"{Has(first, first.To)} OR {MySqlStatements.HasTable(provider, MarkOf(first))}";
        }

        var last = Successor(first)?.To ?? first.To;
        var isDone = Has(first, last) + (IsTakenAgain(first) ? "" : $" AND NOT {Has(first, first.From)}");
        return last == first.To ? isDone : $"{Has(first, first.To)} OR ({isDone})";
    }

    /// <summary>The operations, each behind its condition.</summary>
    /// <param name="sqlOf">Gives an operation's one statement, or null to leave the operation as it is.</param>
    public IEnumerable<MigrationOperation> Rewrite(Func<MigrationOperation, string?> sqlOf)
    {
        var firstRename = operations.ToList().FindIndex(IsRename);
        foreach (var (i, operation) in operations.Index())
        {
            if (
                ConditionFor(operation, isBeforeRenames: i < firstRename) is not { } condition
                || sqlOf(operation) is not { } sql
            )
            {
                yield return operation;
                continue;
            }

            var move = _moves.Find(other => other.Operation == operation);
            var heading = move is null ? "" : ReleasedHeadings.Rename + "\n";
            var mark =
                move is not null && StartsCircle(move)
                    ? $"\nCREATE TABLE IF NOT EXISTS {provider.Quote(MarkOf(move))} (id int PRIMARY KEY);"
                    : "";
            yield return Operations.Sql(heading + MySqlStatements.RunIf(provider, condition, sql) + mark);
        }

        var marks = _moves.Where(StartsCircle).Select(move => provider.Quote(MarkOf(move))).ToList();
        if (marks.Count > 0)
        {
            yield return Operations.Sql($"DROP TABLE IF EXISTS {string.Join(", ", marks)};");
        }
    }

    private static bool IsRename(MigrationOperation operation) =>
        Move.Of(operation) is not null || ReleasedHeadings.IsRename(operation);

    // What comes before the renames uses the old names, which afterwards may be those of other things.
    private string? ConditionFor(MigrationOperation operation, bool isBeforeRenames)
    {
        var pending = IsPending(operation);
        if (!isBeforeRenames || operation is SqlOperation)
        {
            return pending;
        }

        return pending is null ? $"NOT {Started}" : $"NOT {Started} AND {pending}";
    }

    private string? IsPending(MigrationOperation operation) =>
        operation switch
        {
            RenameTableOperation or RenameColumnOperation => Move.Of(operation) is { } move ? IsPending(move) : null,
            CreateTableOperation table => "NOT " + MySqlStatements.HasTable(provider, table.Name),
            DropTableOperation table => MySqlStatements.HasTable(provider, table.Name),
            AddColumnOperation column => "NOT " + MySqlStatements.HasColumn(provider, column.Table, column.Name),
            DropColumnOperation column => MySqlStatements.HasColumn(provider, column.Table, column.Name),
            CreateIndexOperation index => "NOT " + MySqlStatements.HasIndex(provider, index.Table, index.Name),
            DropIndexOperation { Table: { } table } index => MySqlStatements.HasIndex(provider, table, index.Name),
            RenameIndexOperation { Table: { } table } index =>
                $"{MySqlStatements.HasIndex(provider, table, index.Name)} AND NOT "
                    + $"{MySqlStatements.HasIndex(provider, table, index.NewName)}",
            AddForeignKeyOperation key => "NOT " + MySqlStatements.HasConstraint(provider, key.Table, key.Name),
            DropForeignKeyOperation key => MySqlStatements.HasConstraint(provider, key.Table, key.Name),
            AddUniqueConstraintOperation key => "NOT " + MySqlStatements.HasConstraint(provider, key.Table, key.Name),
            DropUniqueConstraintOperation key => MySqlStatements.HasConstraint(provider, key.Table, key.Name),
            AddCheckConstraintOperation { Name: not null } check => "NOT "
                + MySqlStatements.HasConstraint(provider, check.Table, check.Name),
            DropCheckConstraintOperation { Name: not null } check => MySqlStatements.HasConstraint(
                provider,
                check.Table,
                check.Name
            ),
            _ => null,
        };

    private string IsPending(Move move)
    {
        if (move.OnlyCasesColumn)
        {
            return Has(move, move.From);
        }

        var canRun = $"{Has(move, move.From)} AND NOT {Has(move, move.To)}";
        return StartsCircle(move) ? $"{canRun} AND NOT {MySqlStatements.HasTable(provider, MarkOf(move))}" : canRun;
    }

    private string Has(Move move, string name) =>
        move.Table is null
            ? MySqlStatements.HasTable(provider, name)
            : MySqlStatements.HasColumn(provider, move.Table, name);

    // The second half of a rename through a temporary name.
    private Move? Successor(Move move) =>
        move.To.StartsWith(RenameOrder.TemporaryPrefix, StringComparison.Ordinal)
            ? _moves.Find(other => other.Table == move.Table && other.From == move.To)
            : null;

    private bool IsTakenAgain(Move move) => _moves.Exists(other => other.Table == move.Table && other.To == move.From);

    private bool StartsCircle(Move move) => Successor(move) is not null && IsTakenAgain(move);

    private static string MarkOf(Move move) => move.To + "_begun";

    /// <summary>The rename of a table, or of a column of <paramref name="Table"/>.</summary>
    private sealed record Move(MigrationOperation Operation, string? Table, string From, string To)
    {
        public bool OnlyCasesColumn => Table is not null && From.Equals(To, StringComparison.OrdinalIgnoreCase);

        public static Move? Of(MigrationOperation operation) =>
            operation switch
            {
                RenameTableOperation { NewName: { } name } table => new Move(operation, null, table.Name, name),
                RenameColumnOperation column => new Move(operation, column.Table, column.Name, column.NewName),
                _ => null,
            };
    }
}
