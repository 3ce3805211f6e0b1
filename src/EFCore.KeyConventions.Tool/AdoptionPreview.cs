using EFCore.KeyConventions.Checking.Live;
using EFCore.KeyConventions.Diagnostics;
using EFCore.KeyConventions.Hosting;
using EFCore.KeyConventions.Hosting.Wrappers;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;
using EFCore.KeyConventions.Tool.Models;
using EFCore.KeyConventions.Tool.Schemas;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Tool;

/// <summary>One database as it is, and as it would be in the style.</summary>
internal sealed class AdoptionPreview : IDisposable
{
    private readonly List<EventData> _warnings = [];

    public AdoptionPreview(Source source, Schema schema, ChosenStyle style)
    {
        if (
            style.HasTriggers
            && !KnownDatabases.DescriptionFor(OptionsFor(source, style.OnlyCheck).Options).SupportsAuditTriggers
        )
        {
            throw new ArgumentException("--triggers works on SQLite and PostgreSQL. Leave it out.");
        }

        var model = new SchemaModel(schema, style);
        (Schema, Style, ModelWording) = (schema, style, new ModelWording(model.Names));
        var logged = OptionsFor(source, style.TurnOn).LogTo((_, level) => level == LogLevel.Warning, _warnings.Add);
        Styled = new SchemaContext(logged.Options, model, styled: null);
        Plain = new SchemaContext(OptionsFor(source, style.OnlyCheck).Options, model, Styled.DesignModel);
    }

    public Schema Schema { get; }

    public ChosenStyle Style { get; }

    public ModelWording ModelWording { get; }

    public SchemaContext Plain { get; }

    public SchemaContext Styled { get; }

    /// <summary>What the library said as it applied the style.</summary>
    public IEnumerable<string> Warnings => _warnings.OfType<WarningData>().Select(ModelWording.Of).Distinct();

    /// <summary>What the adoption changes, and what asks the database about it.</summary>
    public Inspector Inspector => field ??= InspectorFor(Operations(down: false));

    public Session Session => Session.On(Styled);

    private DatabaseCheck Library => field ??= new DatabaseCheck(Styled, CancellationToken.None);

    /// <summary>What the database has against the adoption.</summary>
    public DatabaseFindings Inspect()
    {
        Styled.Database.OpenConnection();
        return Library
            .CheckerFor(ModelOf(Plain), ModelOf(Styled))
            .CheckAsync(ToolWording.Instance)
            .GetAwaiter()
            .GetResult();
    }

    /// <summary>The adoption's operations, or those of the way back.</summary>
    public IReadOnlyList<MigrationOperation> Operations(bool down)
    {
        var (from, to) = down ? (Styled, Plain) : (Plain, Styled);
        return Library.Plan(ModelOf(from), ModelOf(to)).OperationsOrThrow(ToolWording.Instance);
    }

    /// <summary>What writes the operations as plain statements.</summary>
    public MigrationWriter WriterFor(IReadOnlyList<MigrationOperation> operations, bool down, string? stop)
    {
        var generator = ((InPlaceSqlGenerator)Styled.GetService<IMigrationsSqlGenerator>()).Inner;
        var target = new SqlTarget(
            generator,
            (down ? Plain : Styled).DesignModel,
            MigrationsSqlGenerationOptions.Script
        )
        {
            Known = new KnownDatabase(Session, down, ToolWording.Instance, stop),
        };
        return Library.Dialect.WriterFor(new StoredMigration(operations, target.DesignModel, Library.Settings), target);
    }

    public void Dispose()
    {
        Plain.Dispose();
        Styled.Dispose();
    }

    private static IRelationalModel ModelOf(SchemaContext context) => context.DesignModel.GetRelationalModel();

    private Inspector InspectorFor(IReadOnlyList<MigrationOperation> operations)
    {
        var migration = new StoredMigration(operations, Styled.DesignModel, Library.Settings);
        return Library.Dialect.InspectorFor(new MigrationChanges(migration.Body, ModelOf(Styled)), migration)!;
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
