using System.Text;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Databases.Sql;

/// <summary>Makes the SQL in a model (checks, computed columns, filters, defaults) follow renames.</summary>
/// <param name="database">Decides what is a quote, and whether letter case matters.</param>
/// <param name="quote">Quotes a name as the provider does.</param>
/// <param name="literal">Writes a string literal as the provider does.</param>
internal sealed class SqlRenamer(DatabaseDescription database, Func<string, string> quote, Func<string, string> literal)
{
    // A bare word from this list may be a column, or part of the expression's own syntax.
    private static readonly WordSet SyntaxWords = new(
        """
        and at between binary case char day distinct double else end escape false for from glob hour in interval is like
        match minute
        month not null or precision quarter regexp second signed similar then time to true unknown unsigned varying week
        when with
        year zone
        """
    );

    private static readonly WordSet TakeKeywordFirst = new(
        "extract datepart dateadd datediff datediff_big datename datetrunc date_bucket timestampadd timestampdiff"
    );

    private static readonly WordSet Predicates = new("= < > ! is in between like");

    /// <summary>Renames columns, and the table where it qualifies one.</summary>
    /// <param name="sql">An expression over one table.</param>
    /// <param name="table">The table's old and new name.</param>
    /// <param name="columns">Every column's old and new name.</param>
    /// <param name="undecided">Told of each word that was left, because it may or may not be a renamed column.</param>
    public string RenameColumns(
        string sql,
        Rename table,
        IReadOnlyList<Rename> columns,
        Action<string>? undecided = null
    ) =>
        Replace(
            sql,
            (tokens, i) =>
            {
                var token = tokens[i];
                var isQualifier = At(tokens, i + 1)?.Is(".") == true;
                var canBeRenamed = token.IsName && (isQualifier || CanBeColumn(tokens, i));
                var rename = canBeRenamed ? Find(token, isQualifier ? [table] : columns) : null;
                if (rename is null || rename.From == rename.To)
                {
                    return null;
                }

                if (
                    token.Kind == SqlTokenKind.Word
                    && !isQualifier
                    && IsIn(SyntaxWords, token)
                    && !StartsPredicate(tokens, i)
                )
                {
                    if (!CanBeBare(rename.To) || !token.Is(rename.To))
                    {
                        undecided?.Invoke(token.Value);
                    }

                    return null;
                }

                return Write(token, rename.To);
            }
        );

    /// <summary>Renames the sequence in <c>NEXT VALUE FOR name</c> and in <c>nextval('name')</c>.</summary>
    public string RenameSequences(string sql, IReadOnlyList<Rename> sequences) =>
        Replace(
            sql,
            (tokens, i) =>
            {
                if (
                    tokens[i] is { Kind: SqlTokenKind.Literal, Value: ['\'', .. var name, '\''] }
                    && At(tokens, i - 2)?.Is("nextval") == true
                )
                {
                    var renamed = Replace(name.Replace("''", "'", StringComparison.Ordinal), RenameLastPart);
                    return literal(renamed);
                }

                return tokens.Take(i).Any(token => token.Is("for")) ? RenameLastPart(tokens, i) : null;

                string? RenameLastPart(List<SqlToken> parts, int part) =>
                    parts[part].IsName
                    && At(parts, part + 1)?.Is(".") != true
                    && Find(parts[part], sequences) is { } rename
                        ? Write(parts[part], rename.To)
                        : null;
            }
        );

    public bool Mentions(string? sql, params IEnumerable<string> names) =>
        sql is not null
        && database
            .Lexer.Read(sql)
            .Any(token => token.IsName && names.Contains(token.Value, StringComparer.OrdinalIgnoreCase));

    /// <summary>Whether two expressions differ in nothing but white space, comments and the quoting of names.</summary>
    public bool AreSame(string left, string right)
    {
        var first = database.Lexer.Read(left);
        var second = database.Lexer.Read(right);
        return first.Count == second.Count
            && first
                .Zip(second)
                .All(pair =>
                    pair.First.IsName && pair.Second.IsName
                        ? Canonical(pair.First) == Canonical(pair.Second)
                        : pair.First.Kind == pair.Second.Kind && pair.First.Value == pair.Second.Value
                );
    }

    private string Replace(string sql, Func<List<SqlToken>, int, string?> replacement)
    {
        var tokens = database.Lexer.Read(sql);
        var result = new StringBuilder(sql);
        for (var i = tokens.Count - 1; i >= 0; i--)
        {
            if (replacement(tokens, i) is { } text)
            {
                result.Remove(tokens[i].Start, tokens[i].Length).Insert(tokens[i].Start, text);
            }
        }

        return result.ToString();
    }

    private bool CanBeColumn(List<SqlToken> tokens, int i)
    {
        var before = At(tokens, i - 1);
        var after = At(tokens, i + 1);
        var isFunction = after?.Is("(") == true;
        var isTypeOrVariable =
            before is not null && (before.Is("::") || before.Is("as") || before.Is("collate") || before.Is("@"));
        var introducesLiteral = tokens[i].Kind == SqlTokenKind.Word && after?.Kind == SqlTokenKind.Literal;
        var isKeywordArgument =
            before?.Is("(") == true
            && At(tokens, i - 2) is { } function
            && (IsIn(TakeKeywordFirst, function) || database.TakesTypeFirst(function));
        return !(isFunction || isTypeOrVariable || introducesLiteral || isKeywordArgument);
    }

    // In "Year > 1900" at the start of a condition, the word can only be a column.
    private static bool StartsPredicate(List<SqlToken> tokens, int i) =>
        At(tokens, i + 1) is { } after
        && IsIn(Predicates, after)
        && (
            At(tokens, i - 1) is not { } before
            || before.Is("(")
            || before.Is("and")
            || before.Is("or")
            || before.Is("when")
        )
        && !tokens[i].Is("not");

    private Rename? Find(SqlToken token, IReadOnlyList<Rename> renames) =>
        renames.FirstOrDefault(rename => rename.From == token.Value)
        ?? (
            IsCaseSensitive(token)
                ? null
                : renames.FirstOrDefault(rename => rename.From.Equals(token.Value, StringComparison.OrdinalIgnoreCase))
        );

    private bool IsCaseSensitive(SqlToken token) => database.LowersBareNames && token.Kind == SqlTokenKind.QuotedName;

    private string Canonical(SqlToken token) => IsCaseSensitive(token) ? token.Value : token.Value.ToLowerInvariant();

    /// <summary>A name in place of a token: bare if that was and this can be, and otherwise quoted.</summary>
    public string Write(SqlToken token, string name) =>
        token.Kind == SqlTokenKind.Word && CanBeBare(name) && !database.IsReserved(name) ? name : quote(name);

    private bool CanBeBare(string name) =>
        !char.IsAsciiDigit(name[0])
        && name.All(c =>
            c == '_'
            || char.IsAsciiDigit(c)
            || (database.LowersBareNames ? char.IsAsciiLetterLower(c) : char.IsAsciiLetter(c))
        );

    private static bool IsIn(WordSet words, SqlToken token) =>
        token.Kind is SqlTokenKind.Word or SqlTokenKind.Symbol && words.Has(token.Value.ToLowerInvariant());

    private static SqlToken? At(List<SqlToken> tokens, int i) => i >= 0 && i < tokens.Count ? tokens[i] : null;
}

/// <summary>An old name and the new one, which may be the same.</summary>
internal sealed record Rename(string From, string To);
