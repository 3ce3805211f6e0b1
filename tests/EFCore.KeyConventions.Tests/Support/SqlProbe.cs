using System.Data.Common;
using System.Globalization;

namespace EFCore.KeyConventions.Tests;

/// <summary>A view, trigger or routine, and the SQL that runs it.</summary>
/// <param name="Create">Creates it under the name <c>mine</c>, and any helpers under names that start with that.</param>
/// <param name="Run">Runs it.</param>
/// <param name="Drop">Drops it.</param>
public sealed record SqlProbe(string Create, string Run, string Drop)
{
    public string Name { get; private init; } = "mine";

    public static SqlProbe View(string query) =>
        new($"CREATE VIEW mine AS {query}", "SELECT * FROM mine", "DROP VIEW mine");

    /// <summary>A MySQL procedure.</summary>
    public static SqlProbe Procedure(string body, string parameter = "wanted") =>
        new($"CREATE PROCEDURE mine({parameter} int) BEGIN {body}; END", "CALL mine(0)", "DROP PROCEDURE mine");

    /// <summary>A PostgreSQL function in plain SQL.</summary>
    public static SqlProbe Function(string body, string returns = "SETOF text", string parameter = "wanted") =>
        new(
            $"CREATE FUNCTION mine({parameter} int) RETURNS {returns} LANGUAGE sql AS $${body}$$",
            "SELECT * FROM mine(0)",
            "DROP FUNCTION mine CASCADE"
        );

    /// <summary>A PL/pgSQL function with the variables <c>r</c>, <c>v</c> and <c>t</c>.</summary>
    public static SqlProbe Block(string body, string returns = "SETOF text", string parameter = "wanted")
    {
        var plain = Function($"DECLARE r record; v int; t text; BEGIN {body}; END", returns, parameter);
        return plain with { Create = plain.Create.Replace("LANGUAGE sql", "LANGUAGE plpgsql") };
    }

    /// <summary>A trigger after an update of a table. Without one, it gets a table of its own.</summary>
    public static SqlProbe Trigger(Engine engine, string body, string? table = null, string? update = null)
    {
        var own = table is null ? "CREATE TABLE mine_on (n int); INSERT INTO mine_on VALUES (0); " : "";
        var trigger = $"CREATE TRIGGER mine AFTER UPDATE ON {table ?? "mine_on"} FOR EACH ROW";
        var run = update ?? "UPDATE mine_on SET n = 1";
        return engine == Engine.PostgreSql
            ? new(
                $"{own}CREATE FUNCTION mine() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {body}; RETURN NEW; END $$; "
                    + $"{trigger} EXECUTE FUNCTION mine()",
                run,
                "DROP FUNCTION mine CASCADE"
            )
            : new($"{own}{trigger} BEGIN {body}; END", run, "DROP TRIGGER mine");
    }

    public SqlProbe Named(string name) =>
        new(Create.Replace("mine", name), Run.Replace("mine", name), Drop.Replace("mine", name)) { Name = name };

    /// <summary>Runs it and rolls it back. Gives the names and rows of its results, then the rows of some tables.</summary>
    /// <remarks>At an error it gives the word FAILS and the message.</remarks>
    /// <param name="connection">An open connection.</param>
    /// <param name="tables">Queries for those tables, each with the number of leading columns to compare.</param>
    /// <param name="rename">Gives <see cref="Run"/> the names that the database has now.</param>
    public string Observe(
        DbConnection connection,
        IEnumerable<(string Query, int Width)> tables,
        Func<string, string> rename
    )
    {
        using var transaction = connection.BeginTransaction();
        try
        {
            var results = Read(rename(Run), int.MaxValue, withNames: true);
            var effects = tables.SelectMany(table => Read(table.Query, table.Width, withNames: false));
            return string.Join('\n', [Create, .. results, .. effects]);
        }
        catch (DbException error)
        {
            return $"{Create}\nFAILS: {error.Message}";
        }

        List<string> Read(string sql, int width, bool withNames)
        {
            using var command = connection.CreateCommand();
            (command.CommandText, command.Transaction) = (sql, transaction);
            using var reader = command.ExecuteReader();
            var lines = new List<string>();
            do
            {
                var columns = Enumerable.Range(0, Math.Min(width, reader.FieldCount)).ToList();
                var names = withNames ? string.Join('|', columns.Select(reader.GetName)) : "";
                var rows = new List<string>();
                while (reader.Read())
                {
                    rows.Add(
                        string.Join(
                            '|',
                            columns.Select(i => Convert.ToString(reader.GetValue(i), CultureInfo.InvariantCulture))
                        )
                    );
                }

                lines.Add($"{names}: {string.Join("; ", rows.Order(StringComparer.Ordinal))}");
            } while (reader.NextResult());
            return lines;
        }
    }
}
