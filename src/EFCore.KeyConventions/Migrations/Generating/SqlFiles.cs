using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using EFCore.KeyConventions.Analysis;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>Reads the .sql files beside a dialect, and fills in their placeholders.</summary>
/// <param name="folder">The dialect's folder.</param>
/// <param name="lexer">Tells a line break in a name from one between words.</param>
/// <param name="functions">Writes what a placeholder with an argument stands for, as in <c>{{utf8 table_name}}</c>.</param>
internal sealed partial class SqlFiles(string folder, SqlLexer lexer, Func<string, string, string> functions)
{
    private static readonly ConcurrentDictionary<string, string> Texts = new();

    /// <summary>A file's text, with each <c>{{name}}</c> replaced by SQL that is quoted already.</summary>
    public string Fill(string file, params (string Name, string Sql)[] values)
    {
        var text = Texts.GetOrAdd($"{folder}.Sql.{file}.sql", Load);
        return Placeholder()
            .Replace(
                text,
                match =>
                {
                    if (match.Groups[2].Success)
                    {
                        return functions(match.Groups[1].Value, match.Groups[2].Value);
                    }

                    var line = text.AsSpan(text.LastIndexOf('\n', match.Index) + 1);
                    var value = values.First(value => value.Name == match.Groups[1].Value).Sql;
                    return Indent(value, line.IndexOfAnyExcept(' '));
                }
            );
    }

    private string Indent(string sql, int spaces)
    {
        if (spaces == 0 || !sql.Contains('\n'))
        {
            return sql;
        }

        var (result, done, lineBreak) = (new StringBuilder(), 0, "\n" + new string(' ', spaces));
        foreach (var token in lexer.Read(sql).Where(token => token.Value.Contains('\n')))
        {
            result.Append(Between(done, token.Start)).Append(sql, token.Start, token.Length);
            done = token.End;
        }

        return result.Append(Between(done, sql.Length)).ToString();

        string Between(int start, int end) =>
            sql[start..end].Replace("\n", lineBreak).Replace(lineBreak + "\n", "\n\n");
    }

    private static string Load(string file)
    {
        using var stream = typeof(SqlFiles).Assembly.GetManifestResourceStream(
            $"EFCore.KeyConventions.Migrations.Dialects.{file}"
        );
        using var reader = new StreamReader(stream ?? throw new FileNotFoundException(file));
        return reader.ReadToEnd().ReplaceLineEndings("\n").TrimEnd();
    }

    [GeneratedRegex(@"\{\{(\w+)(?: (.+?))?\}\}")]
    private static partial Regex Placeholder();
}
