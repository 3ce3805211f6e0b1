using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Generating;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>Writes the check at the start of a script, which gives one message for all that it finds.</summary>
internal sealed class ScriptCheck(Inspector inspector, SqlDialect dialect)
{
    private readonly MigrationChanges _changes = inspector.Changes;

    /// <summary>For EF's scripts, which are written without a database and so must ask everything.</summary>
    public string Write(bool isInsideBlock)
    {
        var problems = inspector.ReadsCatalog ? inspector.ProblemsQuery() + Dependents() : null;
        return Write(problems, Wording.OfLibrary, isInsideBlock);
    }

    /// <summary>For the tool's script, which asks only whether the database has changed since it was read.</summary>
    public string WriteGuard(KnownDatabase known)
    {
        var tables = _changes.Tables.Where(table => table.IsChanged).Select(table => table.Old.Name.ToLowerInvariant());
        var problems = dialect.Files.Fill(
            "Guard",
            ("names", dialect.Rows(4, GuardedNames())),
            ("tables", dialect.Rows(1, tables.Select(name => new[] { name })))
        );
        var guard = Write(problems + inspector.RowsForGuard(), known.Wording, isInsideBlock: false);
        return known.Stop is null
            ? guard
            : $"{guard}\n\n-- This was in the way when the script was written.\n{dialect.StopSql("SELECT 1", known.Stop)}";
    }

    private string Write(string? problems, Wording wording, bool isInsideBlock)
    {
        var duplicates = inspector.FindsDuplicatesApart ? inspector.StopsAtDuplicates(wording) : [];
        if (problems is null)
        {
            return string.Join('\n', duplicates.DefaultIfEmpty("DO 0;"));
        }

        problems += inspector.FindsDuplicatesApart ? "" : inspector.DuplicateRows();
        var possible = Enum.GetValues<Problem>()
            .Where(problem => problems.Contains($"'{problem}'", StringComparison.Ordinal));
        (string, string)[] placeholders =
        [
            ("problems", problems),
            (
                "wording",
                dialect.Rows(
                    3,
                    possible.Select(problem => new[] { $"{problem}", Wording.Intro(problem), wording.Remedy(problem) })
                )
            ),
            ("accepted", dialect.List(inspector.Migration.Accepted.Order(StringComparer.Ordinal))),
            ("between_names", dialect.Provider.Literal(wording.BetweenNames)),
        ];
        return string.Join('\n', duplicates.Prepend(inspector.WriteScriptCheck(placeholders, isInsideBlock)));
    }

    /// <summary>The rule of <see cref="Analysis.WordRule"/>, in SQL.</summary>
    private string Dependents()
    {
        var words = dialect.Rows(
            2,
            inspector
                .StopWords()
                .Select(name => new[] { name, null })
                .Concat(inspector.OldColumns().Select(name => new[] { name, "column" }))
        );
        var owned = inspector.NamesOnChangedTables() is { } names ? $"\nUNION ALL\n{names}" : "";

        var accepted = dialect.List(inspector.Migration.Accepted.Order(StringComparer.Ordinal));
        return "\n"
            + dialect.Files.Fill(
                "Dependents",
                ("stop_words", words),
                ("owned_names", owned),
                ("texts", inspector.TextsQuery()),
                ("accepted", accepted)
            );
    }

    /// <summary>Each name that must be there or must be free: the problem if it is not, its kind, its table and itself.</summary>
    private IEnumerable<string?[]> GuardedNames()
    {
        // A table is there if one of its columns is.
        foreach (var table in _changes.Tables.Concat(_changes.Sequences))
        {
            if (table.Columns.All(column => column.Old is null))
            {
                yield return [nameof(Problem.Missing), "table", dialect.NameInQuery(table.Old), null];
            }
        }

        var freed = inspector.FreedNames().Select(name => (name.Table, name.Name.ToLowerInvariant())).ToHashSet();
        foreach (var (_, table, column, newName) in inspector.NameChanges())
        {
            var (kind, relation) = (column is null ? "table" : "column", dialect.NameInQuery(table.Old));
            if (column?.Old is not null)
            {
                yield return [nameof(Problem.Missing), kind, relation, column.Old];
            }

            if (column is null && (!freed.Contains((null, newName!.ToLowerInvariant())) || IsOtherName(table)))
            {
                yield return [nameof(Problem.NameTaken), kind, dialect.NameInQuery(table.New!), null];
            }
            else if (
                column is not null
                && newName is not null
                && !freed.Contains((table.Old, newName.ToLowerInvariant()))
            )
            {
                yield return [nameof(Problem.NameTaken), kind, relation, newName];
            }
        }

        var freedObjects = _changes.Objects.Select(item => item.Old).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var item in _changes.Objects.Where(item => item.New is not null && !freedObjects.Contains(item.New)))
        {
            yield return
            [
                nameof(Problem.NameTaken),
                item.Signature.IsIndexed ? "index" : "constraint",
                dialect.NameInQuery(item.Table.Old),
                item.New,
            ];
        }
    }

    // Where names have a case, another table can take the name "post" while "Post" is there.
    private bool IsOtherName(TableChange table) =>
        table.Old.Name.Equals(table.New!.Name, StringComparison.OrdinalIgnoreCase)
        && !inspector.Grammar.TableNames.Equals(table.Old.Name, table.New.Name);
}
