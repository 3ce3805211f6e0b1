using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using EFCore.KeyConventions.Naming;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Writes the blocks of PL/pgSQL that work through rows of names.</summary>
/// <remarks>
/// In a checked migration each is a procedure that lasts as long as the migration. So it is written once, before the
/// locks, and the changes are short calls with the names in plain sight.
/// </remarks>
/// <param name="dialect">The database.</param>
/// <param name="progress">Gives the procedures their names. Null to write each block in its place.</param>
/// <param name="isInsideBlock">Whether the blocks will stand inside another.</param>
internal sealed class PostgreSqlBlocks(PostgreSqlDialect dialect, TableName? progress, bool isInsideBlock)
{
    private static readonly string[] Files = ["Locks", "ChangeObjects", "RenameGeneratedNames", "CreateOldViews"];

    private readonly OrderedDictionary<string, string> _procedures = [];

    /// <summary>Creates the procedures that have been called so far.</summary>
    public IEnumerable<MigrationOperation> Creations => _procedures.Values.Select(Operations.Sql);

    public IEnumerable<MigrationOperation> Drops =>
        _procedures.Count == 0 ? [] : [Operations.Sql($"DROP PROCEDURE {string.Join(",\n    ", _procedures.Keys)};")];

    /// <summary>Every procedure that a migration may have.</summary>
    public IEnumerable<string> PossibleNames => Files.Select(NameOf);

    /// <summary>A block that is used once.</summary>
    public SqlOperation Once(string purpose, string file, params (string, string)[] values) =>
        Operations.Sql(PostgreSqlDialect.Block(purpose, dialect.Files.Fill(file, values), isInsideBlock));

    /// <param name="purpose">For its comment.</param>
    /// <param name="file">The block.</param>
    /// <param name="rows">At least one.</param>
    /// <param name="values">Makes the block's placeholders from a query that gives the rows.</param>
    public SqlOperation Over(string purpose, string file, List<string?[]> rows, Func<string, (string, string)[]> values)
    {
        if (progress is null)
        {
            return Once(purpose, file, values(dialect.Rows(rows[0].Length, rows)));
        }

        var name = NameOf(file);
        if (!_procedures.ContainsKey(name))
        {
            var columns = string.Join(", ", Enumerable.Range(1, rows[0].Length).Select(column => $"$1[i][{column}]"));
            var body = dialect.Files.Fill(
                file,
                values($"SELECT {columns}\n    FROM unnest($1[:][:1]) WITH ORDINALITY AS given (first, i)")
            );
            _procedures[name] =
                $"-- {purpose}\nCREATE OR REPLACE PROCEDURE {name}(text[])\n"
                + $"LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS {PostgreSqlDialect.DollarQuote(body)};";
        }

        return Operations.Sql(
            $"CALL {name}(ARRAY[{string.Join(',', rows.Select(row => $"\n    [{dialect.Literals(row)}]"))}]);"
        );
    }

    private string NameOf(string file) =>
        dialect.Provider.Quote($"{progress!.Name}_{Words.Snake(file)}", progress.Schema);
}
