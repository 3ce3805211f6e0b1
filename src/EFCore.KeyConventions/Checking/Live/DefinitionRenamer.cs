using System.Text;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Databases.Sql;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Checking.Live;

/// <summary>Writes a view, trigger or routine with a migration's new names, for a person to review.</summary>
/// <remarks>
/// It is no parser. Where the words around a name do not settle it, it leaves a comment that starts with REVIEW.
/// </remarks>
internal sealed class DefinitionRenamer(MigrationPlan plan)
{
    private readonly Provider _provider = plan.Dialect.Provider;

    public string Rename(string sql)
    {
        // A PostgreSQL trigger function comes after comments that end with the tables whose rows it gets.
        var comments = sql.Split('\n').TakeWhile(line => line.StartsWith("-- ", StringComparison.Ordinal));
        var tables = comments.Select(line => TableNamed(_provider.Database.Lexer.Read(line[2..])[^1]));
        return Rename(sql, [.. tables.OfType<TablePair>()], heading: null);
    }

    /// <param name="sql">A definition, or the body inside one.</param>
    /// <param name="outer">The tables whose rows NEW and OLD are, if the text does not say.</param>
    /// <param name="heading">The definition that the body is in, which has its parameters.</param>
    private string Rename(string sql, List<TablePair> outer, Definition? heading)
    {
        var text = new Definition(_provider.Database.Lexer.Read(sql), TableNamed, heading);
        var result = new StringBuilder(sql);
        for (var i = text.Tokens.Count - 1; i >= 0; i--)
        {
            var token = text.Tokens[i];
            if (ReplacementOf(text, i, outer) is { } replacement)
            {
                result
                    .Remove(token.Start, token.Length)
                    .Insert(token.Start, replacement(sql.Substring(token.Start, token.Length)));
            }
        }

        return result.ToString();
    }

    private Func<string, string>? ReplacementOf(Definition text, int i, List<TablePair> outer)
    {
        var token = text.Tokens[i];
        if (token.Kind == SqlTokenKind.Literal)
        {
            return ReplacementOfLiteral(text, token, outer);
        }

        if (!token.IsName)
        {
            return null;
        }

        if (text.NamesIndexOrConstraint(i))
        {
            return ReplacementOfObject(text, i);
        }

        if (text.Tables.TryGetValue(i, out var table))
        {
            return NameOrNothing(token, table.Source.Name, table.Target.Name);
        }

        if (text.At(i + 1)?.Is(".") == true)
        {
            return text.TableWithAliasAt(i) is null && TableNamed(token) is { } named
                ? NameOrNothing(token, named.Source.Name, named.Target.Name)
                : null;
        }

        var isFunctionOrAlias =
            text.At(i + 1)?.Is("(") == true || text.At(i - 1)?.Is("as") == true || text.At(i - 1)?.Is("@") == true;
        return isFunctionOrAlias || text.IsInViewHeading(i) ? null : ReplacementOfColumn(text, i, outer);
    }

    private Func<string, string>? ReplacementOfLiteral(Definition text, SqlToken token, List<TablePair> outer)
    {
        // A PostgreSQL function's body stands between two tags, such as $function$.
        if (token.Value.StartsWith('$'))
        {
            var tag = token.Value[..(token.Value.IndexOf('$', 1) + 1)];
            return _ => tag + Rename(token.Value[tag.Length..^tag.Length], outer, text) + tag;
        }

        var words = token.Value.Split(token.Value.Where(c => !char.IsLetterOrDigit(c) && c != '_').ToArray());
        var tables = plan.Tables.Where(table =>
            table.Source.Name != table.Target.Name && words.Contains(table.Source.Name)
        );
        var columns = text
            .Tables.Values.SelectMany(table => table.Columns)
            .Where(pair => pair.Key.Name != pair.Value.Name && words.Contains(pair.Key.Name));
        var renames = tables
            .Select(table => $"{table.Source.Name} is now {table.Target.Name}")
            .Concat(columns.Select(pair => $"{pair.Key.Name} is now {pair.Value.Name}"))
            .Distinct()
            .ToList();
        return renames.Count == 0 ? null : written => Review(written, string.Join(", ", renames));
    }

