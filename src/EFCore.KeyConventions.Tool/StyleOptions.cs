using System.CommandLine;
using System.Text.Json;

namespace EFCore.KeyConventions.Tool;

/// <summary>The options that mirror the library's.</summary>
internal sealed class StyleOptions
{
    private readonly Option<string[]> _only = new("--only")
    {
        Description = "Just these: TableNames, KeyNames, Casing, JoinTables, AuditColumns.",
        HelpName = "conventions",
    };
    private readonly Option<string[]> _without = new("--without")
    {
        Description = "All but these.",
        HelpName = "conventions",
    };
    private readonly Option<bool> _plural = new("--plural") { Description = "Plural table names." };
    private readonly Option<bool> _reserved = new("--keep-reserved-words-plural")
    {
        Description = "A table such as users stays plural, because its singular is a reserved word.",
    };
    private readonly Option<string?> _case = new("--case")
    {
        Description = "Snake (the default), UpperSnake, Camel, Pascal, Lower or Upper.",
    };
    private readonly Option<string[]> _prefixes = new("--strip-prefix")
    {
        Description = "Removes leading words, such as tbl, from table names.",
        HelpName = "words",
    };
    private readonly Option<string[]> _words = new("--word")
    {
        Description = "Keeps a word, such as B2B, in one piece.",
    };

    private readonly Option<string[]> _irregular = new("--irregular")
    {
        Description = "A word with its plural.",
        HelpName = "singular:plural",
    };

    private readonly Option<string[]> _uncountable = new("--uncountable")
    {
        Description = "A word that is the same in both numbers.",
        HelpName = "word",
    };

    private readonly Option<string[]> _exempt = new("--exempt")
    {
        Description = "Leaves a table out of all conventions, or of those after a colon.",
        HelpName = "table[:conventions]",
    };

    private readonly Option<string[]> _kept = new("--keep-name")
    {
        Description = "A key or foreign key keeps its words, and is only cased.",
        HelpName = "table.column",
    };

    private readonly Option<bool> _regenerate = new("--regenerate-constraint-names")
    {
        Description = "Keys and indexes get names such as pk_post and ix_post_blog_id.",
    };

    private readonly Option<bool> _triggers = new("--triggers")
    {
        Description = "Triggers fill the audit columns, on SQLite and PostgreSQL.",
    };

    private readonly Option<bool> _serve = new("--serve-old-names")
    {
        Description = "Keeps a view under each old name.",
    };

    private readonly Option<string?> _oldSchema = new("--old-schema")
    {
        Description = "Serves old names from a schema of their own.",
        HelpName = "schema",
    };

    private readonly Option<bool> _oneAtATime = new("--one-table-at-a-time")
    {
        Description = "Changes each table by itself, for a busy database.",
    };

    public StyleOptions(Command command) =>
        Array.ForEach<Option>(
            [
                _only,
                _without,
                _exempt,
                _plural,
                _reserved,
                _case,
                _prefixes,
                _words,
                _irregular,
                _uncountable,
                _kept,
                _regenerate,
                _triggers,
                _serve,
                _oldSchema,
                _oneAtATime,
            ],
            command.Add
        );

    public ChosenStyle Read(ParseResult parsed)
    {
        var (only, without) = (
            Conventions(_only, parsed.GetValue(_only)),
            Conventions(_without, parsed.GetValue(_without))
        );
        var chosen = new ChosenStyle((only == Convention.None ? Convention.All : only) & ~without);
        if (chosen.Conventions == Convention.None)
        {
            throw new ArgumentException("--without leaves no convention on. Leave one in.");
        }

        if (parsed.GetValue(_plural))
        {
            chosen.Add("TableNames(TableNumber.Plural)", style => style.TableNames(TableNumber.Plural));
        }

        if (parsed.GetValue(_reserved))
        {
            chosen.Add("KeepReservedWordsPlural()", style => style.KeepReservedWordsPlural());
        }

        if (parsed.GetValue(_case) is { } name)
        {
            var nameCase = Parse(_case, name, Enum.GetValues<NameCase>());
            chosen.Add($"Case(NameCase.{nameCase})", style => style.Case(nameCase));
        }

        foreach (var prefix in parsed.GetValue(_prefixes) ?? [])
        {
            chosen.Add($"StripPrefix({JsonSerializer.Serialize(prefix)})", style => style.StripPrefix(prefix));
        }

        foreach (var word in parsed.GetValue(_words) ?? [])
        {
            chosen.Add($"Word({JsonSerializer.Serialize(word)})", style => style.Word(word));
        }

        ReadNouns(parsed, chosen);
        ReadExceptions(parsed, chosen);
        ReadRollout(parsed, chosen);
        return chosen;
    }

    private void ReadNouns(ParseResult parsed, ChosenStyle chosen)
    {
        foreach (var pair in parsed.GetValue(_irregular) ?? [])
        {
            if (pair.Split([':', ',', '='], StringSplitOptions.TrimEntries) is not [[_, ..] singular, [_, ..] plural])
            {
                throw new ArgumentException($"--irregular was given '{pair}'. Give both numbers, as in person:people.");
            }

            chosen.Add(
                $"Irregular({JsonSerializer.Serialize(singular)}, {JsonSerializer.Serialize(plural)})",
                style => style.Irregular(singular, plural)
            );
        }

        foreach (var word in parsed.GetValue(_uncountable) ?? [])
        {
            chosen.Add($"Uncountable({JsonSerializer.Serialize(word)})", style => style.Uncountable(word));
        }
    }

    private void ReadExceptions(ParseResult parsed, ChosenStyle chosen)
    {
        chosen.KeptNames.AddRange(parsed.GetValue(_kept) ?? []);
        foreach (var parts in (parsed.GetValue(_exempt) ?? []).Select(exemption => exemption.Split([':', '='], 2)))
        {
            chosen.Exemptions.Add((parts[0], parts.Length == 1 ? Convention.All : Conventions(_exempt, parts[1..])));
        }

        if (parsed.GetValue(_regenerate))
        {
            chosen.Add("RegenerateConstraintNames()", style => style.RegenerateConstraintNames());
        }
    }

    private void ReadRollout(ParseResult parsed, ChosenStyle chosen)
    {
        chosen.HasTriggers = parsed.GetValue(_triggers);
        if (chosen.HasTriggers)
        {
            chosen.AddToRollout("Audit(audit => audit.Triggers())", style => style.Audit(audit => audit.Triggers()));
        }

        if (parsed.GetValue(_oneAtATime))
        {
            chosen.AddToRollout("OneTableAtATime()", style => style.OneTableAtATime());
        }

        var schema = parsed.GetValue(_oldSchema);
        if (parsed.GetValue(_serve) || schema is not null)
        {
            chosen.AddToRollout(
                $"ServeOldNames({(schema is null ? "" : $"schema: {JsonSerializer.Serialize(schema)}")})",
                style => style.ServeOldNames(schema: schema)
            );
        }
    }

    private static Convention Conventions(Option option, string[]? lists) =>
        (lists ?? [])
            .SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))
            .Aggregate(Convention.None, (all, name) => all | Parse(option, name, Configuration.Style.EachConvention));

    private static T Parse<T>(Option option, string name, T[] values)
        where T : struct, Enum
    {
        var bare = string.Concat(name.Where(char.IsLetter));
        return
            Array.FindAll(values, value => value.ToString().Equals(bare, StringComparison.OrdinalIgnoreCase))
                is [var found]
            ? found
            : throw new ArgumentException(
                $"{option.Name} was given '{name}'. Use one of: {string.Join(", ", values)}."
            );
    }
}
