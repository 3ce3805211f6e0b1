namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>A routine's parameter or variable.</summary>
internal sealed class Variable
{
    public bool IsParameter { get; init; }

    /// <summary>Whether the whole routine sees it, and not only an inner block.</summary>
    public bool IsEverywhere { get; init; } = true;

    /// <summary>Whether it holds a row, of a fixed type or not.</summary>
    public bool IsRecord { get; set; }

    /// <summary>The table whose row type it has.</summary>
    public Relation? Type { get; set; }

    /// <summary>Each kind of row that it is given.</summary>
    public List<Shape> Rows { get; } = [];
}

/// <summary>Keeps a routine's variables, and renames the fields of those that hold rows.</summary>
/// <remarks>A field is resolved last, since a loop may use a record before the line that fills it.</remarks>
internal sealed class RecordResolver(Reader reader)
{
    private static readonly string[] TriggerRows = ["new", "old"];

    private readonly Dictionary<string, Variable> _variables = new(reader.Grammar.ColumnNames);
    private readonly List<(Variable? Record, int Position)> _fields = [];

    /// <summary>In PostgreSQL's plain SQL functions, a name is a column before it is a parameter.</summary>
    public bool ColumnsComeFirst { get; set; }

    public Variable? Find(string name) => _variables.GetValueOrDefault(name);

    public bool IsRecord(string name) => Find(name)?.IsRecord == true;

    /// <summary>Adds a variable. Two blocks' variables of one name count as one, which may hold either's rows.</summary>
    public Variable Declare(string name, Variable variable)
    {
        if (Find(name) is { } earlier)
        {
            variable = new Variable { IsEverywhere = earlier.IsEverywhere, IsRecord = earlier.IsRecord };
            variable.Rows.AddRange(earlier.Rows);
        }

        return _variables[name] = variable;
    }

    public static void SetType(Variable variable, Relation table)
    {
        (variable.IsRecord, variable.Type) = (true, table);
        variable.Rows.Add(new Shape(table.Columns));
    }

    /// <summary>Declares NEW and OLD, which are the table's own rows even where a view has its name.</summary>
    public void DeclareTriggerRows()
    {
        var tables = reader.Tables.Firing;
        foreach (var name in reader.Subject.FiredBy.Count == 0 ? [] : TriggerRows)
        {
            // The migration changes no table that the catalog lacks.
            var row = Declare(name, new Variable { IsRecord = true });
            row.Rows.AddRange(tables.Count == 0 ? [new Shape([])] : []);
            tables.ForEach(table => SetType(row, table));
        }

        var rows = new Shape(tables.SelectMany(table => table.Columns));
        string[] transitions = reader.Language == Language.SqlServer ? ["inserted", "deleted"] : [];
        foreach (var name in reader.Subject.TransitionTables.Concat(tables.Count == 0 ? [] : transitions))
        {
            reader.Tables.AddTemporary(name, rows);
        }
    }

    /// <summary>Notes that a query's rows go into the variables at these positions.</summary>
    public void Assign(List<int> targets, Shape rows)
    {
        if (targets is not [var only] || Find(reader.NameAt(only)) is not { IsRecord: true } record)
        {
            Star.KeepCount(rows);
        }
        else if (record.Type is null)
        {
            record.Rows.Add(rows);
        }
        else
        {
            Star.KeepCount(rows, unlessOf: record.Type);
        }
    }

    /// <summary>Reads <c>record.field</c>. It gives the column at once only if the record's type is fixed.</summary>
    public Column? ReadField(string name, int field)
    {
        var variable = Find(name);
        if (variable is null && name == reader.Subject.Name)
        {
            return null;
        }

        _fields.Add((variable, field));
        return variable?.Type?.Columns.FirstOrDefault(column => reader.IsColumnName(column.Old, reader.NameAt(field)));
    }

    public void ReadFieldOfUnknown(int field) => _fields.Add((null, field));

    /// <summary>Notes a whole row. One of a view is of no use to a routine that takes the table's.</summary>
    public void NoteWholeRow(int i, Relation? table)
    {
        if (
            reader.Expressions.Call is { } call
            && reader.Catalog.Routines.ContainsKey(call)
            && !reader.Tokens[i + 1].Is(".")
        )
        {
            reader.Tables.Needs(table, $"the row that goes to {call}");
        }
    }

    public void Resolve()
    {
        var mayBeMeant = new Lazy<ILookup<string, Column>>(() =>
            reader
                .Tables.Used.SelectMany(table => table.Columns.Where(reader.Catalog.Ends))
                .ToLookup(column => column.Old!, reader.Grammar.ColumnNames)
        );
        foreach (var uses in _fields.GroupBy(use => (use.Record, Name: reader.NameAt(use.Position))))
        {
            var (record, name) = uses.Key;
            var rows = record?.Rows ?? [];
            var columns = rows.SelectMany(row => row.Columns)
                .Where(column => reader.IsColumnName(column.Old, name))
                .ToList();
            columns.ForEach(column => column.KeepName());
            var isKnown = rows.Count > 0 && !rows.Exists(row => row.IsOpen);
            var fates = columns.Concat(isKnown ? [] : mayBeMeant.Value[name]).DistinctBy(column => column.New).ToList();
            if (!fates.Exists(reader.Catalog.Ends))
            {
                continue;
            }

            foreach (var (_, position) in uses)
            {
                Write(position, fates, isKnown && !HasTwice(rows, fates[0].New));
            }
        }
    }

    private void Write(int position, List<Column> fates, bool isKnown)
    {
        if (isKnown && fates is [{ New: { } name } column])
        {
            reader.Rename(position, name, reader.Grammar.CarriesRenames ? null : $"{column.Table}.{column.Old}");
            return;
        }

        reader.Review(position, string.Join(" or ", fates.Select(fate => $"{fate.Table}.{Reader.FateOf(fate)}")));
    }

    private bool HasTwice(List<Shape> rows, string? name) =>
        rows.Exists(row => row.Columns.Count(column => reader.IsColumnName(column.New, name)) > 1);
}
