using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Checking;

/// <summary>The rules that compare each name with the one that the conventions would give it.</summary>
internal sealed class NameRules(CheckedModel model)
{
    public void Check()
    {
        // Each table comes before its columns and constraints, and sequences come last.
        var owner = "";
        foreach (
            var (plain, overridden) in CheckedModel.NamesOf(model.Draft).Zip(CheckedModel.NamesOf(model.Overridden))
        )
        {
            owner = plain switch
            {
                DraftTable table => CheckedModel.NameOf(table),
                DraftSequence => plain.Current,
                _ => owner,
            };
            var name = plain.IsExplicit ? overridden : plain;
            if (name.IsRenamed || name.Refusal is not null)
            {
                Check(name, owner);
            }
        }
    }

    private void Check(DraftName name, string owner)
    {
        var wanted = name.Refusal?.Wanted ?? name.Name;
        var wordsRule = SharesItsKeyWithAnother(name, wanted) ? null : WordsRuleBrokenBy(name, wanted);
        if (wordsRule is not null)
        {
            Report(wordsRule, name, owner, wanted, name.Refusal);
        }

        // A constraint's words follow its table's and its columns', so here only the case of what it has counts.
        var cased = model.Draft.Namer.InCase(name.Current);
        if (name.Current == cased)
        {
            return;
        }

        var wouldBeCased = name.IsRenamed && name.Current != model.Draft.Namer.InCase(name.Source);
        if (wouldBeCased && (wordsRule is null || name is DraftTable))
        {
            Report(ConventionRule.NameCase, name, owner, cased, obstacle: null);
        }
        else if (wordsRule is null && name.Refusal is not null)
        {
            Report(ConventionRule.NameCase, name, owner, cased, name.Refusal);
        }
    }

    private string? WordsRuleBrokenBy(DraftName name, string wanted)
    {
        var convention = name.Refusal?.Convention ?? name.DecidedBy;
        var hasOtherWords = Words.Fold(wanted) != Words.Fold(name.Current);
        if (name is DraftTable && convention == Convention.TableNames && hasOtherWords)
        {
            return ConventionRule.TableNumber;
        }

        if (name is not DraftColumn column || convention != Convention.KeyNames || wanted == name.Current)
        {
            return null;
        }

        if (IsOwnKey(column.Property!))
        {
            return ConventionRule.KeyName;
        }

        // A foreign key that has its role and lacks only the case is a matter for the casing rule.
        return hasOtherWords || IsPrincipalsName(column, wanted) ? ConventionRule.ForeignKeyName : null;
    }

    // Two foreign keys of one table cannot both have their key's name, so their own names are the right ones.
    private static bool SharesItsKeyWithAnother(DraftName name, string wanted) =>
        name is DraftColumn { Refusal.Convention: Convention.KeyNames, Property: { } property } column
        && !IsOwnKey(property)
        && column.Table.Columns.Exists(other =>
            other != column
            && (other.Refusal?.Wanted ?? other.Name) == wanted
            && other.Property?.GetPrincipals()[^1] == property.GetPrincipals()[^1]
        );

    private static bool IsOwnKey(IConventionProperty property) =>
        property.FindContainingPrimaryKey() is { } key && (!property.IsForeignKey() || key.Properties.Count == 1);

    private bool IsPrincipalsName(DraftColumn column, string wanted)
    {
        var draft = column.IsExplicit ? model.Overridden : model.Draft;
        return column
            .Property!.GetPrincipals()
            .Skip(1)
            .Any(principal =>
                draft.Homes.GetValueOrDefault(principal.DeclaringType.ContainingEntityType)?.ColumnOf(principal)?.Name
                == wanted
            );
    }

    private void Report(string rule, DraftName name, string owner, string wanted, RefusedName? obstacle)
    {
        var isCase = rule == ConventionRule.NameCase;
        var problem = isCase ? $"is not in the chosen case, as '{wanted}' would be" : $"should be named '{wanted}'";
        var subject = name switch
        {
            DraftTable => $"The table '{owner}'",
            DraftSequence => $"The sequence '{owner}'",
            DraftColumn => $"The column '{owner}.{name.Current}'",
            _ => $"The constraint or index '{name.Current}' of '{owner}'",
        };
        var part = name is DraftTable or DraftSequence ? null : name.Current;
        var why = obstacle?.Reason.After("No convention can rename it, because");
        var remedy = why?.ToString() ?? RemedyFor(rule, name, $"on {name.Description}");
        model.Findings.Add(
            new ConventionFinding(rule, owner, part, $"{subject} {problem}.", remedy)
            {
                CommonRemedy = why is null ? RemedyFor(rule, name, "in the model") : remedy,
                Obstacle = why?.Cause,
                NewName = isCase ? null : wanted,
            }
        );
    }

    private string RemedyFor(string rule, DraftName name, string place) =>
        name.IsExplicit && !model.Draft.Style.OverridesExplicitNames
            ? $"It is named explicitly: change or remove that name {place}, or use OverrideExplicitNames()."
            : CheckedModel.TurnOn(ConventionRule.ConventionOf(rule));
}
