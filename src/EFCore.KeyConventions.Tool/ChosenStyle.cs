using EFCore.KeyConventions.Configuration;

namespace EFCore.KeyConventions.Tool;

/// <summary>The style that the options ask for, both to apply and to show as code.</summary>
internal sealed class ChosenStyle(Convention conventions)
{
    private readonly List<(string Code, Action<StyleBuilder> Apply)> _calls =
    [
        ("OverrideExplicitNames()", style => style.OverrideExplicitNames()),
    ];

    public static Convention[] EachConvention => Style.EachConvention;

    public Convention Conventions => conventions;

    /// <summary>The call that gives a scaffolded context the same names.</summary>
    public string Code
    {
        get
        {
            var off = EachConvention
                .Where(convention => !conventions.HasFlag(convention))
                .Select(convention => $"Without(Convention.{convention})");
            var lines = _calls.Select(call => call.Code).Concat(off).Select(code => $"\n    .{code}");
            return $"options.UseKeyConventions(style => style{string.Concat(lines)});";
        }
    }

    public void Add(string code, Action<StyleBuilder> apply) => _calls.Add((code, apply));

    public void TurnOn(StyleBuilder style) => WithOptions(style).Only(conventions);

    /// <summary>Renames nothing, and has the checker judge by the chosen conventions alone.</summary>
    public void OnlyCheck(StyleBuilder style)
    {
        WithOptions(style).NoConventions();
        if (conventions != Convention.All)
        {
            style.Exempt(Convention.All & ~conventions, _ => true);
        }
    }

    private StyleBuilder WithOptions(StyleBuilder style)
    {
        _calls.ForEach(call => call.Apply(style));
        style.Rollout = style.Rollout with { IsForTool = true };
        return style;
    }
}
