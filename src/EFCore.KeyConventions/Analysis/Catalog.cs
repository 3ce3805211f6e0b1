namespace EFCore.KeyConventions.Analysis;

/// <summary>A database's tables as they are, and as a migration leaves them.</summary>
internal sealed class Catalog
{
    private readonly ILookup<string, Relation> _byName;
    private readonly ILookup<string, Relation> _byNewName;
    private readonly HashSet<string> _endingNames;
    private readonly ILookup<string, (Relation Table, Column Column)> _endingColumns;

    public Catalog(Grammar grammar, IReadOnlyList<Relation> relations)
    {
        Grammar = grammar;
        _byName = relations.ToLookup(relation => relation.Name, grammar.TableNames);
        _byNewName = relations.ToLookup(relation => relation.NewName ?? "", grammar.TableNames);
        _endingNames = relations
            .SelectMany(table => table.EndingNames, (_, name) => name.Old)
            .ToHashSet(grammar.ColumnNames);
        _endingColumns = relations
            .SelectMany(table => table.Columns.Where(Ends).Select(column => (table, column)))
            .ToLookup(item => item.column.Old!, grammar.ColumnNames);
        HasServedTables = relations.Any(relation => relation.IsServed);
    }

    public Grammar Grammar { get; }

    public bool HasServedTables { get; }

    /// <summary>The routines that take or return rows of a changed table, by name. Their callers need review.</summary>
    public Dictionary<string, Relation> RowRoutines { get; } = [];

    /// <summary>The relation that a name means, in a schema or else on a search path.</summary>
    public Relation? Find(string? schema, string name, IReadOnlyList<string> path) =>
        First(_byName[name], relation => relation.Schema, schema, path);

    /// <summary>The same after the migration.</summary>
    public Relation? FindAfterwards(string name, IReadOnlyList<string> path) =>
        First(_byNewName[name], relation => relation.NewSchema, schema: null, path);

    public IEnumerable<Relation> Named(string name) => _byName[name];

    /// <summary>Whether an index or constraint of this name is renamed or dropped.</summary>
    public bool IsEndingName(string name) => _endingNames.Contains(name);

    /// <summary>The columns of this name that are renamed or removed.</summary>
    public IEnumerable<(Relation Table, Column Column)> EndingColumns(string name) => _endingColumns[name];

    public bool IsRenamed(Relation relation) =>
        !Grammar.TableNames.Equals(relation.Name, relation.NewName) || relation.Schema != relation.NewSchema;

    /// <summary>Whether the column's old name stops working.</summary>
    public bool Ends(Column column) => column.Old is not null && !Grammar.ColumnNames.Equals(column.Old, column.New);

    public bool IsChanged(Relation relation) =>
        IsRenamed(relation) || relation.Columns.Any(column => column.Old is null || Ends(column));

    private Relation? First(
        IEnumerable<Relation> named,
        Func<Relation, string?> schemaOf,
        string? schema,
        IReadOnlyList<string> path
    )
    {
        var schemas = schema is null ? path : [schema];
        return schemas
                .SelectMany(one => named.Where(relation => Grammar.TableNames.Equals(schemaOf(relation), one)))
                .FirstOrDefault()
            ?? named.FirstOrDefault(relation => schemaOf(relation) is null);
    }
}
