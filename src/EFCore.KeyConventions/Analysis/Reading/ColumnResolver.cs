using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Finds what a name in an expression means, and writes it so that it means the same afterwards.</summary>
internal sealed class ColumnResolver(Reader reader)
{
    private static readonly WordSet SystemColumns = new("xmin xmax cmin cmax ctid tableoid rowid oid _rowid_");

    private readonly Tokens _tokens = reader.Tokens;

    /// <summary>Reads a name of one or more parts, and gives the column that it is, if it is one.</summary>
    /// <param name="first">Its position.</param>
    /// <param name="scope">What it can mean.</param>
    /// <param name="isTarget">Whether it is written to, and so cannot be a variable.</param>
    public Column? Read(int first, Scope scope, bool isTarget = false)
    {
        var last = _tokens.LastOfName(first);
        if (first == last)
        {
            return ReadBare(first, scope, isTarget);
        }

        if (ReadQualifier(first, last - 2, scope) is { } source)
        {
            return ReadOf(last, source);
        }

        // A record's fields keep their names, because the query that fills it does. SQL in a string may not.
        var owner = reader.NameAt(first);
        if ((reader.Variables.ContainsKey(owner) || owner == reader.Subject.Name) && !reader.RunsStrings)
        {
            reader.MarkAsRead(new Part(first, last + 1));
        }

        return null;
    }

    /// <summary>Reads what stands before a column's name or a star, and gives the source that it names.</summary>
    public RowSource? ReadQualifier(int first, int last, Scope scope)
    {
        var name = reader.NameAt(last);
        var schema = first < last ? reader.NameAt(last - 2) : null;
        if (FindSource(name, scope, schema) is not { NewName: { } newName } source)
        {
            return null;
        }

        reader.MarkAsRead(new Part(first, last + 1));
        if (!ReferenceEquals(source, FindSourceAfterwards(newName, scope, schema)))
        {
            reader.Review(last, Causes.IsAmbiguous(newName));
        }

        if (source.Name != newName && first < last)
        {
            reader.Tables.Rename(first, last, source.Table!);
        }
        else if (source.Name != newName)
        {
            reader.Rename(last, newName, reader.Grammar.CarriesRenames ? null : name);
        }

        return source;
    }

    /// <summary>Reads a name that can only be one source's column, as in the list of an INSERT.</summary>
    public Column? ReadOf(int i, RowSource source)
    {
        var name = reader.NameAt(i);
        reader.MarkAsRead(i);
        var found = source.Shape.Columns.Where(column => reader.IsColumnName(column.Old, name)).ToList();
        if (found.Count > 0)
        {
            return Write(i, found.ConvertAll(column => new Binding(source, column)));
        }

        if (SystemColumns.Has(name.ToLowerInvariant()))
        {
            reader.Tables.NeedsTable(source.Table, name);
        }
        else if (source.Shape is { IsOpen: false, Changed: { } changed })
        {
            // PostgreSQL takes b.to_json for to_json(b).
            reader.Review(i, $"{name} is not a column of {changed.Table}");
        }

        return null;
    }

    // NEW, OLD and variables ignore case even where the names of tables do not.
    public RowSource? FindSource(string name, Scope scope, string? schema = null) =>
        scope.AllSources.FirstOrDefault(source =>
            IsIn(source, schema)
            && (source.NeedsQualifier ? reader.IsColumnName(source.Name, name) : reader.IsTableName(source.Name, name))
        );

    /// <summary>Whether the text must have the column's new name. SQLite writes that even if only its case changes.</summary>
    public bool IsRewritten(Column column) =>
        reader.Catalog.Ends(column) || (reader.Grammar.CarriesRenames && column.IsChanged);

    private Column? ReadBare(int i, Scope scope, bool isTarget)
    {
        var name = reader.NameAt(i);
        var found = scope.Find(column => reader.IsColumnName(column.Old, name));
        var variable = isTarget ? null : reader.Variables.GetValueOrDefault(name);
        if (variable is not null && (found.Count == 0 || !reader.ColumnsComeFirst))
        {
            ReadVariable(i, variable, scope, found);
            return null;
        }

        if (found.Count == 0)
        {
            ReadOther(i, scope);
            return null;
        }

        reader.MarkAsRead(i);
        if (Write(i, found) is not { } column)
        {
            return null;
        }

        QualifyIfNeeded(i, found, scope, isTarget);
        var nearer = scope.Chain.TakeWhile(level => !level.Sources.Contains(found[0].Source));
        if (IsRewritten(column) && nearer.Any(level => level.Sources.Exists(source => source.Shape.IsOpen)))
        {
            reader.Review(i, $"it was {name}, unless that is a column of the subquery's own source");
        }

        return column;
    }

