using EFCore.KeyConventions.Analysis.Reading;

namespace EFCore.KeyConventions.Analysis;

/// <summary>Says whether a view, trigger or routine survives a migration, and writes it so that it does.</summary>
/// <remarks>
/// Each name is looked up twice, as the database is and as it will be. Where it would come to mean something else, the
/// text is changed so that it does not. Where that cannot be done with certainty, the place is marked.
/// </remarks>
internal static class Analyser
{
    public static Assessment Assess(SqlObject subject, Catalog catalog)
    {
        try
        {
            // Whatever works through the views under the old names is left alone until they go.
            var behindViews = catalog.HasServedTables ? Read(subject, catalog, isBehindViews: true).Edits : null;
            if (behindViews?.Verdict == Verdict.Unaffected)
            {
                return new Assessment(Verdict.Unaffected, [], subject.Text);
            }

            var edits = Read(subject, catalog, isBehindViews: false).Edits;
            return new Assessment(edits.Verdict, edits.CausesWith(behindViews), edits.Apply(subject.Text));
        }
        catch (InsufficientExecutionStackException)
        {
            const string Cause = "it is nested too deeply to be read";
            return new Assessment(Verdict.NeedsReview, [Cause], $"/* REVIEW: {Cause} */ {subject.Text}");
        }
    }

    /// <summary>Whether it runs SQL that it puts together, which no reader of its text can see whole.</summary>
    public static bool BuildsSql(SqlObject subject, Grammar grammar) =>
        DynamicSql.MayBeIn(subject.Text) && DynamicSql.IsBuiltFromPieces(Tokens.Of(subject, grammar), grammar);

    /// <summary>The names of the tables and views that it reads or writes.</summary>
    public static IEnumerable<string> TablesNamedBy(SqlObject subject, Catalog catalog) =>
        Read(subject, catalog, isBehindViews: false).Tables.Names;

    private static Reader Read(SqlObject subject, Catalog catalog, bool isBehindViews)
    {
        var reader = new Reader(subject, catalog, isBehindViews);
        new HeadingReader(reader).Read();
        reader.Records.Resolve();
        new StringRules(reader).Apply();
        return reader;
    }
}
