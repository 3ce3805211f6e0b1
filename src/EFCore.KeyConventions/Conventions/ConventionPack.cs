using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Applying;
using EFCore.KeyConventions.Conventions.Preset;
using EFCore.KeyConventions.Conventions.Running;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace EFCore.KeyConventions.Conventions;

/// <summary>The conventions, in their order.</summary>
internal sealed class ConventionPack(ModelBuild build)
{
    private readonly Style _style = build.Style;

    // A provider that is not relational has no names to change.
    private bool Renames => build.Provider.IsRelational && _style.Conventions != Convention.None;

    /// <summary>
    /// The conventions that decide names in the draft. Each leaves alone what an earlier one decided.
    /// </summary>
    /// <remarks>The checker runs them too, to learn the names that a model should have.</remarks>
    public NamingConvention[] NamingConventions()
    {
        NamingConvention[] all =
        [
            new TableNamesConvention(build),
            new KeyNamesConvention(build),
            new CasingConvention(build),
        ];
        return Array.FindAll(all, convention => convention.IsOn);
    }

    public void AddTo(ConventionSet conventionSet)
    {
        if (build.Provider.IsRelational && _style.Preset is { } preset)
        {
            conventionSet.Add(new PresetConvention(preset, build));
        }

        var all = conventionSet.ModelFinalizingConventions;
        var pack = InOrder();
        if (Renames)
        {
            all.Insert(0, new DefaultSchemaConvention(build));
        }

        all.AddRange(pack);
        conventionSet.ModelInitializedConventions.Add(new RunLastConvention(all, pack));
    }

    private List<IModelFinalizingConvention> InOrder()
    {
        var pack = CustomConventions(ConventionOrder.First);

        // Structure first, since it decides which columns and indexes there are to name.
        if (_style.Has(Convention.JoinTables))
        {
            pack.Add(new JoinTablesConvention(build));
        }

        if (_style.Has(Convention.AuditColumns))
        {
            pack.Add(new AuditColumnsConvention(build));
        }

        if (Renames)
        {
            pack.AddRange(NamingConventions());

            // Two steps, because other plugins react to a table's new name when a step ends, and must not undo the
            // rest.
            pack.Add(new ApplyTableNamesConvention(build));
            pack.Add(new ApplyOtherNamesConvention(build));
        }

        pack.AddRange(CustomConventions(ConventionOrder.Last));
        return pack;
    }

    private List<IModelFinalizingConvention> CustomConventions(ConventionOrder order)
    {
        var runners = new List<IModelFinalizingConvention>();
        for (var i = 0; i < _style.CustomConventions.Count; i++)
        {
            if (_style.CustomConventions[i].Order == order)
            {
                runners.Add(new CustomConventionRunner(build, _style.CustomConventions[i].Type));
            }
        }

        return runners;
    }
}
