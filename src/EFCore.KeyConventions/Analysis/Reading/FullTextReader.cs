namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads SQLite's <c>USING fts5(title, content='Posts', content_rowid='Id')</c>.</summary>
/// <remarks>SQLite carries no rename into those options. Any other kind of virtual table stays unread.</remarks>
internal sealed class FullTextReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    public void Read(Part part)
    {
        if (_tokens.Word(part.Start + 1) is not ("fts4" or "fts5"))
        {
            return;
        }

        reader.MarkAsRead(_tokens.All);
        var items = _tokens.Items(_tokens.Inside(part.Start + 2));
        var content = items.Find(item => OptionOf(item) == "content").End - 1;
        if (reader.Catalog.Find(null, _tokens[content].Content, []) is not { NewName: { } newName } table)
        {
            return;
        }

        if (reader.Catalog.IsRenamed(table))
        {
            reader.RenameInString(content, newName, table.Name);
        }

        foreach (var item in items.Where(item => OptionOf(item) is null or "content_rowid"))
        {
            var name = OptionOf(item) is null ? item.Start : item.End - 1;
            var column = table.Columns.FirstOrDefault(column => reader.IsColumnName(column.Old, _tokens[name].Content));
            if (column is null || !reader.Catalog.Ends(column))
            {
                continue;
            }

            // The full-text table's own columns must have the content's names, and queries use them too.
            if (OptionOf(item) is null || column.New is null)
            {
                reader.Review(name, column.Fate);
                continue;
            }

            reader.RenameInString(name, column.New, $"{table.Name}.{column.Old}");
        }
    }

    private string? OptionOf(Part item) => _tokens[item.Start + 1].Is("=") ? _tokens.Word(item.Start) : null;
}
