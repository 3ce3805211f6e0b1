using System.Text.Json.Nodes;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Creates and drops compatibility views, with their tables' owners and grants.</summary>
internal sealed class PostgreSqlOldViews(PostgreSqlDialect dialect, PostgreSqlBlocks blocks, MigrationChanges changes)
{
    private readonly Provider _provider = dialect.Provider;
    private readonly HashSet<TableName> _replaced = [.. changes.DroppedViews.Intersect(changes.CreatedViews)];

    public SqlOperation Create(List<OldView> views) =>
        blocks.Over("Creates the compatibility views.", "CreateOldViews", views.ConvertAll(RowOf), Values);

    public IEnumerable<MigrationOperation> Drop(List<TableName> views)
    {
        if (views.FindAll(_replaced.Contains) is [_, ..] replaced)
        {
            yield return blocks.Once(
                "Notes the names under which these views serve their columns.",
                "NoteServedColumns",
                ("views", dialect.List(replaced.Select(view => view.QuotedBy(_provider))))
            );
        }

        yield return Operations.Sql(
            $"DROP VIEW IF EXISTS {string.Join(",\n    ", views.Select(view => view.QuotedBy(_provider)))};"
        );
        var unneeded = views.Select(view => view.Schema).Except(changes.ViewsAfter.Select(view => view.Schema));
        foreach (var schema in unneeded.OfType<string>().Select(_provider.Quote))
        {
            yield return blocks.Once(
                "Drops the schema if it was created for those views.",
                "DropOldSchema",
                ("name", _provider.Literal(schema)),
                ("schema", schema)
            );
        }
    }

    private (string, string)[] Values(string rows)
    {
        var hasOwnSchema = changes.ViewsAfter.Exists(view => view.Schema != view.Table.Schema);
        return
        [
            ("rows", _replaced.Count == 0 ? rows : "\n" + dialect.Files.Fill("KeepServedColumns", ("rows", rows))),
            ("own_schema", hasOwnSchema ? dialect.Files.Fill("CreateOldSchema") + "\n" : ""),
            ("admitted", hasOwnSchema ? dialect.Files.Fill("AdmittedRoles") : "coalesce(grantee) AS admitted"),
        ];
    }

    private string?[] RowOf(OldView view)
    {
        var names = new JsonObject(
            view.Differences.Select(pair => KeyValuePair.Create(pair.Column, (JsonNode?)pair.Old))
        );
        return
        [
            _provider.Quote(view.Table),
            view.Schema,
            view.Name,
            names.ToJsonString(),
            view.Columns.ContainsKey("xmin") ? ", xmin" : "",
        ];
    }
}
