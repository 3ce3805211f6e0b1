using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>Lists what the model knows of a table, in the phrases that Losses.sql makes from the real one.</summary>
/// <remarks>They are written into migrations, so they are a stored format.</remarks>
internal static class SqliteKnownParts
{
    public static void WriteOn(MigrationOperation operation, ITable table)
    {
        var keys = table
            .UniqueConstraints.Where(key => !key.GetIsPrimaryKey())
            .Select(key => Index("unique ", key.Columns, null));
        Write("Columns", table.Columns.SelectMany(PartsOf));
        Write("Indexes", table.Indexes.Select(Of).Concat(keys));
        Write(
            "ForeignKeys",
            table.ForeignKeyConstraints.SelectMany(key =>
                key.Columns.Select(column =>
                    $"{column.Name} references {key.PrincipalTable.Name}{Operations.OnDelete(key).ToLowerInvariant()}"
                )
            )
        );
        Write(
            "Clauses",
            UpTo("checks", table.CheckConstraints.Count())
                .Concat(UpTo("collations", table.Columns.Count(column => column.Collation is not null)))
        );

        void Write(string group, IEnumerable<string> parts) =>
            operation.With(MigrationAnnotations.Known + group, parts.ToArray() is [_, ..] list ? list : null);
    }

    public static void WriteOn(DropIndexOperation drop, ITableIndex index) =>
        drop.With(MigrationAnnotations.Known + "Indexes", new[] { Of(index) });

    private static string Of(ITableIndex index) =>
        Index(
            (index.IsUnique ? "unique " : "") + (index.Filter is null ? "" : "partial "),
            index.Columns,
            index.IsDescending
        );

    // An empty list means that all are descending.
    private static string Index(string kind, IReadOnlyList<IColumn> columns, IReadOnlyList<bool>? descending)
    {
        var parts = columns.Select(
            (column, i) =>
                column.Name
                + (column.Collation?.ToUpperInvariant() is null or "BINARY" ? "" : $" collate {column.Collation}")
                + (descending is not null && (descending.Count == 0 || descending[i]) ? " desc" : "")
        );
        return $"{kind}index ({string.Join(", ", parts)})";
    }

    private static IEnumerable<string> PartsOf(IColumn column)
    {
        yield return column.Name;
        if (!column.IsNullable)
        {
            yield return $"{column.Name} not null";
        }

        if (column.DefaultValueSql is not null || column.TryGetDefaultValue(out _))
        {
            yield return $"{column.Name} default";
        }
    }

    // The database may have fewer than the model.
    private static IEnumerable<string> UpTo(string name, int most) =>
        Enumerable.Range(1, most).Select(count => $"{name}: {count}");
}
