namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads the statements that are no queries. In all but the simplest, an old name is left for review.</summary>
internal sealed class OtherStatementReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;
    private readonly Scope _scope = new(null);

    public void Read(Part part)
    {
        var verb = _tokens.Word(part.Start);
        var first = _tokens.Skip(
            part.From(part.Start + 1),
            "temp",
            "temporary",
            "unlogged",
            "table",
            "tables",
            "only",
            "constraints",
            "index",
            "concurrently",
            "if",
            "not",
            "exists",
            "#"
        );
        var subject = _tokens.Find(part.Until(first), "table", "index", "constraints");
        var query = _tokens.Find(
            part.From(first + 1),
            i => _tokens.Word(i) is "select" or "with" && !_tokens[i + 1].Is("(")
        );
        switch (verb, subject < first ? _tokens.Word(subject) : "")
        {
            case ("truncate" or "lock" or "analyze" or "optimize" or "reindex", "table" or "")
                when _tokens.Find(part, "(") == part.End:
                ReadTables(part.From(first), needsTable: verb == "lock" ? null : verb.ToUpperInvariant());
                break;
            case ("set", "constraints") or ("reindex", "index"):
                _tokens
                    .Items(part.From(first))
                    .ForEach(item => reader.Tables.ReadIndex(_tokens.LastOfName(item.Start), null, Causes.NamesObject));
                break;
            case ("create", "table") when query < part.End:
                var rows = reader.Queries.ReadAsTable(
                    part.From(query),
                    _scope,
                    _tokens[first + 1].Is("(") ? _tokens.Inside(first + 1) : null
                );
                Star.KeepCount(rows);
                rows.Columns.ForEach(column => column.KeepName());
                rows.Stars.ForEach(star => star.KeepNames(_ => true));
                AddTable(first, rows);
                break;
            case ("create", "table") when _tokens[first + 1].Is("("):
                Suspect(part.From(first + 1));
                AddTable(first, Shape.Unknown());
                break;
            default:
                Suspect(part);
                break;
        }
    }

    private void ReadTables(Part list, string? needsTable)
    {
        foreach (var item in _tokens.Items(list))
        {
            var source = reader.Tables.Read(_tokens.Skip(item, "only"), _scope);
            if (needsTable is not null)
            {
                reader.Tables.Needs(source.Table, needsTable);
            }
        }
    }

    private void AddTable(int i, Shape shape)
    {
        var name = reader.NameAt(_tokens.LastOfName(i));
        if (reader.Catalog.Named(name).Any(reader.Catalog.IsChanged))
        {
            Suspect(new Part(i, _tokens.LastOfName(i) + 1));
        }

        reader.Tables.AddTemporary(_tokens[i - 1].Is("#") ? "#" + name : name, shape);
    }

    private void Suspect(Part part)
    {
        var names = Enumerable
            .Range(part.Start, part.End - part.Start)
            .Where(i => _tokens[i].IsName && !reader.Grammar.IsReserved(_tokens.Word(i)))
            .ToList();
        var tables = names.SelectMany(i => reader.Catalog.Named(reader.NameAt(i))).ToList();
        var columns = tables
            .SelectMany(table => table.Columns.Where(reader.Catalog.Ends))
            .ToLookup(column => column.Old!, reader.Grammar.ColumnNames);
        foreach (var i in names)
        {
            reader.Tables.Suspect(i);
            reader.Tables.ReadIndex(i, null, Causes.NamesObject);
            if (columns[reader.NameAt(i)].FirstOrDefault() is { } column)
            {
                reader.Review(i, Reader.FateOf(column));
            }

            // A copy of a table's definition, or of its rows.
            var copied = _tokens.Word(i - 1) is "like" or "copy" ? reader.Tables.Find(i) : null;
            if (copied is not null && copied.Columns.Any(other => other.Old is null || reader.Catalog.Ends(other)))
            {
                reader.Review(_tokens.LastOfName(i), "its columns change", Causes.CountsOnColumns(copied.Name));
            }
        }
    }
}
