using EFCore.KeyConventions.Checking.Live;
using EFCore.KeyConventions.Hosting;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tool;

/// <summary>One database as it is, and as it would be in the style.</summary>
internal sealed class Trial : IDisposable
{
    public Trial(Source source, IModel scaffolded, ChosenStyle style)
    {
        Style = style;
        Styled = new ScaffoldedContext(OptionsFor(source, style.TurnOn), scaffolded, styled: null);
        Plain = new ScaffoldedContext(OptionsFor(source, style.OnlyCheck), scaffolded, Styled.DesignModel);
    }

    public ChosenStyle Style { get; }

    public ScaffoldedContext Plain { get; }

    public ScaffoldedContext Styled { get; }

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

    private static DbContextOptions OptionsFor(Source source, Action<StyleBuilder> style)
    {
        var options = new DbContextOptionsBuilder();
        source.Use(options);
        return options.UseKeyConventions(style).Options;
    }
}
