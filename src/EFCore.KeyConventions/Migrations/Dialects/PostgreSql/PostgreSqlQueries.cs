using System.Globalization;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>The queries that the check and the migration's own statements have in common.</summary>
internal sealed class PostgreSqlQueries(PostgreSqlDialect dialect)
{
    private readonly Provider _provider = dialect.Provider;

    public static string Milliseconds(TimeSpan time) =>
        Math.Ceiling(time.TotalMilliseconds).ToString(CultureInfo.InvariantCulture);

    /// <summary>An array of tables or sequences under their old names, with null for each that is missing.</summary>
    public string ArrayOf(IEnumerable<TableChange> tables) =>
        $"ARRAY[{string.Join(",\n    ", tables.Select(OidOf).Chunk(3).Select(line => string.Join(", ", line)))}]";

    public string OidOf(TableChange table) => $"to_regclass({_provider.Literal(table.Old.QuotedBy(_provider))})";

    public string FindObjects(string wanted) => dialect.Files.Fill("FindObjects", ("wanted", wanted));

    public string FindGeneratedNames(string rows) => dialect.Files.Fill("GeneratedNames", ("names", rows));

    /// <summary>A row for finding a name before the migration has run.</summary>
    public string?[] RowBefore(GeneratedName name) =>
        [name.Table.Old.QuotedBy(_provider), name.Column.Old, name.Label, name.Old, name.New];

    /// <summary>The same, once tables and columns are renamed.</summary>
    public string?[] RowAfter(GeneratedName name) =>
        [name.Table.New!.QuotedBy(_provider), name.Column.New, name.Label, name.Old, name.New];

    /// <summary>A statement that fails with the table that is locked, and the oldest backend that has it.</summary>
    /// <param name="condition">On the rows of <c>pg_locks</c>.</param>
    /// <param name="table">An expression for the table's name, if the backend has just gone.</param>
    /// <param name="remedy">Whole sentences.</param>
    public string TimeOut(string condition, string table, string remedy) =>
        dialect.Files.Fill(
            "TimeOut",
            ("condition", condition),
            ("table", table),
            ("remedy", _provider.Literal($". {remedy}"))
        );
}
