using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Asks for review of each name and star that no reader has followed, if it may touch a changed table.</summary>
internal sealed class UnreadRules(Reader reader)
{
    private static readonly WordSet DescribeTriggersTable = new("tg_table_name tg_relname tg_relid columns_updated");

    private readonly Tokens _tokens = reader.Tokens;
    private readonly Catalog _catalog = reader.Catalog;
    private readonly HashSet<Relation> _used = reader.Tables.Used;

    public void Apply()
    {
        foreach (var i in _tokens.All.Positions)
        {
            if (DoubtAt(i) is { } doubt)
            {
                reader.Review(i, doubt);
            }
        }
    }

    private string? DoubtAt(int i)
    {
        if (DescribeTriggersTable.Has(_tokens.Word(i)))
        {
            return reader.Tables.Firing.Find(_catalog.IsChanged)?.Fate;
        }

        if (reader.IsRead(i))
        {
            return reader.Declarations.Contains(i) ? ClashWithNewName(reader.NameAt(i)) : null;
        }

        if (_tokens[i].Is("*") && _tokens[i - 1].Is("."))
        {
            return _used.FirstOrDefault(table => table.ChangesColumns) is { } table
                ? Causes.UsesWholeRow(table.Name)
                : null;
        }

        return _tokens[i].IsName && !reader.Grammar.IsReserved(_tokens.Word(i)) ? DoubtAbout(reader.NameAt(i)) : null;
    }

    private string? DoubtAbout(string name)
    {
        if (_catalog.Named(name).FirstOrDefault(_catalog.IsChanged) is { } table)
        {
            _used.Add(table);
            return table.Fate;
        }

        if (reader.Subject.IsParsed)
        {
            return null;
        }

        if (_catalog.IsEndingName(name))
        {
            return Causes.NamesObject(name);
        }

        if (_catalog.RowRoutines.TryGetValue(name, out var rowType))
        {
            return $"{name} takes or returns rows of {rowType.Name}, which changes";
        }

        var row = reader.Columns.FindSource(name, reader.Root)?.Shape ?? reader.Tables.FindCommon(name, reader.Root);
        if (row?.Changed is { } changed)
        {
            return Causes.UsesWholeRow(changed.Table);
        }

        return reader.Tables.EndingColumns(name).FirstOrDefault()?.Fate ?? ClashWithNewName(name);
    }

    private string? ClashWithNewName(string name) =>
        _used.FirstOrDefault(table => _catalog.IsRenamed(table) && reader.IsColumnName(table.NewName, name))
            is { } found
            ? $"{name} is also the new name of {found.Name}"
            : null;
}
