using System.Data.Common;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>What SQLite's catalog says against a migration.</summary>
internal sealed class SqliteInspector(SqliteDialect dialect, MigrationChanges changes, StoredMigration migration)
    : Inspector(dialect, changes, migration)
{
    private (string, string) IsAuditTrigger => ("is_audit_trigger", Files.Fill("IsAuditTrigger"));

    private (string, string) ViewsOfOurs => ("own_views", dialect.List(OwnViews().Select(view => view.Name)));

    public override string TextsQuery() => Files.Fill("Texts", IsAuditTrigger, ViewsOfOurs);

    public override string WriteScriptCheck((string, string)[] placeholders, bool isInsideBlock) =>
        Files.Fill("Check", placeholders);

    public override string ProblemsQuery()
    {
        var freed = FreedNames().ToLookup(name => name.Table, name => name.Name);
        return Files.Fill("Problems", ("changes", Rows(NameChanges(), 4, RowOf)), ("losses", Losses()));

        string?[] RowOf((string Action, TableChange Table, ColumnChange? Column, string? NewName) change)
        {
            var (action, table, column, newName) = change;
            var isFreed = freed[column is null ? null : table.Old].Contains(newName, Grammar.TableNames!);
            return [action, table.Old.Name, column?.Old ?? column?.New, isFreed ? null : newName];
        }
    }

    public override string RowsForGuard() => Losses();

    public override string EndingNamesQuery() =>
        Files.Fill(
            "EndingNames",
            ("numbered", NumberedTables()),
            ("indexes", Files.Fill("FindIndexes", ("wanted", Wanted(EndingObjects))))
        );

    public override string RelationsQuery() => Files.Fill("Relations", ("numbered", NumberedTables()), ViewsOfOurs);

    public override async Task<List<Dependent>> ReadDependentsAsync(Session session) =>
        (await session.ReadAsync(TextsQuery()).ConfigureAwait(false)).ConvertAll(row =>
            DependentOf(row[0]!, row[1]!, row[2]!, table: row[3]!)
        );

    // SQLite refuses every rename while any view is broken, unless that view only calls an unknown function.
    public override async Task<List<Obstacle>> TryStatementsAsync(List<Dependent> dependents, Session session)
    {
        var broken = new List<Obstacle>();
        var renames = NameChanges().Any(change => change.Action != "add");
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
        var mapped = Changes.Model?.Views.FirstOrDefault(view => Grammar.TableNames.Equals(view.Name, name));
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
        return new Dependent(subject, (sql, _) =>
            [new($"{sql}{(sql.Split('\n')[^1].Contains("--", StringComparison.Ordinal) ? "\n" : "")};{rebuild}")]
        )
        {
            Drop = $"DROP {kind.Split(' ')[^1].ToUpperInvariant()} IF EXISTS {Provider.Quote(name)};",
        };
    }

    private string Losses()
    {
        var tables = Changes.Tables.FindAll(table => table.Known.Count > 0);
        if (tables.Count == 0)
        {
            return "";
        }

        var dropped = Changes.Objects.Where(item => item is { New: null, Signature.Columns.Count: > 0 });
        var copied = tables.Where(table => table.IsCopied).Select(table => table.Old.Name).ToList();
        var known = tables.SelectMany(table => table.Known.Select(part => new[] { table.Old.Name, part }));
        var ofCopies =
            copied.Count == 0
                ? ""
                : "\n" + Files.Fill("CopyLosses", ("copied", Rows(copied, 1, name => [name])), IsAuditTrigger);
        return "\n"
            + Files.Fill(
                "Losses",
                ("known", dialect.Rows(2, known)),
                ("copied_tables", dialect.List(copied)),
                ("dropped_indexes", dialect.List(dropped.Select(item => item.Old!.ToLowerInvariant()))),
                ("of_copies", ofCopies)
            );
    }
}