    private Func<string, string>? ReplacementOfObject(Definition text, int i)
    {
        var token = text.Tokens[i];
        var tables = text.TablesInStatementAt(i);
        var rename = plan.FoundRenames.Find(rename =>
            rename.From.Equals(token.Value, StringComparison.OrdinalIgnoreCase)
            && (tables.Count == 0 || tables.Exists(table => table.Target == rename.To.Table))
        );
        if (rename is not null)
        {
            return NameOrNothing(token, rename.From, rename.To.Name);
        }

        var isKeyword = token.Is("primary") || token.Is("all");
        return isKeyword ? null : written => Review(written, "it may be renamed or dropped");
    }

    private Func<string, string>? ReplacementOfColumn(Definition text, int i, List<TablePair> outer)
    {
        var token = text.Tokens[i];
        var names = CandidatesFor(text, i, outer)
            .SelectMany(table =>
                table
                    .Source.Columns.Where(column => IsNamed(token, column.Name, _provider.Database.ColumnNames))
                    .Select(column => (From: column.Name, To: table.Columns.GetValueOrDefault(column)?.Name))
            )
            .DistinctBy(name => name.To)
            .ToList();
        if (names.TrueForAll(name => name.From == name.To))
        {
            return null;
        }

        if (names is not [(var from, { } to)])
        {
            return written =>
                Review(written, string.Join(" or ", names.Select(name => name.To ?? "a column that is removed")));
        }

        if (text.At(i - 1)?.Is(".") == true)
        {
            return NameOrNothing(token, from, to);
        }

        if (text.DeclaresVariable(token))
        {
            return written => Review(written, $"{to}, unless it is the variable");
        }

        if (text.HasBareName(to) && !from.Equals(to, StringComparison.OrdinalIgnoreCase))
        {
            return _ => Review(_provider.SqlRenamer.Write(token, to), $"{to} is also the name of something else here");
        }

        return ReplacementOfBareColumn(text, i, from, to);
    }

    // A key and its foreign key now share a name, so a join has to say which it means.
    private Func<string, string>? ReplacementOfBareColumn(Definition text, int i, string from, string to)
    {
        var token = text.Tokens[i];
        var owners = text
            .Tables.Where(named =>
                text.AreInOneStatement(named.Key, i) && named.Value.Target.FindColumn(to) is not null
            )
            .ToList();
        var oldOwners = owners.FindAll(named => named.Value.Source.FindColumn(from) is not null);
        if (oldOwners.Count == owners.Count || owners.Count == 1)
        {
            return NameOrNothing(token, from, to);
        }

        var name = _provider.SqlRenamer.Write(token, to);
        if (oldOwners.Count != 1 || owners.Exists(named => text.IsWrittenTo(named.Key)))
        {
            return _ => Review(name, $"it was {from}, and another table here now has its name too");
        }

        var (position, owner) = oldOwners[0];
        var qualifier = text.AliasOf(position) is { } alias
            ? _provider.SqlRenamer.Write(alias, alias.Value)
            : _provider.Quote(owner.Target.Name);
        return _ => $"{qualifier}.{name}";
    }

    /// <summary>The tables that a column's name may belong to.</summary>
    private IEnumerable<TablePair> CandidatesFor(Definition text, int i, List<TablePair> outer)
    {
        if (text.At(i - 1)?.Is(".") != true || text.At(i - 2) is not { } qualifier)
        {
            var inStatement = text.TablesInStatementAt(i);
            return inStatement.Count > 0 ? inStatement : text.Tables.Values;
        }

        if ((text.TableWithAliasAt(i - 2) ?? TableNamed(qualifier)) is { } table)
        {
            return [table];
        }

        if (!qualifier.Is("new") && !qualifier.Is("old"))
        {
            return text.Tables.Values;
        }

        // A trigger says which table it is on.
        return outer.Count > 0
            ? outer
            : text
                .Tables.Where(named => text.LeadInOf(named.Key)?.Is("on") == true)
                .Select(named => named.Value)
                .Take(1);
    }

    private TablePair? TableNamed(SqlToken token) =>
        token.IsName
            ? plan.Tables.FirstOrDefault(table => IsNamed(token, table.Source.Name, _provider.Database.TableNames))
            : null;

    private bool IsNamed(SqlToken token, string name, StringComparer comparer) =>
        comparer.Equals(
            token.Kind == SqlTokenKind.Word && _provider.Database.LowersBareNames
                ? token.Value.ToLowerInvariant()
                : token.Value,
            name
        );

    private Func<string, string>? NameOrNothing(SqlToken token, string from, string to) =>
        from == to ? null : _ => _provider.SqlRenamer.Write(token, to);

    private static string Review(string written, string doubt) =>
        $"{written} /* REVIEW: {doubt.Replace("*/", "* /", StringComparison.Ordinal)} */";
}
