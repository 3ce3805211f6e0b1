namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Finds what the name of a table or an index means, and writes its new name.</summary>
internal sealed class TableResolver(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;
    private readonly Catalog _catalog = reader.Catalog;

    /// <summary>The tables that the definition has named so far, and those that fire it.</summary>
    public HashSet<Relation> Used => field ??= [.. Firing];

    /// <summary>Each name that has stood where a table does, known or not.</summary>
    public HashSet<string> Names { get; } = [];

    /// <summary>Whether one of those names is not in the catalog.</summary>
    public bool HasUnknown { get; private set; }

    public List<Relation> Firing =>
        field ??= [
            .. reader.Subject.FiredBy.Select(table => _catalog.Find(table.Schema, table.Name, [])).OfType<Relation>(),
        ];

    /// <summary>The renamed or removed columns that a name may mean. SQL in a string can reach any table.</summary>
    public IEnumerable<Column> EndingColumns(string name) =>
        _catalog
            .EndingColumns(name)
            .Where(item => reader.RunsStrings || Used.Contains(item.Table))
            .Select(item => item.Column);

    /// <summary>The relation that a name such as <c>schema.table</c> means. One of three parts is not followed.</summary>
    public Relation? Find(int first, int last)
    {
        var schema = last > first ? reader.NameAt(first) : null;
        var isFollowed = _tokens[last].IsName && last - first is 0 or 2;
        return isFollowed ? _catalog.Find(schema, reader.NameAt(last), reader.Subject.SearchPath) : null;
    }

    public Shape? FindCommon(string name, Scope scope) =>
        scope
            .Chain.Select(level => level.CommonTables.FindLast(common => reader.IsTableName(common.Name, name)).Shape)
            .FirstOrDefault(shape => shape is not null);

    /// <summary>Reads a name where a table stands.</summary>
    public RowSource Read(int first, Scope scope)
    {
        var last = _tokens.LastOfName(first);
        var name = reader.NameAt(last);
        var common = first == last ? FindCommon(name, scope) : null;
        if (common is not null || _tokens[first - 1].Keyword is "#" or "@")
        {
            reader.MarkAsRead(last);
            return new RowSource(name, name, common ?? Shape.Unknown);
        }

        Names.Add(name);
        if (Find(first, last) is not { } found)
        {
            // Only in MySQL is it certain that this is another table. Elsewhere the caller's search path decides.
            HasUnknown = true;
            reader.MarkAsRead(new Part(first, reader.Language == Language.MySql ? last + 1 : last));
            return new RowSource(name, name, Shape.Unknown);
        }

        var table = Rename(first, last, AsSeen(found));
        var isRewritten = _catalog.IsRenamed(table) || (reader.Grammar.CarriesRenames && table.Name != table.NewName);
        var newName = isRewritten ? table.NewName ?? name : name;
        return new RowSource(name, newName, new Shape(table.Columns)) { Table = table };
    }

    /// <summary>A table, or its compatibility view if this pass looks through those.</summary>
    public Relation AsSeen(Relation table) => table.IsServed && reader.IsBehindViews ? table.AsView() : table;

    /// <summary>Writes a table's new name, with its schema wherever the name alone would find something else.</summary>
    public Relation Rename(int first, int last, Relation table, bool isCarried = false)
    {
        Used.Add(table);
        reader.MarkAsRead(new Part(first, last + 1));
        if (table.NewName is null)
        {
            reader.Review(last, table.Fate);
            return table;
        }

        var isRenamed = _catalog.IsRenamed(table);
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

        if (isRenamed && !isCarried && !IsCarried(table))
        {
            reader.Edits.UsesOld(table.Name);
        }

        return table;
    }

    /// <summary>Whether the database itself writes a table's renames into the definition.</summary>
    public bool IsCarried(Relation? table) => reader.Grammar.CarriesRenames && table is { IsEndingView: false };

    /// <summary>Notes something that a compatibility view cannot do in its table's place.</summary>
    public void NeedsTable(Relation? table, string what)
    {
        if (table is not null && (table.IsShadowed || (table.IsServed && reader.IsBehindViews)))
        {
            reader.Edits.Breaks($"{what} needs the table {table.Name}, and not a view");
        }
    }

    /// <summary>Reads the name of an index or constraint. No database carries a new one into a text.</summary>
    public void ReadIndex(int i, Relation? table, Func<string, string> cause)
    {
        reader.MarkAsRead(i);
        var endings = table?.EndingNames ?? [];
        var (old, newName) = endings.FirstOrDefault(ending => reader.IsColumnName(ending.Old, reader.NameAt(i)));

        if (old is not null && newName is null)
        {
            reader.Review(i, $"{old} is renamed or dropped", cause(old));
        }
        else if (old is not null && !reader.IsColumnName(old, newName))
        {
            reader.Rename(i, newName!, old: null);
            reader.Edits.Breaks(cause(old));
        }
    }

    private bool IsFoundAlone(Relation table) =>
        _catalog.FindAfterwards(table.NewName!, reader.Subject.SearchPath)?.NewSchema == table.NewSchema;
}
