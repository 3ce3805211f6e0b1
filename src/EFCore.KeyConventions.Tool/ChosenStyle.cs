using EFCore.KeyConventions.Tool.Schemas;

namespace EFCore.KeyConventions.Tool;

/// <summary>The style that the options ask for, both to apply and to show as code.</summary>
internal sealed class ChosenStyle(Convention conventions)
{
    private readonly List<Action<StyleBuilder>> _names = [style => style.OverrideExplicitNames()];
    private readonly List<Action<StyleBuilder>> _rollout = [];

    public Convention Conventions => conventions;

    /// <summary>The calls that stand for the options, other than those that name a table.</summary>
    public List<string> Calls { get; } = ["OverrideExplicitNames()"];

    public List<(string Table, Convention Conventions)> Exemptions { get; } = [];

    /// <summary>Each as <c>table.column</c>.</summary>
    public List<string> KeptNames { get; } = [];

    public bool HasTriggers { get; set; }

    public void Add(string code, Action<StyleBuilder> apply)
    {
        Calls.Add(code);
        _names.Add(apply);
    }

    /// <summary>Adds an option that only the styled database has.</summary>
    public void AddToRollout(string code, Action<StyleBuilder> apply)
    {
        Calls.Add(code);
        _rollout.Add(apply);
    }

    public Convention ExemptionsOf(Table table) =>
        Exemptions
            .Where(exemption => table.IsCalled(exemption.Table))
            .Aggregate(Convention.None, (all, exemption) => all | exemption.Conventions);

    public bool KeepsNameOf(Table table, Column column) => KeptNames.Exists(name => IsCalled(table, column, name));

    /// <summary>Fails if an option names what the database lacks, since a slip would rename what was to stay.</summary>
    public void Validate(Schema schema)
    {
        if (
            Exemptions.Find(exemption => !schema.Tables.Exists(table => table.IsCalled(exemption.Table))).Table is
            { } missing
        )
        {
            throw new ArgumentException($"--exempt was given '{missing}', but there is no such table to work on.");
        }

        if (
            KeptNames.Find(name =>
                !schema.Tables.Exists(table => table.Columns.Exists(column => IsCalled(table, column, name)))
            ) is
            { } unknown
        )
        {
            throw new ArgumentException(
                $"--keep-name was given '{unknown}', but there is no such column. Give it as table.column."
            );
        }
    }

    public void TurnOn(StyleBuilder style)
    {
        WithNames(style).Only(conventions);
        _rollout.ForEach(apply => apply(style));
    }

    /// <summary>Renames nothing, and has the checker judge by the chosen conventions alone.</summary>
    public void OnlyCheck(StyleBuilder style)
    {
        WithNames(style).NoConventions();
        if (conventions != Convention.All)
        {
            style.Exempt(Convention.All & ~conventions, _ => true);
        }
    }

    public StyleBuilder WithNames(StyleBuilder style)
    {
        _names.ForEach(apply => apply(style));
        return style;
    }

    private static bool IsCalled(Table table, Column column, string name) =>
        name.EndsWith("." + column.Name, StringComparison.OrdinalIgnoreCase)
        && table.IsCalled(name[..^(column.Name.Length + 1)]);
}
