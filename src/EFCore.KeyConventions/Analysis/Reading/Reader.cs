namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>One pass over one definition: what its readers share.</summary>
/// <param name="subject">The definition.</param>
/// <param name="catalog">The database.</param>
/// <param name="isBehindViews">Whether an old name means the view that serves it.</param>
internal sealed class Reader(SqlObject subject, Catalog catalog, bool isBehindViews)
{
    public SqlObject Subject => subject;

    public Catalog Catalog => catalog;

    public Grammar Grammar => catalog.Grammar;

    public Language Language => Grammar.Language;

    public bool IsBehindViews => isBehindViews;

    public Tokens Tokens { get; } = Tokens.Of(subject, catalog.Grammar);

    public Edits Edits { get; } = new(subject.IsParsed);

    public TableResolver Tables => field ??= new(this);

    public ColumnResolver Columns => field ??= new(this);

    public RecordResolver Records => field ??= new(this);

    public ExpressionReader Expressions => field ??= new(this);

    public QueryReader Queries => field ??= new(this);

    public SelectListReader Lists => field ??= new(this);

    public ClauseReader Clauses => field ??= new(this);

    public WriteReader Writes => field ??= new(this);

    public TargetReader Targets => field ??= new(this);

    /// <summary>The row type that the routine returns, if it is a table's.</summary>
    public Relation? ReturnedTable { get; set; }

    /// <summary>Whether the database itself writes a table's renames into the definition.</summary>
    public bool IsCarried(Relation? table) => Grammar.CarriesRenames && table is { IsEndingView: false };

    public string NameAt(int i) => Grammar.NameOf(Tokens[i]);

    public bool IsColumnName(string? name, string? other) =>
        name is not null && Grammar.ColumnNames.Equals(name, other);

    public bool IsTableName(string? name, string? other) => name is not null && Grammar.TableNames.Equals(name, other);

    /// <summary>Writes a new name in place of the one at a position.</summary>
    /// <param name="i">The position.</param>
    /// <param name="name">The new name.</param>
    /// <param name="old">How a message calls the old one. Null where the database does the same by itself.</param>
    public void Rename(int i, string name, string? old)
    {
        Edits.Replace(Tokens[i], Tokens[i], Grammar.Write(name, Tokens[i]));
        if (old is not null)
        {
            Edits.UsesOld(old);
        }
    }

    public void Review(int i, string doubt, string? cause = null) => Edits.Review(Tokens[i], doubt, cause);

    /// <summary>What becomes of a column, for a REVIEW mark.</summary>
    public static string FateOf(Column column) =>
        column.New is null ? $"{column.Old} is removed" : $"{column.Old} is now {column.New}";

    public static string FateOf(Relation table) =>
        table.NewName is null ? $"{table.Name} is dropped" : $"{table.Name} is now {table.NewName}";
}
