using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Names;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Naming;
using EFCore.KeyConventions.Tool.Models;
using EFCore.KeyConventions.Tool.Schemas;
using Humanizer;

namespace EFCore.KeyConventions.Tool;

/// <summary>Writes the call that gives a context from <c>dbcontext scaffold</c> the names that the tool gives.</summary>
internal static class ScaffoldedCall
{
    public static string For(Schema schema, ChosenStyle style)
    {
        var off = Style
            .EachConvention.Where(convention => !style.Conventions.HasFlag(convention))
            .Select(convention => $"Without(Convention.{convention})");
        var calls = style
            .Calls.Concat(WordsToTeach(schema, style))
            .Concat(schema.Tables.SelectMany(table => CallsFor(table, style)))
            .Concat(off);
        return $"options.UseKeyConventions(style => style{string.Concat(calls.Distinct().Select(call => $"\n    .{call}"))});";
    }

    // The scaffolder's class for a table user_data is UserDatum. That is a word, so the library would believe it.
    private static IEnumerable<string> WordsToTeach(Schema schema, ChosenStyle style)
    {
        var namer = new Namer(style.WithNames(new StyleBuilder()).Build(), new NameLimit(int.MaxValue, false));
        foreach (var table in schema.Tables)
        {
            var noun = namer.Inflect(table.Name);
            if (namer.Stem(table.Name, typeof(object), ClassOf(table)) != namer.Stem(table.Name, typeof(object), ""))
            {
                var (singular, plural) = (
                    CSharp.Literal(Words.LastWord(noun.Singular)),
                    CSharp.Literal(Words.LastWord(noun.Plural))
                );
                yield return singular == plural ? $"Uncountable({singular})" : $"Irregular({singular}, {plural})";
            }
        }
    }

    private static IEnumerable<string> CallsFor(Table table, ChosenStyle style)
    {
        if (style.ExemptionsOf(table) is not Convention.None and var exempt)
        {
            var conventions = string.Join(" | ", exempt.ToString().Split(", ").Select(name => $"Convention.{name}"));
            yield return $"Exempt({conventions}, type => type.Name == {CSharp.Literal(ClassOf(table))})";
        }

        foreach (var column in table.Columns.Where(column => style.KeepsNameOf(table, column)))
        {
            yield return $"KeepName<{ClassOf(table)}>(row => row.{ModelNames.Identifier(column.Name)})";
        }
    }

    private static string ClassOf(Table table) =>
        ModelNames.Identifier(table.Name).Singularize(inputIsKnownToBePlural: false);
}
