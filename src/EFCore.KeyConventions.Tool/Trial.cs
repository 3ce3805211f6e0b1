using EFCore.KeyConventions.Checking.Live;
using EFCore.KeyConventions.Hosting;
using EFCore.KeyConventions.Tool.Models;
using EFCore.KeyConventions.Tool.Schemas;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tool;

/// <summary>One database as it is, and as it would be in the style.</summary>
internal sealed class Trial : IDisposable
{
    private readonly List<EventData> _warnings = [];

    public Trial(Source source, Schema schema, ChosenStyle style)
    {
        var model = new SchemaModel(schema, style);
        (Schema, Style, Phrasing) = (schema, style, new Phrasing(model.Names));
        var logged = OptionsFor(source, style.TurnOn).LogTo((id, _) => Phrasing.IsLibrarys(id), _warnings.Add);
        Styled = new SchemaContext(logged.Options, model, styled: null);
        Plain = new SchemaContext(OptionsFor(source, style.OnlyCheck).Options, model, Styled.DesignModel);
    }

    public Schema Schema { get; }

    public ChosenStyle Style { get; }

    public Phrasing Phrasing { get; }

    public SchemaContext Plain { get; }

    public SchemaContext Styled { get; }

    /// <summary>What the library said as it applied the style.</summary>
    public IEnumerable<string> Warnings => _warnings.Select(Phrasing.Of).Distinct();

    public DatabaseChecker Checker =>
        new DatabaseCheck(Styled).CheckerFor(
            Plain.DesignModel.GetRelationalModel(),
            Styled.DesignModel.GetRelationalModel()
        );

    /// <summary>What the database has against the migration.</summary>
    public DatabaseFindings Inspect() =>
        new DatabaseCheck(Styled).FindAsync(Plain.DesignModel, CancellationToken.None).GetAwaiter().GetResult();

    /// <summary>The migration's operations, or those of the way back.</summary>
    public IReadOnlyList<MigrationOperation> Operations(bool down)
    {
        var (from, to) = down ? (Styled, Plain) : (Plain, Styled);
        return Styled
            .GetService<IMigrationsModelDiffer>()
            .GetDifferences(from.DesignModel.GetRelationalModel(), to.DesignModel.GetRelationalModel());
    }

    public IReadOnlyList<MigrationCommand> Commands(IReadOnlyList<MigrationOperation> operations, bool down) =>
        Styled
            .GetService<IMigrationsSqlGenerator>()
            .Generate(operations, (down ? Plain : Styled).DesignModel, MigrationsSqlGenerationOptions.Script);

    public void Dispose()
    {
        Plain.Dispose();
        Styled.Dispose();
    }

    private static DbContextOptionsBuilder OptionsFor(Source source, Action<StyleBuilder> style)
    {
        var options = new DbContextOptionsBuilder().ReplaceService<IModelValidator, NoValidation>();
        source.Use(options);
        return options.UseKeyConventions(style);
    }
}
