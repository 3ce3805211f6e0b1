using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>
/// Joins the quick statements after a migration's locks into few commands, since clients wait for each.
/// </summary>
internal sealed class PostgreSqlBatches(Provider provider, SqlTarget target)
{
    private readonly List<MigrationOperation> _result = [];
    private readonly List<string> _statements = [];
    private (string Start, int Position)? _lastAddition;

    /// <param name="operations">The migration after its locks.</param>
    public List<MigrationOperation> Join(IEnumerable<MigrationOperation> operations)
    {
        foreach (var operation in operations)
        {
            if (IsQuick(operation) && target.StatementsFor(operation) is (var sql, false))
            {
                Add(operation, sql);
                continue;
            }

            EndBatch();
            _result.Add(operation);
        }

        EndBatch();
        return _result;
    }

    private static bool IsQuick(MigrationOperation operation) =>
        operation
            is RenameTableOperation
                or RenameColumnOperation
                or DropColumnOperation
                or AddColumnOperation { IsNullable: true, ComputedColumnSql: null, DefaultValueSql: null };

    // One ALTER TABLE adds several columns in about the time that it takes for one. Their comments follow it.
    private void Add(MigrationOperation operation, string sql)
    {
        var start = operation is AddColumnOperation add
            ? $"ALTER TABLE {provider.Quote(add.Table, add.Schema)} ADD "
            : null;
        if (start is null || !sql.StartsWith(start, StringComparison.Ordinal))
        {
            _statements.Add(sql);
            _lastAddition = null;
            return;
        }

        var end = provider.Database.Lexer.Read(sql).First(token => token.Is(";")).Start;
        if (_lastAddition is var (lastStart, position) && lastStart == start)
        {
            _statements[position] = $"{_statements[position][..^1]},\n    ADD {sql[start.Length..end]};";
            _statements.Add(sql[(end + 1)..].TrimStart());
            return;
        }

        _lastAddition = (start, _statements.Count);
        _statements.AddRange([sql[..(end + 1)], sql[(end + 1)..]]);
    }

    private void EndBatch()
    {
        if (_statements.Count > 0)
        {
            _result.Add(Operations.Sql(string.Concat(_statements).TrimEnd()));
        }

        _statements.Clear();
        _lastAddition = null;
    }
}
