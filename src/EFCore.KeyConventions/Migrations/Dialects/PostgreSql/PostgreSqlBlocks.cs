using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Writes the blocks of PL/pgSQL that work through rows of names.</summary>
/// <remarks>
/// Steps of one table each would repeat a block, and plan its queries while the table is locked. So there it is a function,
/// which lasts as long as the migration.
/// </remarks>
/// <param name="dialect">The database.</param>
/// <param name="nameFunction">Gives the quoted name of a file's function. Null to write each block in its place.</param>
internal sealed class PostgreSqlBlocks(PostgreSqlDialect dialect, Func<string, string>? nameFunction)
{
    private readonly OrderedDictionary<string, string> _functions = [];

    /// <summary>Creates the functions that have been called so far.</summary>
    public IEnumerable<MigrationOperation> Creations => _functions.Values.Select(Operations.Sql);

    public IEnumerable<MigrationOperation> Drops =>
        _functions.Keys.Select(name => Operations.Sql($"DROP FUNCTION {name};"));

    /// <param name="purpose">For its comment.</param>
    /// <param name="file">The block.</param>
    /// <param name="rows">At least one.</param>
    /// <param name="query">Makes the block's <c>{{rows}}</c> from a query that gives these.</param>
    public string Over(string purpose, string file, List<string?[]> rows, Func<string, string> query)
    {
        if (nameFunction is null)
        {
            return PostgreSqlDialect.Block(purpose, Body(dialect.Rows(rows[0].Length, rows)));
        }

        var name = nameFunction(file);
        if (!_functions.ContainsKey(name))
        {
            var columns = string.Join(", ", Enumerable.Range(1, rows[0].Length).Select(column => $"$1[i][{column}]"));
            var body = Body($"SELECT {columns}\nFROM unnest($1[:][:1]) WITH ORDINALITY AS given (first, i)");
            _functions[name] =
                $"-- {purpose}\nCREATE OR REPLACE FUNCTION {name}(text[]) RETURNS void\n"
                + $"LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS {PostgreSqlDialect.DollarQuote(body)};";
        }

        return $"PERFORM {name}(ARRAY[{string.Join(',', rows.Select(row => $"\n    [{dialect.Literals(row)}]"))}]::text[]);";

        string Body(string source) => dialect.Files.Fill(file, ("rows", query(source)));
    }
}
