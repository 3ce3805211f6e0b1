namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Finds what a name in an expression means, and writes it so that it means the same afterwards.</summary>
internal sealed class ColumnResolver(Reader reader)
{
    private static readonly string[] SystemColumns = ["xmin", "xmax", "cmin", "cmax", "ctid", "tableoid"];

    private readonly Tokens _tokens = reader.Tokens;

    /// <summary>Reads a name of one or more parts, and gives the column that it is, if it is one.</summary>
    /// <param name="first">Its position.</param>
    /// <param name="scope">What it can mean.</param>
    /// <param name="isTarget">Whether it is written to, and so cannot be a variable.</param>
    public Column? Read(int first, Scope scope, bool isTarget = false)
    {
        var last = _tokens.LastOfName(first);
        return first == last ? ReadBare(first, scope, isTarget) : ReadQualified(first, last, scope);
    }

    /// <summary>Reads what stands before a column's name or a star, and gives the source that it names.</summary>
    public RowSource? ReadQualifier(int first, int last, Scope scope)
    {
        var name = reader.NameAt(last);
        var schema = first < last ? reader.NameAt(last - 2) : null;
        var source = scope.FindSource(other => reader.IsTableName(other.Name, name) && IsIn(other, schema));
        var newName = source?.NewName ?? name;
        var afterwards = scope.FindSource(other => reader.IsTableName(other.NewName, newName) && IsIn(other, schema));
        var isRenamed = !reader.IsTableName(name, newName);
        if (!ReferenceEquals(source, afterwards) || (isRenamed && reader.Records.IsRecord(newName)))
        {
            reader.Review(last, $"it was {name}, and {newName} is also the name of something else here");
        }

        if (isRenamed && first < last && source?.Table is { } table)
        {
            reader.Tables.Rename(first, last, table);
        }
        else if (isRenamed)
        {
            reader.Rename(last, newName, reader.Grammar.CarriesRenames ? null : name);
        }

        return source;
    }

    /// <summary>Reads a name that can only be one source's column, as in the list of an INSERT.</summary>
    public Column? ReadOf(int i, RowSource source)
    {
        var name = reader.NameAt(i);
        if (source.Shape.Columns.Find(column => reader.IsColumnName(column.Old, name)) is not { } found)
        {
            NoteSystemColumn(name, source);
            if (source.Shape.IsOpen && source.Shape.Stars.Count > 0)
            {
                reader.Records.ReadFieldOfUnknown(i);
            }

            return null;
        }

        Write(i, new Binding(source, found));
        return found;
    }

    private Column? ReadQualified(int first, int last, Scope scope)
    {
        if (ReadQualifier(first, last - 2, scope) is { } source)
        {
            return ReadOf(last, source);
        }

        // A record may be qualified by its routine's name, and a field may have fields.
        var record = reader.Records.IsRecord(reader.NameAt(first)) ? first : last - 2;
        return reader.Records.ReadField(reader.NameAt(record), record + 2) is { } column && record + 2 == last
            ? column
            : null;
    }

    private Column? ReadBare(int i, Scope scope, bool isTarget)
    {
        var name = reader.NameAt(i);
        var found = scope.Find(column => reader.IsColumnName(column.Old, name));
        var variable = isTarget ? null : reader.Records.Find(name);
        if (variable is not null && (found.Count == 0 || !reader.Records.ColumnsComeFirst))
        {
            ReadVariable(i, variable, scope, found);
            return null;
        }

        if (found.Count == 0)
        {
            ReadOther(i, scope);
            return null;
        }

        found.ForEach(binding => binding.Column.KeepName());
        var (source, column) = found[0];
        if (found.Exists(other => !reader.Grammar.ColumnNames.Equals(other.Column.New, column.New)))
        {
            reader.Review(i, string.Join(" or ", found.Select(other => Reader.FateOf(other.Column))));
            return null;
        }

        Write(i, found[0]);
        if (column.New is not null)
        {
            KeepMeaning(i, found, scope, isTarget);
        }

        if (reader.Catalog.Ends(column) && !reader.Grammar.CarriesRenames && MayBeAnothers(scope, source))
        {
            reader.Review(i, $"it was {name}, unless that is a column of something nearer");
        }

        return column;
    }

    private void Write(int i, Binding binding)
    {
        var (source, column) = binding;
        column.KeepName();
        if (column.New is null)
        {
            reader.Review(i, $"{column.Table}.{Reader.FateOf(column)}");
        }
        else if (reader.Catalog.Ends(column))
        {
            reader.Rename(i, column.New, reader.IsCarried(source.Table) ? null : $"{column.Table}.{column.Old}");
        }
    }

