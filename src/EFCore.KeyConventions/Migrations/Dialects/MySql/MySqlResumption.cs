using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Lets a migration that was killed at any statement be run again from its start.</summary>
/// <remarks>
/// Each statement runs only if the catalog shows that it has not. Where the catalog cannot tell, because a name has
/// passed from one object to another, a row in the progress table does.
/// </remarks>
/// <param name="dialect">The server.</param>
/// <param name="target">Writes the statements.</param>
/// <param name="operations">The migration after its check.</param>
/// <param name="progress">The quoted progress table. Null for a migration of version 1.1.0 that needs none.</param>
internal sealed class MySqlResumption(
    MySqlFamilyDialect dialect,
    SqlTarget target,
    List<MigrationOperation> operations,
    string? progress
)
{
    /// <summary>The variable that says whether an earlier run got as far as the renames.</summary>
    private const string Started = "@`started`";

    private readonly Provider _provider = dialect.Provider;
    private readonly MySqlConditions _conditions = new(dialect.Provider, operations);
    private readonly MySqlKeyRenames _keyRenames = new(
        dialect.Provider,
        dialect is MariaDbDialect ? null : target.Model,
        operations
    );

    /// <summary>Version 1.1.0 set <see cref="Started"/> itself, and did not mark the statements that create views.</summary>
    public bool IsFromEarlyRelease { get; init; }

    public static string CreateProgress(string progress) =>
        "-- While this table is there, a second run goes on where the first stopped.\n"
        + $"CREATE TABLE IF NOT EXISTS {progress} (done varchar(64) PRIMARY KEY);";

    public List<MigrationOperation> Write()
    {
        // What comes before the renames uses old names, which afterwards may be those of other objects.
        var firstRename = Math.Max(
            0,
            operations.FindIndex(operation => MySqlConditions.IsMove(operation) || ReleasedHeadings.IsRename(operation))
        );
        var early = operations[..firstRename].ConvertAll(WriteEarly);
        if (!IsFromEarlyRelease && operations[..firstRename].Exists(operation => operation is not SqlOperation))
        {
            early =
            [
                Operations.Sql($"SET {Started} = {HasRecord("drops")};"),
                .. early,
                Operations.Sql(Record("drops")),
            ];
        }

        return [.. early, .. InGroups(operations[firstRename..]).SelectMany(WriteGroup)];
    }

    private MigrationOperation WriteEarly(MigrationOperation operation)
    {
        if (operation is SqlOperation || StatementOf(operation) is not { } sql)
        {
            return operation;
        }

        var pending = _conditions.IsPending(operation);
        return RunIf(pending is null ? $"NOT {Started}" : $"NOT {Started} AND {pending}", sql);
    }

    private IEnumerable<MigrationOperation> WriteGroup(List<MigrationOperation> group)
    {
        var first = group[0];
        if (_conditions.IsPending(first) is not { } condition)
        {
            return group;
        }

        if (!IsFromEarlyRelease && _conditions.OnlyChangesCase(first))
        {
            return group;
        }

        var statements = group.ConvertAll(StatementOf);
        if (statements.Contains(null))
        {
            return group.Count == 1 ? group : group.SelectMany(operation => WriteGroup([operation]));
        }

        // After two names are swapped the schema looks unchanged, so a row records that the swap has begun.
        if (_conditions.TemporaryNameInSwap(first) is { } name)
        {
            return
            [
                .. RunOnce(first, $"{condition} AND NOT {HasRecord(name)}", statements[0]!),
                Operations.Sql(Record(name)),
            ];
        }

        if (!IsFromEarlyRelease && dialect is MariaDbDialect && _conditions.OwnClause(first) is var (keyword, clause))
        {
            return
            [
                Operations.Sql(
                    string.Join(",\n    ", ClausesOf(statements.Select(sql => Insert(sql!, keyword, clause)))) + ";"
                ),
            ];
        }

        return RunOnce(first, condition, ClausesOf(statements!));
    }

    private IEnumerable<MigrationOperation> RunOnce(
        MigrationOperation operation,
        string isPending,
        params string[] clauses
    ) => [.. _keyRenames.Before(operation, isPending, clauses[0]), RunIf(isPending, clauses)];

    /// <summary>A table's new columns go in one statement, and so do its checks. Each statement may copy the table.</summary>
    private List<List<MigrationOperation>> InGroups(List<MigrationOperation> rest)
    {
        var groups = new List<List<MigrationOperation>>();
        foreach (var operation in rest)
        {
            if (IsFromEarlyRelease || groups.Count == 0 || !GoTogether(groups[^1][0], operation))
            {
                groups.Add([]);
            }

            groups[^1].Add(operation);
        }

        return groups;
    }

    private static bool GoTogether(MigrationOperation first, MigrationOperation next) =>
        (first, next) switch
        {
            (AddColumnOperation one, AddColumnOperation other) => one.Table == other.Table
                && one.IsStored == other.IsStored
                && (one.ComputedColumnSql is null) == (other.ComputedColumnSql is null),
            (AddCheckConstraintOperation one, AddCheckConstraintOperation other) => one.Table == other.Table,
            _ => false,
        };

    /// <summary>The first statement, and of each other what follows its table's name.</summary>
    private static string[] ClausesOf(IEnumerable<string> statements) =>
        [.. statements.Select((sql, i) => i == 0 ? sql : sql[Find(sql, "add").Start..])];

    private static string Insert(string sql, string keyword, string clause) =>
        sql.Insert(Find(sql, keyword).End, " " + clause);

    private static SqlToken Find(string sql, string keyword) =>
        SqlLexer.WithBackticks.Read(sql).First(token => token.Is(keyword));

    /// <summary>An operation's statement without its semicolon. Null if the provider writes several.</summary>
    private string? StatementOf(MigrationOperation operation)
    {
        var sql = (target with { Options = default }).StatementsFor(operation).Sql;
        return SqlLexer.WithBackticks.Read(sql).Count(token => token.Is(";")) == 1 ? sql.Trim().TrimEnd(';') : null;
    }

    private SqlOperation RunIf(string condition, params string[] clauses) =>
        Operations.Sql(MySqlStatements.RunIf(_provider, condition, clauses));

    private string HasRecord(string step) =>
        $"EXISTS (SELECT 1 FROM {progress} WHERE done = {_provider.Literal(step)})";

    private string Record(string step) => $"INSERT IGNORE INTO {progress} VALUES ({_provider.Literal(step)});";
}
