namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads the parts that name the columns of a written table, which the writing statements have in common.</summary>
internal sealed class TargetReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    // Without a list, the values go to the columns by their places. Only PostgreSQL lets the last ones be left out.
    public void ReadColumnList(int bracket, RowSource target, int end)
    {
        if (bracket >= 0)
        {
            _tokens.Items(_tokens.Inside(bracket)).ForEach(item => ReadTarget(item.Start, target));
            return;
        }

        var columns = target.Shape.Columns;
        if (columns.Exists(column => column.New is null))
        {
            reader.Review(end, "a column is removed", Causes.CountsOnColumns(target.Table?.Name));
        }
        else if (columns.Exists(column => column.Old is null) && reader.Language != Language.PostgreSql)
        {
            var names = columns
                .Where(column => column.Old is not null)
                .Select(column => reader.Grammar.Quote(column.New!));
            reader.Edits.Append(_tokens[end], $" ({string.Join(", ", names)})");
            reader.Edits.Breaks(Causes.CountsOnColumns(target.Table?.Name));
            if (reader.Language == Language.SqlServer || target.Table?.HasHiddenColumns != false)
            {
                reader.Review(
                    end,
                    "leave out the columns that the database fills",
                    Causes.CountsOnColumns(target.Table?.Name)
                );
            }
        }
    }

    public void ReadAssignments(Part list, Scope targets, Scope scope)
    {
        foreach (var item in _tokens.Items(list))
        {
            var names = _tokens[item.Start].Is("(") ? _tokens.Items(_tokens.Inside(item.Start)) : [item];
            foreach (var name in names.Where(name => _tokens[name.Start].IsName))
            {
                if (targets.Sources is [var only])
                {
                    ReadTarget(name.Start, only);
                }
                else
                {
                    reader.Columns.Read(name.Start, targets, isTarget: true);
                }
            }

            reader.Expressions.Read(item.From(_tokens.Find(item, "=", "[")), scope);
        }
    }

    public int FindOutput(Part part) => reader.Language == Language.SqlServer ? _tokens.Find(part, "output") : part.End;

    // SQL Server's OUTPUT goes to the caller under its names, or into a table by its places.
    public void ReadOutput(Part part, Scope scope, RowSource? target)
    {
        if (part.IsEmpty || target is null)
        {
            return;
        }

        string[] names = ["inserted", "deleted"];
        var into = _tokens.Find(part, "into");
        var rows = reader.Lists.Read(
            part.Until(into).From(part.Start + 1),
            scope.With(names.Select(name => target with { Name = name, NewName = name, NeedsQualifier = true }))
        );
        if (into == part.End)
        {
            rows.Columns.ForEach(column => column.KeepName());
            return;
        }

        Star.KeepCount(rows);
        var list = _tokens.Find(part.From(into), "(");
        ReadColumnList(
            list < part.End ? list : -1,
            reader.Tables.Read(_tokens.Skip(part.From(into + 1), "@", "#"), scope),
            end: list - 1
        );
    }

    private void ReadTarget(int i, RowSource target)
    {
        if (reader.Language == Language.PostgreSql || _tokens.LastOfName(i) == i)
        {
            reader.Columns.ReadOf(i, target);
            return;
        }

        reader.Columns.Read(i, new Scope(null).With([target]), isTarget: true);
    }
}
