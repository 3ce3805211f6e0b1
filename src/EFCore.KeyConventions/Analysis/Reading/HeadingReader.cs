namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads a definition's CREATE statement, and hands its body to the reader for that kind.</summary>
internal sealed class HeadingReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;
    private readonly Scope _scope = new(null);

    public void Read()
    {
        reader.Records.DeclareTriggerRows();
        var kind = _tokens.Find(
            _tokens.All,
            i => _tokens.Word(i) is "view" or "trigger" or "function" or "procedure" or "proc" or "event" or "table"
        );
        var name = _tokens.Skip(_tokens.All.From(kind + 1), "if", "not", "exists");
        var rest = _tokens.All.From(_tokens.LastOfName(name) + 1);
        switch (_tokens.Word(kind))
        {
            case "view":
                ReadView(rest);
                break;
            case "trigger":
                ReadTrigger(rest);
                break;
            case "table":
                ReadVirtualTable(_tokens.Inside(_tokens.Find(rest, "(")));
                break;
            case "event":
                new StatementReader(reader).Read(rest.From(_tokens.Find(rest, "do") + 1));
                break;
            case "function" or "procedure" or "proc":
                ReadRoutine(rest);
                break;
            default:
                new StatementReader(reader).Read(_tokens.All);
                break;
        }
    }

    private void ReadView(Part rest)
    {
        var query = rest.From(_tokens.Find(rest, "as") + 1);
        var rows = reader.Queries.Read(query.Until(_tokens.Find(query, ";")), _scope);
        if (_tokens[rest.Start].Is("("))
        {
            Star.KeepCount(rows);
        }
        else
        {
            rows.Columns.FindAll(IsOwn).ForEach(column => column.KeepName());
            rows.Stars.ForEach(star => star.KeepNames(IsOwn));
        }

        ReviewSchemaBinding(rest.Until(query.Start));

        bool IsOwn(Column column) => !reader.Subject.FollowingColumns.Contains(column.New);
    }

    private void ReadTrigger(Part rest)
    {
        var on = _tokens.Find(rest, "on");
        var last = _tokens.LastOfName(on + 1);
        if (reader.Tables.Find(on + 1) is { } table)
        {
            // The trigger itself stays with its table.
            reader.Tables.Rename(on + 1, last, table, isCarried: true);
            var of = _tokens.Find(rest.Until(on), i => _tokens.Word(i) == "of" && _tokens.Word(i - 1) == "update");
            var source = new RowSource(null, null, new Shape(table.Columns)) { Table = table };
            _tokens.Items(rest.Until(on).From(of + 1)).ForEach(column => reader.Columns.ReadOf(column.Start, source));
        }

        rest = rest.From(last + 1);
        var body = reader.Language switch
        {
            Language.SqlServer => FindBody(rest),
            Language.MySql => _tokens.Find(rest, "row") + 1,
            _ => _tokens.Find(rest, "when", "begin", "execute"),
        };
        new StatementReader(reader).Read(rest.From(body));
    }

    private void ReadRoutine(Part rest)
    {
        var statements = new StatementReader(reader);
        if (reader.Language == Language.SqlServer)
        {
            statements.Read(rest.From(FindBody(rest)));
            ReviewSchemaBinding(rest.Until(FindBody(rest)));
            return;
        }

        var declarations = new DeclarationReader(reader);
        declarations.ReadParameters(_tokens.Inside(rest.Start), areNumbered: true);
        rest = rest.From(_tokens.After(rest.Start));
        if (reader.Language == Language.MySql)
        {
            statements.Read(rest);
            return;
        }

        var heading = rest.Until(_tokens.Body);
        var result = _tokens.Skip(heading, "returns", "setof");
        if (_tokens.Word(result) == "table")
        {
            declarations.ReadParameters(_tokens.Inside(result + 1), areNumbered: false);
        }
        else if (result > heading.Start)
        {
            reader.ReturnedTable = declarations.ReadSignatureType(result);
        }

        reader.Records.ColumnsComeFirst = _tokens.Word(_tokens.Find(heading, "language") + 1) == "sql";
        statements.ReturnsLastQuery =
            reader.Records.ColumnsComeFirst && result > heading.Start && _tokens.Word(result) != "void";
        statements.Read(rest.From(_tokens.Find(heading, "begin", "return")));
    }

    // SQL Server's body starts at an AS that is not a parameter's, nor that of EXECUTE AS.
    private int FindBody(Part rest) =>
        1
        + _tokens.Find(
            rest,
            i => _tokens.Word(i) == "as" && _tokens.Word(i - 1) is not ("execute" or "exec") && !_tokens[i - 2].Is("@")
        );

    private void ReviewSchemaBinding(Part heading)
    {
        var binding = _tokens.Find(heading, "schemabinding");
        if (binding < heading.End && reader.Edits.Verdict != Verdict.Unaffected)
        {
            reader.Review(binding, "it blocks the renames, so drop it first, and restore its indexes and permissions");
        }
    }

    // A full-text table of SQLite's reads its content table by name, and has the same names for its own columns.
    private void ReadVirtualTable(Part arguments)
    {
        var items = _tokens.Items(arguments);
        string Value(Part item) => _tokens[item.End - 1].Value.Trim('\'');
        var content = items.FindAll(item => _tokens.Word(item.Start) == "content" && _tokens[item.Start + 1].Is("="));
        if (content is not [var option] || reader.Catalog.Find(null, Value(option), []) is not { } table)
        {
            return;
        }

        if (reader.Catalog.IsRenamed(table))
        {
            reader.Review(option.End - 1, Reader.FateOf(table));
        }

        foreach (var item in items)
        {
            var name = _tokens[item.Start + 1].Is("=") ? Value(item) : reader.NameAt(item.Start);
            if (
                table.Columns.FirstOrDefault(column =>
                    reader.IsColumnName(column.Old, name) && reader.Catalog.Ends(column)
                ) is
                { } renamed
            )
            {
                reader.Review(item.End - 1, Reader.FateOf(renamed));
            }
        }
    }
}
