using System.Text.RegularExpressions;
using EFCore.KeyConventions.Migrations.Generating;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Queries for what would fail midway, where there is no transaction to roll back.</summary>
internal sealed partial class MySqlRefusals(MySqlFamilyDialect dialect, Outline outline)
{
    /// <summary>Those that concern this migration, each as more rows for Problems.sql.</summary>
    public IEnumerable<string> Queries() =>
        ((string?[])[TakenNames(), ZeroDates(), RowSizes(), BlockingChecks()]).OfType<string>();

    private string? TakenNames()
    {
        var freed = outline.Objects.Select(item => NameOf(item, item.Old)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var rows = outline
            .Objects.Where(item =>
                item
                    is
                {
                    New: not null,
                    Cover: { Kind: not (ConstraintKind.PrimaryKey or ConstraintKind.Check), Columns.Count: > 0 }
                }
            )
            .Where(item => !freed.Contains(NameOf(item, item.New)))
            .Select(item =>
                new[] { item.Table.Old.Name, item.Cover.Description, string.Join(',', item.Cover.Columns), item.New }
            )
            .ToList();
        return rows.Count == 0
            ? null
            : dialect.Files.Fill(
                "TakenNames",
                ("wanted", dialect.Rows(4, rows)),
                ("indexes", dialect.Files.Fill("PresentIndexes")),
                ("foreign_keys", dialect.Files.Fill("PresentForeignKeys"))
            );

        static string NameOf(ObjectChange item, string? name) =>
            item.Cover.IsIndexed ? $"{item.Table.Old.Name}.{name}" : $"{name}";
    }

    private string? ZeroDates()
    {
        var altered = outline
            .Tables.Where(table => table.Columns.Any())
            .Union(outline.Objects.Select(item => item.Table))
            .Where(table => table.New is not null)
            .ToList();
        return altered.Count == 0
            ? null
            : dialect.Files.Fill(
                "ZeroDates",
                ("altered", dialect.Rows(1, altered.Select(table => new[] { table.Old.Name }), "name"))
            );
    }

    // A table that also loses columns may have the room.
    private string? RowSizes()
    {
        var rows = (
            from table in outline.Tables
            where table.New is not null && table.DroppedColumns.Count == 0
            from column in table.Columns
            where column.Old is null
            let type = StoreType()
                .Match(outline.Model?.FindTable(table.New!.Name, null)?.FindColumn(column.New!)?.StoreType ?? "")
            where type.Success
            select new[]
            {
                table.Old.Name,
                column.New,
                type.Groups[1].Value.ToLowerInvariant(),
                "0" + type.Groups[2].Value,
            }
        ).ToList();
        return rows.Count == 0 ? null : dialect.Files.Fill("RowSizes", ("added", dialect.Rows(4, rows)));
    }

    private string? BlockingChecks()
    {
        if (dialect.SqlOnRename != SqlOnRename.Blocks)
        {
            return null;
        }

        var checks = outline
            .Objects.Where(item => item is { New: null, Cover.Kind: ConstraintKind.Check })
            .Select(item => $"{item.Table.Old.Name}.{item.Old}");
        var columns = outline.Tables.SelectMany(table =>
            table.DroppedColumns.Select(column => $"{table.Old.Name}.{column}")
        );
        return dialect.Files.Fill(
            "BlockingChecks",
            ("dropped", dialect.Rows(1, checks.Concat(columns).Select(name => new[] { name }), "name"))
        );
    }

    [GeneratedRegex(@"^(\w+)(?:\((\d+))?")]
    private static partial Regex StoreType();
}
