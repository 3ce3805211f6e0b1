using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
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
        return writer.Check is var (sql, inspector) && !options.HasFlag(MigrationsSqlGenerationOptions.Script)
            ? WithInspection(commands, _inner.Generate([sql], model, options), inspector)
            : commands;
    }

    // Where there is a connection, the check that a script would have gives way to the inspection.
    private List<MigrationCommand> WithInspection(
        IReadOnlyList<MigrationCommand> commands,
        IReadOnlyList<MigrationCommand> check,
        Inspector inspector
    )
    {
        var texts = check.Select(command => command.CommandText).ToHashSet();
        var (builder, context) = (
            services.GetRequiredService<IRawSqlCommandBuilder>(),
            services.GetRequiredService<ICurrentDbContext>().Context
        );
        return
        [
            .. commands.Select(command =>
                texts.Contains(command.CommandText)
                && command.CommandText.Contains(Inspector.Heading, StringComparison.Ordinal)
                    ? new InspectionCommand(builder.Build(command.CommandText), command, context, inspector)
                    : command
            ),
        ];
    }
}
