using EFCore.KeyConventions.Analysis.Reading;

namespace EFCore.KeyConventions.Analysis;

/// <summary>Says whether a view, trigger or routine survives a migration, and writes it so that it does.</summary>
/// <remarks>
/// The readers know a short list of forms. In those, they look each name up before and after the migration, and edit
/// the text to keep its meaning. Whatever they have not read needs review if it touches a changed table.
/// </remarks>
internal static class Analyser
{
    public static Assessment Assess(SqlObject subject, Catalog catalog)
    {
        try
        {
            // Whatever works through the compatibility views is left alone until they are dropped.
            // An object that the database keeps parsed stays with the table itself.
            var usesViews = catalog.HasServedTables && !subject.IsParsed;
            var behindViews = usesViews ? Read(subject, catalog, isBehindViews: true).Edits : null;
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

    /// <summary>Whether it runs SQL that it puts together from pieces.</summary>
    public static bool BuildsSql(SqlObject subject, Grammar grammar) =>
        DynamicSql.MayBeIn(subject.Text) && DynamicSql.IsBuiltFromPieces(Tokens.Of(subject, grammar), grammar);

    /// <summary>The names of the tables and views that it reads or writes.</summary>
    public static IEnumerable<string> TablesNamedBy(SqlObject subject, Catalog catalog) =>
        Read(subject, catalog, isBehindViews: false).Tables.Names;

    /// <summary>The changed table whose rows a PostgreSQL routine takes or returns, if there is one.</summary>
    public static Relation? RowTypeOf(SqlObject subject, Catalog catalog)
    {
        var reader = new Reader(subject, catalog, isBehindViews: false);
        new HeadingReader(reader).ReadSignature();
        return reader.RowType;
    }

    private static Reader Read(SqlObject subject, Catalog catalog, bool isBehindViews)
    {
        var reader = new Reader(subject, catalog, isBehindViews);
        new HeadingReader(reader).Read();
        var editsByReaders = reader.Edits.Count;
        new UnreadRules(reader).Apply();
        new StringRules(reader).Apply();

        // The database itself keeps the names in a parsed object right, but not its strings and whole rows.
        if (subject.IsParsed && reader.RowType is null && reader.Edits.Count == editsByReaders)
        {
            reader.Edits.Verdict = Verdict.Unaffected;
        }

        return reader;
    }
}
