namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads an INSERT, with what it does at a conflict.</summary>
internal sealed class InsertReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    public void Read(Part part, Scope scope)
    {
        var values = _tokens.Find(
            part.From(part.Start + 1),
            i => _tokens.Word(i) is "value" or "set" or "default" or "exec" or "execute" || StartsRows(i)
        );
        var output = reader.Targets.FindOutput(part.Until(values));
        var list = _tokens.Find(
            part.Until(output),
            i => _tokens[i].Is("(") && _tokens.Word(i - 1) is not ("with" or "partition")
        );
        new FromReader(reader, scope).ReadTable(part.Until(list));
        if (scope.Sources is not [var target, ..])
        {
            return;
        }

        var upsert = _tokens.Find(
            part.From(values),
            i => _tokens.Word(i) == "on" && _tokens.Word(i + 1) is "conflict" or "duplicate"
        );
        var rows = new Part(values, upsert);
        reader.Targets.ReadOutput(new Part(output, values), scope, target);
        if (_tokens.Word(values) == "set")
        {
            reader.Targets.ReadAssignments(rows.From(values + 1), scope, scope);
        }
        else if (_tokens.Word(values) is not ("default" or "exec" or "execute"))
        {
            reader.Targets.ReadColumnList(list < output ? list : -1, target, end: list - 1);
            Star.KeepCount(reader.Queries.Read(rows, scope.Outer!));
        }

        ReadUpsert(part.From(upsert), scope, target);
    }

    private bool StartsRows(int i) =>
        _tokens[i].Is("(")
            ? _tokens.StartsQuery(i + 1)
            : _tokens.StartsQuery(i) && !(_tokens.Word(i) == "with" && _tokens[i + 1].Is("("));

    private void ReadUpsert(Part part, Scope scope, RowSource target)
    {
        var withExcluded = scope.Outer!.With(
            [
                target,
                new RowSource("excluded", "excluded", target.Shape) { Table = target.Table, NeedsQualifier = true },
            ]
        );
        while (!part.IsEmpty)
        {
            var end = _tokens.Find(
                part.From(part.Start + 2),
                i => _tokens.Word(i) == "on" && _tokens.Word(i + 1) == "conflict"
            );
            var clause = part.Until(end).From(part.Start + 2);
            var action = _tokens.Find(clause, "do", "update");
            if (_tokens.Word(clause.Start + 1) == "constraint")
            {
                reader.Tables.ReadIndex(clause.Start + 2, target.Table, Causes.NamesObject);
                reader.Tables.Needs(target.Table, "ON CONFLICT ON CONSTRAINT");
            }
            else
            {
                ReadConflictTarget(clause.Until(action), scope);
            }

            var assignments = clause.From(_tokens.Skip(clause.From(action), "do", "update", "set", "nothing"));
            var where = _tokens.Find(assignments, "where");
            reader.Targets.ReadAssignments(assignments.Until(where), scope, withExcluded);
            reader.Expressions.Read(assignments.From(where + 1), withExcluded);
            part = part.From(end);
        }
    }

    // A column cannot be qualified there, so PL/pgSQL must have no variable of its name.
    private void ReadConflictTarget(Part part, Scope scope)
    {
        if (!_tokens[part.Start].Is("("))
        {
            return;
        }

        foreach (var item in _tokens.Items(_tokens.Inside(part.Start)))
        {
            if (item.End > item.Start + 1)
            {
                reader.Expressions.Read(item, scope);
            }
            else if (
                reader.Columns.ReadOf(item.Start, scope.Sources[0]) is { New: { } name } column
                && reader.Catalog.Ends(column)
                && !reader.Records.ColumnsComeFirst
                && reader.Records.Find(name) is not null
            )
            {
                reader.Review(item.Start, $"{name} is also the name of something else here");
            }
        }

        reader.Expressions.Read(part.From(_tokens.After(part.Start)), scope);
    }
}
