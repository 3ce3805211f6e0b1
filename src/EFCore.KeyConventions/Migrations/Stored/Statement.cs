using EFCore.KeyConventions.Analysis;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>A plain statement that stands where EF has no operation, or none that the provider writes rightly.</summary>
/// <remarks>Its names are read from its text, so each stands in the migration once, and an edit to it counts.</remarks>
/// <param name="pattern">Its words, with a question mark for each name.</param>
internal sealed class Statement(string pattern)
{
    private readonly string[] _words = pattern.Split(' ');

    public static Statement RenameConstraint { get; } = new("ALTER TABLE ? RENAME CONSTRAINT ? TO ?");

    /// <summary>MySQL's way to rename a foreign key. The definition follows.</summary>
    public static Statement ReplaceForeignKey { get; } = new("ALTER TABLE ? DROP FOREIGN KEY ? , ADD CONSTRAINT ?");

    public static Statement RenameTable { get; } = new("RENAME TABLE ? TO ?");

    public static Statement RenameColumn { get; } = new("ALTER TABLE ? RENAME COLUMN ? TO ?");

    public static Statement DropColumn { get; } = new("ALTER TABLE ? DROP COLUMN ?");

    public static Statement DropIndex { get; } = new("DROP INDEX ? ON ?");

    /// <summary>The statement without its semicolon.</summary>
    /// <param name="names">Each quoted already.</param>
    public string Write(params string[] names)
    {
        var next = 0;
        return string.Concat(
            _words.Select(word =>
                word switch
                {
                    "?" => " " + names[next++],
                    "," => word,
                    _ => " " + word,
                }
            )
        )[1..];
    }

    /// <summary>The names in a text that is this statement, and the tokens after them. Null for any other.</summary>
    public (List<TableName> Names, List<SqlToken> Others)? Read(string sql)
    {
        var tokens = SqlLexer.WithBrackets.Read(sql.TrimEnd().TrimEnd(';'));
        var names = new List<TableName>();
        var i = 0;
        foreach (var word in _words)
        {
            if (i >= tokens.Count || !(word == "?" ? tokens[i].IsName : tokens[i].Is(word)))
            {
                return null;
            }

            var hasSchema = word == "?" && i + 2 < tokens.Count && tokens[i + 1].Is(".");
            if (word == "?")
            {
                names.Add(
                    hasSchema
                        ? new TableName(NameOf(tokens[i]), NameOf(tokens[i + 2]))
                        : new TableName(null, NameOf(tokens[i]))
                );
            }

            i += hasSchema ? 3 : 1;
        }

        return (names, tokens[i..]);
    }

    /// <summary>The old and new name in SQL Server's <c>EXEC sp_rename</c>. Null for any other text.</summary>
    public static (string Old, string New)? ReadSpRename(string sql)
    {
        var tokens = SqlLexer.WithBrackets.Read(sql.TrimEnd().TrimEnd(';')).FindAll(token => !token.Is("n"));
        if (
            tokens is not [_, var procedure, { IsString: true } old, _, { IsString: true } name, _, _]
            || !procedure.Is("sp_rename")
        )
        {
            return null;
        }

        return (SqlLexer.WithBrackets.Read(TextOf(old))[^1].Value, TextOf(name));

        static string TextOf(SqlToken literal) => literal.Value[1..^1].Replace("''", "'", StringComparison.Ordinal);
    }

    /// <summary>The views, triggers and routines that a text of any statements drops.</summary>
    public static IEnumerable<string> NamesDroppedBy(string sql)
    {
        var tokens = SqlLexer.WithBrackets.Read(sql).FindAll(token => token.Keyword is not ("if" or "exists"));
        for (var i = 0; i + 2 < tokens.Count; i++)
        {
            if (
                tokens[i].Is("drop")
                && tokens[i + 1].Keyword is "view" or "trigger" or "function" or "procedure" or "event"
            )
            {
                var hasSchema = i + 4 < tokens.Count && tokens[i + 3].Is(".");
                var name = tokens[i + (hasSchema ? 4 : 2)];
                yield return name.Value;
                yield return NameOf(name);
            }
        }
    }

    // Only PostgreSQL's provider leaves names bare, and that database reads them in lower case.
    private static string NameOf(SqlToken token) => token.Kind == SqlTokenKind.Word ? token.Keyword : token.Value;
}
