using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Checking.Live;

/// <summary>The tokens of a definition, and those of them that name a table.</summary>
/// <param name="tokens">The text.</param>
/// <param name="tableNamed">Gives the table that has a token as its old name.</param>
/// <param name="heading">The definition around it, if it is a routine's body in quotes.</param>
internal sealed class Definition(List<SqlToken> tokens, Func<SqlToken, TablePair?> tableNamed, Definition? heading)
{
    private static readonly WordSet LeadsToTable = new(
        "from join into update table only using truncate references setof on lock insert"
    );
    private static readonly WordSet LeadsToWrittenTable = new("into update insert");
    private static readonly WordSet FollowsTable = new(
        "on using join inner left right full cross natural where group order limit union indexed use force ignore"
    );
    private static readonly WordSet EndsTableList = new("select where set into by returning values begin ;");
    private static readonly WordSet StartsHint = new("use force ignore ( ,");
    private static readonly WordSet NarrowsHint = new("for join order group by");

    public List<SqlToken> Tokens => tokens;

    /// <summary>The tables, by the positions of their names.</summary>
    public SortedDictionary<int, TablePair> Tables => field ??= FindTables();

    public SqlToken? At(int i) => i >= 0 && i < tokens.Count ? tokens[i] : null;

    /// <summary>The word before a name, without its schema and any opening brackets.</summary>
    public SqlToken? LeadInOf(int i)
    {
        var before = At(i - 1)?.Is(".") == true ? i - 3 : i - 1;
        while (At(before)?.Is("(") == true)
        {
            before--;
        }

        return At(before);
    }

    public bool IsWrittenTo(int table) => IsIn(LeadsToWrittenTable, LeadInOf(table));

    public SqlToken? AliasOf(int table)
    {
        var next = At(table + 1)?.Is("as") == true ? At(table + 2) : At(table + 1);
        return next is { IsName: true } && !IsIn(FollowsTable, next) ? next : null;
    }

    /// <summary>One alias may stand for several tables in a routine. The same statement's comes first.</summary>
    public TablePair? TableWithAliasAt(int i) =>
        Tables
            .Where(named =>
                AliasOf(named.Key)?.Value.Equals(tokens[i].Value, StringComparison.OrdinalIgnoreCase) == true
            )
            .OrderBy(named => !AreInOneStatement(named.Key, i))
            .Select(named => named.Value)
            .FirstOrDefault();

    public bool AreInOneStatement(int one, int other) =>
        !tokens[Math.Min(one, other)..Math.Max(one, other)].Exists(token => token.Is(";"));

    public List<TablePair> TablesInStatementAt(int i) =>
        [.. Tables.Where(named => AreInOneStatement(named.Key, i)).Select(named => named.Value)];

    /// <summary>Whether a token is the view's own name, or one of the names that it gives its columns.</summary>
    public bool IsInViewHeading(int i) =>
        tokens[..i].Exists(token => token.Is("view")) && !tokens[..i].Exists(token => token.Is("as"));

    /// <summary>Whether a name is an index's or a constraint's, as after INDEXED BY or in FORCE INDEX (a, b).</summary>
    public bool NamesIndexOrConstraint(int i)
    {
        var first = i;
        while (At(first - 1)?.Is(",") == true)
        {
            first -= 2;
        }

        return Follows(i, "indexed", "by")
            || Follows(i, "on", "constraint")
            || Follows(first, "set", "constraints")
            || OpensIndexHint(first - 1);
    }

    /// <summary>Whether a name stands somewhere without a table, as a variable's or a parameter's does.</summary>
    public bool HasBareName(string name) =>
        heading?.HasBareName(name) == true
        || tokens
            .Index()
            .Any(other =>
                other.Item.IsName
                && other.Item.Value.Equals(name, StringComparison.OrdinalIgnoreCase)
                && At(other.Index - 1)?.Is(".") != true
                && At(other.Index - 1)?.Is("as") != true
            );

    public bool DeclaresVariable(SqlToken name) =>
        tokens
            .Index()
            .Any(other =>
                other.Item.Value.Equals(name.Value, StringComparison.OrdinalIgnoreCase)
                && At(other.Index - 1) is { } before
                && (before.Is("declare") || before.Is("out") || before.Is("inout") || before.Is("in"))
            );

    private static bool IsIn(WordSet words, SqlToken? token) =>
        token?.Kind is SqlTokenKind.Word or SqlTokenKind.Symbol && words.Has(token.Value.ToLowerInvariant());

    private bool Follows(int i, string first, string second) =>
        At(i - 2)?.Is(first) == true && At(i - 1)?.Is(second) == true;

    private bool OpensIndexHint(int bracket)
    {
        var before = bracket - 1;
        while (IsIn(NarrowsHint, At(before)))
        {
            before--;
        }

        var isIndex = At(before)?.Is("index") == true || At(before)?.Is("key") == true;
        return At(bracket)?.Is("(") == true && isIndex && IsIn(StartsHint, At(before - 1));
    }

    private SortedDictionary<int, TablePair> FindTables()
    {
        var tables = new SortedDictionary<int, TablePair>();
        var isInList = false;
        for (var i = 0; i < tokens.Count; i++)
        {
            isInList = tokens[i].Is("from") || (isInList && !IsIn(EndsTableList, tokens[i]));
            if (tableNamed(tokens[i]) is not { } table || At(i + 1)?.Is(".") == true)
            {
                continue;
            }

            var before = LeadInOf(i);
            if (IsIn(LeadsToTable, before) || (isInList && before?.Is(",") == true) || At(i + 1)?.Is("%") == true)
            {
                tables.Add(i, table);
            }
        }

        return tables;
    }
}
