namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Finds what the name of a table or an index means, and writes its new one.</summary>
internal sealed class TableResolver(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;
    private readonly Dictionary<string, Shape> _temporary = new(reader.Grammar.TableNames);

    /// <summary>The tables that the definition has named so far, and those whose rows it gets.</summary>
    public HashSet<Relation> Used => field ??= [.. Firing];

    /// <summary>Each name that has stood where a table does, known or not.</summary>
    public HashSet<string> Names { get; } = [];

    public List<Relation> Firing =>
        field ??= [
            .. reader
                .Subject.FiredBy.Select(table => reader.Catalog.Find(table.Schema, table.Name, []))
                .OfType<Relation>(),
        ];

    /// <summary>Notes a table that the routine creates or is given.</summary>
    public void AddTemporary(string name, Shape shape) => _temporary[name] = shape;

    /// <summary>The relation whose name starts at a position.</summary>
    public Relation? Find(int first, int? last = null)
    {
        var end = last ?? _tokens.LastOfName(first);
        var schema = end > first ? reader.NameAt(end - 2) : null;
        return _tokens[end].IsName ? reader.Catalog.Find(schema, reader.NameAt(end), reader.Subject.SearchPath) : null;
    }

    /// <summary>Reads a name where a table stands.</summary>
    public RowSource Read(int first, Scope scope)
    {
        var last = _tokens.LastOfName(first);
        var name = reader.NameAt(last);
        if (first == last && LocalNamed(_tokens[first - 1].Is("#") ? "#" + name : name, scope) is { } local)
        {
            return new RowSource(name, name, local);
        }

        Names.Add(name);
        if (_tokens[first - 1].Keyword is "#" or "@" || Find(first) is not { } found)
        {
            NoteUnknown(first, last);
            return new RowSource(name, name, Shape.Unknown());
        }

        var table = Rename(first, last, AsSeen(found));
        if (first == last && reader.Catalog.IsRenamed(table) && LocalNamed(table.NewName ?? "", scope) is not null)
        {
            reader.Review(last, $"it was {table.Name}, and a query or table of its own here has the new name too");
        }

        return new RowSource(name, table.NewName ?? name, new Shape(table.Columns)) { Table = table };
    }

    /// <summary>A table, or the view that has its name in this pass.</summary>
    public Relation AsSeen(Relation table) => table.IsServed && reader.IsBehindViews ? table.AsView() : table;

    /// <summary>Writes a table's new name, with its schema wherever the name alone would find something else.</summary>
    public Relation Rename(int first, int last, Relation table, bool isCarried = false)
    {
        Used.Add(table);
        if (table.NewName is null)
        {
            reader.Review(last, Reader.FateOf(table));
            return table;
        }

        var isRenamed = reader.Catalog.IsRenamed(table);
        if (!isRenamed && !table.IsShadowed)
        {
            return table;
        }

        var name = reader.Grammar.Write(table.NewName, _tokens[last]);
        var needsSchema = first < last ? table.Schema != table.NewSchema : table.IsShadowed || !IsFoundAlone(table);
        if (needsSchema && table.NewSchema is not null)
        {
            var schema = reader.Grammar.Write(table.NewSchema, _tokens[last]);
            reader.Edits.Replace(_tokens[Math.Max(first, last - 2)], _tokens[last], $"{schema}.{name}");
        }
        else
        {
            reader.Edits.Replace(_tokens[last], _tokens[last], name);
        }

        if (isRenamed && !isCarried && !reader.IsCarried(table))
        {
            reader.Edits.UsesOld(table.Name);
        }

        return table;
    }

    /// <summary>Notes something that a view cannot do in a table's place.</summary>
    public void Needs(Relation? table, string what) => RefuseView(table, name => Causes.NeedsTable(what, name));

    public void RefuseView(Relation? table, Func<string, string> cause)
    {
        if (table is not null && (table.IsShadowed || (table.IsServed && reader.IsBehindViews)))
        {
            reader.Edits.Breaks(cause(table.Name));
        }
    }

    /// <summary>Reads the name of an index or constraint. No database carries a new one into a text.</summary>
    public void ReadIndex(int i, Relation? table, Func<string, string> cause)
    {
        var name = reader.NameAt(i);
        var fates = reader
            .Catalog.EndingNamed(name)
            .Where(ending => table is null || (ending.Table.Schema, ending.Table.Name) == (table.Schema, table.Name))
            .ToList();
        if (fates.Count == 0)
        {
            return;
        }

        var (old, newName) = fates[0].Table.EndingNames.First(ending => reader.IsColumnName(ending.Old, name));
        if (newName is null || fates.Exists(fate => fate.New != newName))
        {
            reader.Review(i, newName is null ? $"{old} is dropped" : $"several tables have {old}", cause(old));
        }
        else if (!reader.IsColumnName(old, newName))
        {
            reader.Rename(i, newName, old: null);
            reader.Edits.Breaks(cause(old));
        }
    }

    /// <summary>Marks a name that may be a changed table, in a place that no reader understands.</summary>
    public void Suspect(int i)
    {
        if (reader.Catalog.Named(reader.NameAt(i)).FirstOrDefault(reader.Catalog.IsChanged) is not { } table)
        {
            return;
        }

        Used.Add(table);
        if (reader.Catalog.IsRenamed(table))
        {
            reader.Review(i, Reader.FateOf(table));
        }
    }

    // The caller's search path may lead to any schema.
    private void NoteUnknown(int first, int last)
    {
        if (first == last && reader.Language == Language.PostgreSql)
        {
            var tables = reader.Catalog.Named(reader.NameAt(last)).Select(AsSeen);
            if (tables.FirstOrDefault(reader.Catalog.IsChanged) is { } table)
            {
                reader.Review(last, $"it may be {table.Schema}.{table.Name}, which changes");
            }
        }
    }

    private bool IsFoundAlone(Relation table) =>
        reader.Catalog.FindAfterwards(table.NewName!, reader.Subject.SearchPath)?.NewSchema == table.NewSchema;

    private Shape? LocalNamed(string name, Scope scope) =>
        scope
            .Chain.SelectMany(level => level.CommonTables)
            .Where(common => reader.IsTableName(common.Name, name))
            .Select(common => common.Shape)
            .FirstOrDefault()
        ?? _temporary.GetValueOrDefault(name);
}
