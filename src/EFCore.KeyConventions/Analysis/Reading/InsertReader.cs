namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads an INSERT, with what it does at a conflict.</summary>
internal sealed class InsertReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    public void Read(Part part, Scope scope)
    {
        var values = _tokens.Find(part.From(part.Start + 1), StartsRows);
        var list = _tokens.Find(
            part.Until(values),
            i => _tokens[i].Is("(") && _tokens.Word(i - 1) is not ("with" or "partition")
        );
        new FromReader(reader, scope).ReadTable(part.Until(list));
        if (scope.Sources is not [var target])
        {
            return;
        }

        var upsert = _tokens.Find(part.From(values), StartsUpsert);
        var rows = new Part(values, upsert);
        var hasNoValues =
            _tokens.Word(values) is "default" or "set" || (_tokens[values + 1].Is("(") && _tokens[values + 2].Is(")"));
        if (list < values)
        {
            _tokens.Items(_tokens.Inside(list)).ForEach(item => reader.Writes.ReadTarget(item.Start, [target]));
        }
        else if (!hasNoValues)
        {
            AddColumnList(target, after: list - 1);
        }

        if (_tokens.Word(values) == "set")
        {
            reader.Writes.ReadAssignments(rows.From(values + 1), [target], scope);
        }
        else
        {
            reader.Queries.Read(rows, scope.Outer!, ResultUse.ByPosition);
        }

        // MySQL lets that clause name the columns of the SELECT's tables, or of an alias for the new row.
        var hasOwnNames =
            _tokens.Word(values) is not ("values" or "value" or "set") || _tokens.Find(rows, "as") < upsert;
        if (_tokens.Word(upsert + 1) == "duplicate" && hasOwnNames)
        {
            reader.ReviewForm(upsert + 1, reader.Tables.Used);
        }

        ReadUpsert(part.From(upsert), scope, target);
    }

    private bool StartsRows(int i) =>
        _tokens.Word(i) switch
        {
            "set" or "default" or "exec" or "execute" => true,
            "value" => reader.Language == Language.MySql,
            "(" => _tokens.StartsQuery(i + 1),
            "with" => !_tokens[i + 1].Is("("),
            _ => _tokens.StartsQuery(i),
        };

    private bool StartsUpsert(int i) => _tokens.Word(i) == "on" && _tokens.Word(i + 1) is "conflict" or "duplicate";

    // Without a list, the values go to the columns by position. Only PostgreSQL lets the last ones be left out.
    private void AddColumnList(RowSource target, int after)
    {
        var columns = target.Shape.Columns;
        var cause = Causes.CountsOnColumns(target.Table?.Name);
        if (columns.Any(column => column.New is null))
        {
            reader.Review(after, "a column is removed", cause);
            return;
        }

        if (reader.Language == Language.PostgreSql || columns.All(column => column.Old is not null))
        {
            return;
        }

        var names = columns.Where(column => column.Old is not null).Select(column => reader.Grammar.Quote(column.New!));
        reader.Edits.Append(_tokens[after], $" ({string.Join(", ", names)})");
        reader.Edits.Breaks(cause);
        if (reader.Language == Language.SqlServer || target.Table?.HasHiddenColumns != false)
        {
            reader.Review(after, "leave out the columns that the database fills", cause);
        }
    }

    private void ReadUpsert(Part part, Scope scope, RowSource target)
    {
        var excluded = target with { Name = "excluded", NewName = "excluded", NeedsQualifier = true };
        var withExcluded = scope.Outer!.With([target, excluded]);
        while (!part.IsEmpty)
        {
            var end = _tokens.Find(part.From(part.Start + 2), StartsUpsert);
            var clause = part.Until(end).From(part.Start + 2);
            var action = _tokens.Find(clause, "do", "update");
            if (_tokens.Word(clause.Start + 1) == "constraint")
            {
                reader.Tables.ReadIndex(clause.Start + 2, target.Table, Causes.NamesObject);
                reader.Tables.NeedsTable(target.Table, "ON CONFLICT ON CONSTRAINT");
            }
            else if (_tokens[clause.Start].Is("("))
            {
                _tokens.Items(_tokens.Inside(clause.Start)).ForEach(item => ReadConflictColumn(item, scope));
                reader.Expressions.Read(new Part(_tokens.After(clause.Start), action), scope);
            }

            var assignments = clause.From(_tokens.Skip(clause.From(action), "do", "update", "set", "nothing"));
            var where = _tokens.Find(assignments, "where");
            reader.Writes.ReadAssignments(assignments.Until(where), [target], withExcluded);

            reader.Expressions.Read(assignments.From(where + 1), withExcluded);
            part = part.From(end);
        }
    }

    // A column cannot be qualified there, so PL/pgSQL must have no variable of its new name.
    private void ReadConflictColumn(Part item, Scope scope)
    {
        if (item.End > item.Start + 1)
        {
            reader.Expressions.Read(item, scope);
            return;
        }

        var column = reader.Columns.ReadOf(item.Start, scope.Sources[0]);
        if (column is { IsChanged: true, New: { } name } && reader.Variables.ContainsKey(name))
        {
            reader.Review(item.Start, Causes.IsAmbiguous(name));
        }
    }
}
