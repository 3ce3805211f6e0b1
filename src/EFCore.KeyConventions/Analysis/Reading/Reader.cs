namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>A routine's parameter or variable.</summary>
/// <param name="IsParameter">Whether the routine's name can qualify it.</param>
/// <param name="IsEverywhere">Whether the whole routine sees it, and not only an inner block.</param>
/// <param name="IsRecord">Whether it takes the names of its fields from the query that fills it.</param>
internal sealed record Variable(bool IsParameter, bool IsEverywhere, bool IsRecord);

/// <summary>One pass over one definition: what its readers share.</summary>
/// <param name="subject">The definition.</param>
/// <param name="catalog">The database.</param>
/// <param name="isBehindViews">Whether an old name means its compatibility view.</param>
internal sealed class Reader(SqlObject subject, Catalog catalog, bool isBehindViews)
{
    private readonly HashSet<int> _read = [];
    private bool? _runsStrings;

    public SqlObject Subject => subject;

    public Catalog Catalog => catalog;

    public Grammar Grammar => catalog.Grammar;

    public Language Language => Grammar.Language;

    public bool IsBehindViews => isBehindViews;

    public Tokens Tokens { get; } = Tokens.Of(subject, catalog.Grammar);

    public Edits Edits { get; } = new();

    /// <summary>The scope outside any query. It has a trigger's rows, such as NEW.</summary>
    public Scope Root { get; } = new(null);

    public Dictionary<string, Variable> Variables { get; } = new(catalog.Grammar.ColumnNames);

    /// <summary>The positions of the names that the text introduces: variables, common tables and the routine.</summary>
    public HashSet<int> Declarations { get; } = [];

    /// <summary>In PostgreSQL's plain SQL functions, a name is a column before it is a parameter.</summary>
    public bool ColumnsComeFirst { get; set; }

    /// <summary>A changed table that is the type of a parameter, a variable or the result.</summary>
    public Relation? RowType { get; set; }

    public bool RunsStrings => _runsStrings ??= DynamicSql.IsIn(Tokens, Grammar);

    public TableResolver Tables => field ??= new(this);

    public ColumnResolver Columns => field ??= new(this);

    public ExpressionReader Expressions => field ??= new(this);

    public QueryReader Queries => field ??= new(this);

    public ClauseReader Clauses => field ??= new(this);

    public WriteReader Writes => field ??= new(this);

    public string NameAt(int i) => Grammar.NameOf(Tokens[i]);

    public string TextOf(Part part) => subject.Text[Tokens[part.Start].Start..Tokens[part.End - 1].End];

    public bool IsColumnName(string? name, string? other) =>
        name is not null && Grammar.ColumnNames.Equals(name, other);

    public bool IsTableName(string? name, string? other) => name is not null && Grammar.TableNames.Equals(name, other);

    public bool IsRead(int i) => _read.Contains(i);

    /// <summary>Notes that the meaning of a token is known. <see cref="UnreadRules"/> gets all the others.</summary>
    public void MarkAsRead(int i) => _read.Add(i);

    public void MarkAsRead(Part part) => _read.UnionWith(part.Positions);

    /// <summary>Reads a name that the text introduces.</summary>
    public string Declare(int i)
    {
        MarkAsRead(i);
        Declarations.Add(i);
        return NameAt(i);
    }

    /// <summary>Writes a new name in place of the one at a position.</summary>
    /// <param name="i">The position.</param>
    /// <param name="name">The new name.</param>
    /// <param name="old">The old name, for messages. Null where the database makes the same edit by itself.</param>
    public void Rename(int i, string name, string? old)
    {
        Edits.Replace(Tokens[i], Tokens[i], Grammar.Write(name, Tokens[i]));
        if (old is not null)
        {
            Edits.UsesOld(old);
        }
    }

    /// <summary>Writes a new name as a string, in place of the token at a position.</summary>
    public void RenameInString(int i, string name, string old)
    {
        Edits.Replace(Tokens[i], Tokens[i], $"'{name.Replace("'", "''", StringComparison.Ordinal)}'");
        Edits.UsesOld(old);
    }

    public void Review(int i, string doubt, string? cause = null) => Edits.Review(Tokens[i], doubt, cause);

    /// <summary>Asks for review of a form that no reader follows, if one of the tables around it changes.</summary>
    public void ReviewForm(int i, IEnumerable<Relation> tables)
    {
        if (tables.FirstOrDefault(table => table.IsServed || catalog.IsChanged(table)) is { } changed)
        {
            Review(i, $"{changed.Name} changes, and {Tokens[i].Value.ToUpperInvariant()} is not analysed here");
        }
    }
}
