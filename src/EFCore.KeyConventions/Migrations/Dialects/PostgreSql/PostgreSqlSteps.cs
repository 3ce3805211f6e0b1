using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Writes a migration that changes one table at a time. A progress table counts the steps that are done.</summary>
/// <remarks>
/// A step is one statement outside EF's transaction, and so a transaction by itself, in a script too. EF's lock ends with
/// its transaction, so instances that migrate together take turns on the progress table's one row.
/// </remarks>
internal sealed class PostgreSqlSteps(PostgreSqlDialect dialect, SqlTarget target, MigrationChanges changes)
{
    private readonly string _progress = ProgressTable.Of(changes).QuotedBy(dialect.Provider);

    /// <param name="body">The migration from its check on.</param>
    /// <param name="write">Adds the locks, look-ups, views and triggers to one step's operations.</param>
    public List<MigrationOperation> Write(
        List<MigrationOperation> body,
        Func<TableStep, IEnumerable<MigrationOperation>> write
    )
    {
        var steps = new TableSteps(changes, dialect.Provider.Database.Lexer).Divide(body);
        var waiting = changes
            .Tables.Where(table => table.IsRenamed)
            .ToDictionary(table => table.New!, table => table.Old);
        var result = new List<MigrationOperation>();
        foreach (var (done, step) in steps.Index())
        {
            // A foreign key is found by the table that it references, whose turn may not have come.
            step.Tables.ForEach(table => waiting.Remove(table.New ?? table.Old));
            foreach (
                var key in step.Operations.OfType<ObjectOperation>().Where(key => key.Signature.Principal is not null)
            )
            {
                key.Signature = key.Signature with
                {
                    Principal = waiting.GetValueOrDefault(key.Signature.Principal!, key.Signature.Principal!),
                };
            }

            result.Add(new SqlOperation { Sql = Block(write(step), done, steps.Count), SuppressTransaction = true });
        }

        return result;
    }

    // A published table needs a key to be updated.
    public SqlOperation CreateProgress(int steps) =>
        Operations.Sql(
            $"CREATE TABLE IF NOT EXISTS {_progress} (id int PRIMARY KEY, done int, total int);\n"
                + $"INSERT INTO {_progress} VALUES (1, 0, {steps}) ON CONFLICT (id) DO UPDATE SET total = {steps};"
        );

    /// <summary>Records the migration only if every step is done, whatever the client has done with an error.</summary>
    public string LastStatement(string historyStatement, PostgreSqlBlocks blocks)
    {
        var history = historyStatement == "" ? "" : $"{historyStatement.Trim()}\nIF NOT FOUND THEN RETURN; END IF;\n";
        var body = dialect.Files.Fill(
            "LastStep",
            ("history", history),
            ("progress", _progress),
            ("procedures", string.Join(",\n    ", blocks.PossibleNames))
        );
        return PostgreSqlDialect.Block("Ends the migration, if all of its steps are done.", body, isInsideBlock: false)
            + "\n";
    }

    private string Block(IEnumerable<MigrationOperation> operations, int done, int count)
    {
        // For an idempotent script, the provider writes statements that can stand in a block.
        var inBlock = target with
        {
            Options = target.Options | MigrationsSqlGenerationOptions.Idempotent,
        };
        var statements = inBlock.StatementsFor(operations.Select(WithSemicolon)).Sql.Trim();
        var howFar =
            $"{done} of {count} steps are done, and stay so. Old code works meanwhile. Run the migration again to go on from here. ";
        var body = dialect.Files.Fill(
            "OneTable",
            ("progress", _progress),
            ("done", $"{done}"),
            ("statements", statements),
            ("how_far", dialect.Provider.Literal(howFar))
        );
        return PostgreSqlDialect.Block(
            $"Step {done + 1} of {count}, in a transaction of its own.",
            body,
            target.IsIdempotent
        );
    }

    private static MigrationOperation WithSemicolon(MigrationOperation operation) =>
        operation is SqlOperation plain && !plain.Sql.TrimEnd().EndsWith(';')
            ? Operations.Sql(plain.Sql + "\n;")
            : operation;
}
