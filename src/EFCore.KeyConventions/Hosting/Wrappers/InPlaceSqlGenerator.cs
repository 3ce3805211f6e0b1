using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>The provider's SQL generator, with what no operation can ask of it.</summary>
internal sealed class InPlaceSqlGenerator(
    IServiceProvider services,
    IDbContextOptions contextOptions,
    WrappedServices wrapped
) : IMigrationsSqlGenerator
{
    private readonly IMigrationsSqlGenerator _inner = wrapped.Create<IMigrationsSqlGenerator>(services, contextOptions);

    public IReadOnlyList<MigrationCommand> Generate(
        IReadOnlyList<MigrationOperation> operations,
        IModel? model = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default
    )
    {
        var writer = KnownDatabases
            .DialectFor(services, contextOptions)
            .WriterFor(new SqlTarget(_inner, model, options));
        if (!operations.Any(operation => operation.HasMarks()))
        {
            return writer.Generate(writer.WriteUnmarked(operations));
        }

        var settings = KeyConventionsOptionsExtension.Find(contextOptions)?.Rollout ?? RolloutSettings.Default;
        var migration = new StoredMigration(operations, model?.GetRelationalModel(), settings);
        var written = writer.Write(migration);
        var commands = writer.Generate(migration.IsChecked ? written : writer.WriteUnmarked(written));
        return options.HasFlag(MigrationsSqlGenerationOptions.Script)
            ? commands
            : WithLiveSteps(commands, writer.LiveSteps, model, options);
    }

    private List<MigrationCommand> WithLiveSteps(
        IReadOnlyList<MigrationCommand> commands,
        List<LiveStep> steps,
        IModel? model,
        MigrationsSqlGenerationOptions options
    )
    {
        var byText = steps.ToLookup(step => _inner.Generate([step.InScript], model, options)[0].CommandText);
        var builder = services.GetRequiredService<IRawSqlCommandBuilder>();
        var context = services.GetRequiredService<ICurrentDbContext>().Context;
        return
        [
            .. commands.Select(command =>
                byText[command.CommandText].FirstOrDefault() is { } step
                    ? new LiveCommand(builder.Build(command.CommandText), command, context, step)
                    : command
            ),
        ];
    }
}
