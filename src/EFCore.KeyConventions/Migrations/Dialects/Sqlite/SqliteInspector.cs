using System.Data.Common;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>What SQLite's catalog says against a migration.</summary>
internal sealed class SqliteInspector(SqliteDialect dialect, Outline outline, StoredMigration migration)
    : Inspector(dialect, outline, migration)
{
    private (string, string) IsAuditTrigger => ("is_audit_trigger", Files.Fill("IsAuditTrigger"));

    private (string, string) ViewsOfOurs => ("own_views", Rows(OwnViews(), 1, view => [view.Name]));

    private string Texts => Files.Fill("Texts", IsAuditTrigger, ViewsOfOurs);

    public override string ScriptCheck() =>
        $"-- {Heading}\n"
        + Files.Fill(
            "Check",
            [
                .. MessageParts(),
                ("texts", Texts),
                ("duplicates", Duplicates(pair => $"EXISTS ({pair.Query(Provider)})")),
            ]
        );

    public override string Problems() =>
        Files.Fill(
            "Problems",
            (
                "changes",
                Rows(
                    Changes(),
                    4,
                    change =>
                        [change.Action, change.Table.Old.Name, change.Column?.Old ?? change.Column?.New, change.NewName]
                )
            ),
            ("freed", Rows(Freed(), 2, name => [name.Table?.Name, name.Name])),
            ("losses", Losses())
        );

    public override string EndingNames() =>
        Files.Fill(
            "EndingNames",
            ("numbered", Numbered()),
            ("indexes", Files.Fill("FindIndexes", ("wanted", Wanted(EndingObjects))))
        );

    public override string Relations() => Files.Fill("Relations", ("numbered", Numbered()), ViewsOfOurs);

    public override async Task<List<Dependent>> ReadDependentsAsync(Session session) =>
        (await session.ReadAsync(Texts).ConfigureAwait(false)).ConvertAll(row =>
            DependentOf(row[0]!, row[1]!, row[2]!, table: row[3]!)
        );

    // SQLite refuses every rename while any view is broken, unless that view only calls an unknown function.
    public override async Task<List<Obstacle>> TryAsync(List<Dependent> dependents, Session session)
    {
        var broken = new List<Obstacle>();
        var renames = Changes().Any(change => change.Action != "add");
        foreach (
            var view in dependents
                .Select(dependent => dependent.Definition)
                .Where(subject => renames && subject.Kind == "view")
        )
        {
            try
            {
                await session
                    .ReadAsync($"EXPLAIN SELECT * FROM {Provider.Quote(view.Name)}", most: 1)
                    .ConfigureAwait(false);
            }
            catch (DbException error)
            {
                var cause = error.Message.Split('\'', 2)[^1].TrimEnd('.', '\'');
                if (
                    cause.StartsWith("no such table", StringComparison.Ordinal)
                    || cause.Contains(" column", StringComparison.Ordinal)
                )
                {
                    broken.Add(
                        new Obstacle(
                            Problem.Refused,
                            null,
                            "anything beside the broken view",
                            view.Name,
                            $" ({cause}: repair it or drop it)"
                        )
                    );
                }
            }
        }

        return broken;
    }

    private Dependent DependentOf(string kind, string name, string text, string table)
    {
        var mapped = Outline.Model?.Views.FirstOrDefault(view => Grammar.TableNames.Equals(view.Name, name));
        var subject = new SqlObject(kind, name, text)
        {
            FiredBy = kind == "trigger" ? [(null, table)] : [],
            FollowingColumns = [.. (mapped?.Columns ?? []).Select(column => column.Name)],
        };

        // A text may end in a comment. A full-text table must read its content again.
        var rebuild =
            kind == "virtual table" && text.Contains("fts", StringComparison.OrdinalIgnoreCase)
                ? $"\nINSERT INTO {Provider.Quote(name)} ({Provider.Quote(name)}) VALUES ('rebuild');"
                : "";
        return new Dependent(
            subject,
            (sql, _) =>
                [new($"{sql}{(sql.Split('\n')[^1].Contains("--", StringComparison.Ordinal) ? "\n" : "")};{rebuild}")]
        )
        {
            Drop = $"DROP {kind.Split(' ')[^1].ToUpperInvariant()} IF EXISTS {Provider.Quote(name)};",
        };
    }

    private string Losses()
    {
        var tables = Outline.Tables.FindAll(table => table.Known.Count > 0);
        var dropped = Outline.Objects.Where(item => item is { New: null, Cover.Columns.Count: > 0 });
        return tables.Count == 0
            ? ""
            : "\n"
                + Files.Fill(
                    "Losses",
                    ("copied", Rows(tables.Where(table => table.IsCopied), 1, table => [table.Old.Name])),
                    ("dropped_indexes", Rows(dropped, 2, item => [item.Table.Old.Name, item.Old])),
                    (
                        "known",
                        Rows(
                            tables.SelectMany(table => table.Known.Select(part => new[] { table.Old.Name, part })),
                            2,
                            row => row
                        )
                    ),
                    IsAuditTrigger
                );
    }
}