    /// <summary>Writes the new name of the columns that a name may mean, if they all get the same one.</summary>
    private Column? Write(int i, List<Binding> found)
    {
        var (source, column) = found[0];
        if (column.New is null || found.Exists(other => !reader.IsColumnName(other.Column.New, column.New)))
        {
            reader.Review(i, string.Join(" or ", found.Select(other => other.Column.Fate)));
            return null;
        }

        if (IsRewritten(column))
        {
            reader.Rename(i, column.New, reader.Tables.IsCarried(source.Table) ? null : $"{column.Table}.{column.Old}");
        }

        return column;
    }

    // If another column, an alias or a variable will have the same name, the column gets its table's name before it.
    private void QualifyIfNeeded(int i, List<Binding> found, Scope scope, bool isTarget)
    {
        var (source, column) = found[0];
        var newName = column.New!;
        var isRenamed = reader.Catalog.Ends(column);

        // SQLite renames one column at a time, so there the old names of the others count too.
        var oldNamesCount = reader.Grammar.CarriesRenames && isRenamed;
        var rival = scope
            .Find(other =>
                reader.IsColumnName(other.New, newName) || (oldNamesCount && reader.IsColumnName(other.Old, newName))
            )
            .Find(other => !found.Contains(other));
        var isNewValue = isRenamed && !isTarget;
        var isTaken = isNewValue && (reader.Variables.ContainsKey(newName) || IsOutput(newName, scope));
        var mayBeTaken = isNewValue && scope.Sources.Exists(other => other.Shape.IsOpen);
        if (rival is null && !isTaken && !mayBeTaken)
        {
            return;
        }

        var cause = Causes.UsesNewName(isRenamed ? column : rival!.Column);
        if (found.Count > 1 || !ReferenceEquals(source, FindSourceAfterwards(source.NewName, scope, schema: null)))
        {
            reader.Review(i, Causes.IsAmbiguous(newName), cause);
            return;
        }

        var token = _tokens[i];
        var name = IsRewritten(column) ? reader.Grammar.Write(newName, token) : reader.TextOf(new Part(i, i + 1));
        reader.Edits.Replace(token, token, $"{reader.Grammar.Write(source.NewName!, token)}.{name}");
        if (rival is not null || isTaken || reader.Grammar.CarriesRenames)
        {
            reader.Edits.Breaks(cause);
        }
    }

    private void ReadVariable(int i, Variable variable, Scope scope, List<Binding> columns)
    {
        var name = reader.NameAt(i);
        reader.MarkAsRead(i);

        // In MySQL a variable comes before a column, but only within its block.
        var isCertain = reader.Language == Language.MySql && variable.IsEverywhere;
        if (!isCertain && columns.Find(binding => reader.Catalog.Ends(binding.Column)) is { } both)
        {
            reader.Review(i, $"{both.Column.Fate}, but this may be the variable");
            return;
        }

        var rival = scope.Find(column => reader.IsColumnName(column.New, name)).Find(other => !columns.Contains(other));
        if (isCertain || rival is null)
        {
            return;
        }

        var routine = reader.Subject.Name;
        var cause = Causes.UsesNewName(rival.Column);
        if (!variable.IsParameter || columns.Count > 0 || FindSourceAfterwards(routine, scope, null) is not null)
        {
            reader.Review(i, Causes.IsAmbiguous(name), cause);
            return;
        }

        var qualifier = reader.Grammar.Write(routine, _tokens[i]);
        reader.Edits.Replace(_tokens[i], _tokens[i], $"{qualifier}.{reader.TextOf(new Part(i, i + 1))}");
        reader.Edits.Breaks(cause);
    }

    // It is an alias, a whole row, a column of something unknown, or a keyword.
    private void ReadOther(int i, Scope scope)
    {
        var name = reader.NameAt(i);
        if (scope.Find(column => reader.IsColumnName(column.New, name)) is [var rival, ..])
        {
            reader.Review(i, Causes.IsAmbiguous(name), Causes.UsesNewName(rival.Column));
            return;
        }

        var row = FindSource(name, scope);
        if (row is not null && (row.Shape.Changed is not null || row.Name != row.NewName))
        {
            reader.MarkAsRead(i);
            reader.Review(i, Causes.UsesWholeRow(row.Table?.Name ?? name));
            return;
        }

        if (SystemColumns.Has(name))
        {
            scope.Sources.ForEach(source => reader.Tables.NeedsTable(source.Table, name));
        }

        var isExplained = IsOutput(name, scope) || scope.AllSources.Any(source => source.Shape.IsOpen);
        var mayBeOldName =
            reader.Catalog.Named(name).Any() || (!isExplained && reader.Catalog.EndingColumns(name).Any());
        if (row is not null || !mayBeOldName)
        {
            reader.MarkAsRead(i);
        }
    }

    private bool IsOutput(string name, Scope scope) =>
        scope.Outputs.Exists(output => reader.IsColumnName(output.Old, name));

    private RowSource? FindSourceAfterwards(string? name, Scope scope, string? schema) =>
        scope.AllSources.FirstOrDefault(source => reader.IsTableName(source.NewName, name) && IsIn(source, schema));

    private bool IsIn(RowSource source, string? schema) =>
        schema is null || source.Table?.Schema is null || reader.IsTableName(source.Table.Schema, schema);
}
