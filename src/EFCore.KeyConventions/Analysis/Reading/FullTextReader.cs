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
        if (reader.Catalog.Find(null, _tokens[content].Content, []) is not { } table)
        {
            return;
        }

        if (reader.Catalog.IsRenamed(table))
        {
            WriteOption(content, table.NewName, table.Fate);
        }

        foreach (var item in items.Where(item => OptionOf(item) is null or "content_rowid"))
        {
            var name = OptionOf(item) is null ? item.Start : item.End - 1;
            var column = table.Columns.FirstOrDefault(column => reader.IsColumnName(column.Old, _tokens[name].Content));

            // The full-text table's own columns must have the names of the content's, and its queries use them too.
            if (column is not null && reader.Catalog.Ends(column))
            {
                WriteOption(name, OptionOf(item) is null ? null : column.New, column.Fate);
            }
        }
    }

    private string? OptionOf(Part item) => _tokens[item.Start + 1].Is("=") ? _tokens.Word(item.Start) : null;

    private void WriteOption(int i, string? newName, string fate)
    {
        if (newName is null)
        {
            reader.Review(i, fate);
            return;
        }

        reader.Edits.Replace(_tokens[i], _tokens[i], SqlToken.Literal(newName));
        reader.Edits.UsesOld(_tokens[i].Content);
    }
}