    // A name that another column or a variable would come to have gets its table before it.
    private void KeepMeaning(int i, List<Binding> found, Scope scope, bool isTarget)
    {
        var (source, column) = found[0];
        var isRenamed = reader.Catalog.Ends(column);

        // SQLite renames one column at a time, so a name must be free all along.
        var rival = scope
            .Find(other =>
                reader.IsColumnName(other.New, column.New)
                || (reader.Grammar.CarriesRenames && isRenamed && reader.IsColumnName(other.Old, column.New))
            )
            .Find(other =>
                !found.Exists(own => own.Column == other.Column && ReferenceEquals(own.Source, other.Source))
            );
        var isOtherName =
            isRenamed
            && !isTarget
            && (
                reader.Records.Find(column.New!) is not null
                || scope.Outputs.Exists(output =>
                    output.WriteAlias is null && reader.IsColumnName(output.Old, column.New)
                )
            );
        var mayBeTaken = isRenamed && !isTarget && scope.Sources.Exists(other => other.Shape.IsOpen);
        if (rival is null && !isOtherName && !mayBeTaken)
        {
            return;
        }

        var cause = rival is null ? null : Causes.UsesNewName(isRenamed ? column : rival.Column);
        var isReachable = ReferenceEquals(
            source,
            scope.FindSource(other => reader.IsTableName(other.NewName, source.NewName))
        );
        if (found.Count > 1 || !isReachable)
        {
            reader.Review(i, $"{column.New} is also the name of something else here", cause);
            return;
        }

        var (qualifier, name) = (
            reader.Grammar.Write(source.NewName!, _tokens[i]),
            reader.Grammar.Write(column.New!, _tokens[i])
        );
        reader.Edits.Replace(_tokens[i], _tokens[i], $"{qualifier}.{name}");
        if (cause is not null || isOtherName)
        {
            reader.Edits.Breaks(cause ?? Causes.UsesNewName(column));
        }
    }

    private void ReadVariable(int i, Variable variable, Scope scope, List<Binding> columns)
    {
        var name = reader.NameAt(i);

        // In MySQL a variable comes before a column, but only within its block.
        var isCertain = reader.Language == Language.MySql && variable.IsEverywhere;
        if (!isCertain && columns.Find(binding => reader.Catalog.Ends(binding.Column)) is { } both)
        {
            reader.Review(i, $"{both.Column.New ?? "a column that is removed"}, unless it is the variable");
            return;
        }

        if (reader.Language != Language.PostgreSql || columns.Count > 0)
        {
            return;
        }

        if (scope.Find(column => reader.IsColumnName(column.New, name)) is not [var rival, ..])
        {
            return;
        }

        var routine = reader.Subject.Name;
        if (variable.IsParameter && scope.FindSource(source => source.NewName == routine) is null)
        {
            var written = reader.Subject.Text.Substring(_tokens[i].Start, _tokens[i].Length);
            reader.Edits.Replace(_tokens[i], _tokens[i], $"{reader.Grammar.Write(routine, _tokens[i])}.{written}");
            reader.Edits.Breaks(Causes.UsesNewName(rival.Column));
            return;
        }

        reader.Review(i, $"{name} is also the name of something else here", Causes.UsesNewName(rival.Column));
    }

    // It is an alias, a whole row, a column of something unknown, or a keyword.
    private void ReadOther(int i, Scope scope)
    {
        var name = reader.NameAt(i);
        if (scope.Find(column => reader.IsColumnName(column.New, name)) is [var rival, ..])
        {
            reader.Review(i, $"{name} is also the name of something else here", Causes.UsesNewName(rival.Column));
        }
        else if (scope.FindSource(source => reader.IsTableName(source.Name, name)) is not null)
        {
            ReadWholeRow(i, scope);
        }
        else if (scope.Chain.All(level => level.Sources.Count == 0) && !Keywords.Procedural.Has(_tokens[i].Keyword))
        {
            reader.Tables.Suspect(i);
        }

        scope.Sources.ForEach(source => NoteSystemColumn(name, source));
    }

    private void ReadWholeRow(int i, Scope scope)
    {
        var source = ReadQualifier(i, i, scope)!;
        if (scope.Find(column => reader.IsColumnName(column.New, source.NewName)).Count > 0)
        {
            reader.Review(i, $"{source.NewName} is also the name of a column here");
        }

        reader.Records.NoteWholeRow(i, source.Table);
    }

    private void NoteSystemColumn(string name, RowSource source)
    {
        if (reader.Language == Language.PostgreSql && SystemColumns.Contains(name))
        {
            reader.Tables.Needs(source.Table, name);
        }
    }

    private static bool MayBeAnothers(Scope scope, RowSource owner) =>
        scope
            .Chain.TakeWhile(level => !level.Sources.Contains(owner))
            .Any(level => level.Sources.Exists(source => source.Shape.IsOpen));

    private bool IsIn(RowSource source, string? schema) =>
        schema is null || source.Table?.Schema is null || reader.IsTableName(source.Table.Schema, schema);
}
