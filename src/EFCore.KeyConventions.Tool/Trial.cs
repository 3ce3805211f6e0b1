using EFCore.KeyConventions.Checking.Live;
using EFCore.KeyConventions.Hosting;
using EFCore.KeyConventions.Migrations.Stored;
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
        var logged = OptionsFor(source, TurnOn).LogTo((id, _) => Phrasing.IsLibrarys(id), _warnings.Add);
        Styled = new SchemaContext(logged.Options, model, styled: null);
        Plain = new SchemaContext(OptionsFor(source, style.OnlyCheck).Options, model, Styled.DesignModel);

        void TurnOn(StyleBuilder builder)
        {
            style.TurnOn(builder);
            builder.Rollout = builder.Rollout with { LacksStatistics = !schema.HasStatistics };
        }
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
        var target = to.DesignModel.GetRelationalModel();
        var operations = Styled
            .GetService<IMigrationsModelDiffer>()
            .GetDifferences(from.DesignModel.GetRelationalModel(), target);
        return Styled.Database.IsMySql() && !down
            ? [.. operations, .. DisplacedIndexes(operations, target)]
            : operations;
    }

    // MySQL silently drops an index that it made for a foreign key, once a new one can do that work. It comes back,
    // since the catalog does not show which those are, and a script is to change only what its preview shows.
    private static IEnumerable<MigrationOperation> DisplacedIndexes(
        IReadOnlyList<MigrationOperation> operations,
        IRelationalModel model
    ) =>
        from create in operations.OfType<CreateIndexOperation>()
        from index in model.FindTable(create.Table, create.Schema)!.Indexes
        let columns = index.Columns.Select(column => column.Name).ToArray()
        where index.Name != create.Name && !index.IsUnique && create.Columns.AsSpan().StartsWith(columns)
        select Marks.Note(Marks.RestoreIndex, (string[])[index.Name, .. columns]).With(Marks.Table, create.Table);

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
        // EF's shared services keep one model for each class of context, and this class has a model for each schema.
        var options = new DbContextOptionsBuilder()
            .EnableServiceProviderCaching(false)
            .ReplaceService<IModelValidator, NoValidation>();
        source.Use(options);
        return options.UseKeyConventions(style);
    }
}
