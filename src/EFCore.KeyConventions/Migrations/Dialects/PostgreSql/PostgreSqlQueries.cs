using System.Globalization;
using System.Text.Json.Nodes;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>The queries that the check and the migration's own statements have in common.</summary>
internal sealed class PostgreSqlQueries(PostgreSqlDialect dialect)
{
    private readonly Provider _provider = dialect.Provider;

    public static string Milliseconds(TimeSpan time) =>
        Math.Ceiling(time.TotalMilliseconds).ToString(CultureInfo.InvariantCulture);

    public string FindObjects(string wanted) => dialect.Files.Fill("FindObjects", ("wanted", wanted));

    /// <param name="outline">The migration.</param>
    /// <param name="isAfterRenames">Whether the tables and columns have their new names when it runs.</param>
    public string GeneratedNames(Outline outline, bool isAfterRenames)
    {
        var rows = RenamedTables(outline)
            .Select(table =>
            {
                var columns = table
                    .Columns.Where(column => column.Action == "rename")
                    .Select(column =>
                        KeyValuePair.Create(
                            isAfterRenames ? column.New! : column.Old!,
                            (JsonNode?)new JsonArray(column.Old, column.New)
                        )
                    );
                var relation = (isAfterRenames ? table.New! : table.Old).QuotedBy(_provider);
                return new[] { relation, table.Old.Name, table.New!.Name, new JsonObject(columns).ToJsonString() };
            });
        var sequences = (outline.Model?.Sequences ?? []).Select(sequence => sequence.Name);
        return dialect.Files.Fill(
            "GeneratedNames",
            ("renamed", dialect.Rows(4, rows)),
            ("model_sequences", _provider.Literal(SqlDialect.ListOf(sequences)))
        );
    }

    public static IEnumerable<TableChange> RenamedTables(Outline outline) =>
        outline.Tables.Where(table =>
            table.IsChanged && (table.IsRenamed || table.Columns.Any(column => column.Action == "rename"))
        );

    /// <summary>A statement that fails with the table that is locked, and the oldest backend that has it.</summary>
    /// <param name="condition">On the rows of <c>pg_locks</c>.</param>
    /// <param name="table">An expression for the table's name, if the backend has just gone.</param>
    public string TimeOut(string condition, string table) =>
        dialect.Files.Fill("TimeOut", ("condition", condition), ("table", table));
}
