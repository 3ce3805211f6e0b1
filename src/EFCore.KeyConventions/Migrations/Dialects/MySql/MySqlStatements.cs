using EFCore.KeyConventions.Databases;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>
/// Statements that depend on the database's state. Only stored programs have IF, so they are chosen as text.
/// </summary>
/// <remarks>A variable's name is quoted, or Oracle's driver takes it for a parameter.</remarks>
internal static class MySqlStatements
{
    public const string Step = "@`step`";

    public const string RunStep = $"PREPARE step FROM {Step}; EXECUTE step; DEALLOCATE PREPARE step;";

    /// <summary>Runs one statement if a condition holds. Each of its clauses gets a line.</summary>
    public static string RunIf(Provider provider, string condition, params string[] clauses)
    {
        var literals = string.Join(",\n    ", clauses.Select(clause => provider.Literal(clause.Trim().TrimEnd(';'))));
        var statement = clauses.Length == 1 ? literals : $"CONCAT_WS(', ', {literals})";
        return $"SET {Step} = IF({condition},\n    {statement}, 'DO 0');\n{RunStep}";
    }

    /// <summary>Runs the statements that a query gives. There are at most <paramref name="count"/> of them.</summary>
    public static string RunEach(SqlDialect dialect, string purpose, string query, int count)
    {
        var steps = Enumerable
            .Range(1, count)
            .Select(i =>
                $"SET {Step} = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', {i}), x'00', -1); PREPARE step FROM {Step}; EXECUTE step;"
            );
        return dialect.Files.Fill(
            "RunEach",
            ("purpose", purpose),
            ("statements", query),
            ("steps", string.Join('\n', steps))
        );
    }

    public static string HasTable(Provider provider, string table) =>
        Has(provider, "tables", table, "table_type <> 'VIEW'");

    public static string HasColumn(Provider provider, string table, string column) =>
        Has(provider, "columns", table, $"column_name = {provider.Literal(column)}");

    public static string HasIndex(Provider provider, string table, string index) =>
        Has(provider, "statistics", table, $"index_name = {provider.Literal(index)}");

    public static string HasConstraint(Provider provider, string table, string name) =>
        Has(provider, "table_constraints", table, $"constraint_name = {provider.Literal(name)}");

    public static string IsKey(Provider provider, string table, string column) =>
        Has(provider, "statistics", table, $"index_name = 'PRIMARY' AND column_name = {provider.Literal(column)}");

    public static string LeadsOneIndex(Provider provider, string table, string column) =>
        Has(
            provider,
            "statistics",
            table,
            $"seq_in_index = 1 AND column_name = {provider.Literal(column)} HAVING COUNT(*) = 1"
        );

    private static string Has(Provider provider, string view, string table, string condition) =>
        $"EXISTS (SELECT 1 FROM information_schema.{view} WHERE table_schema = DATABASE() AND table_name = "
        + $"{provider.Literal(table)} AND {condition})";
}
