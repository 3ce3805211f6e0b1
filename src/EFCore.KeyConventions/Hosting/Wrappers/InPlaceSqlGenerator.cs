using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>The provider's SQL generator, with the checks, locks and look-ups that a migration's annotations ask for.</summary>
internal sealed class InPlaceSqlGenerator(
    IServiceProvider services,
    IDbContextOptions contextOptions,
    WrappedServices wrapped
) : IMigrationsSqlGenerator
{
    private IReadOnlyList<MigrationOperation>? _finishedByHistory;

    public IMigrationsSqlGenerator Inner { get; } = wrapped.Create<IMigrationsSqlGenerator>(services, contextOptions);

    public IReadOnlyList<MigrationCommand> Generate(
        IReadOnlyList<MigrationOperation> operations,
        IModel? model = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default
    )
    {
        var target = new SqlTarget(Inner, model, options) { HistoryFollows = operations == _finishedByHistory };
        var writer = WriterFor(operations, target);
        var commands = writer.Commands();
        return target.IsScript ? commands : new LiveCommands(writer, services).Replace(commands);
    }

    /// <summary>EF's statement on the history table, with whatever a migration must do at the same moment.</summary>
    public string Finish(IReadOnlyList<MigrationOperation> operations, string historyStatement)
    {
        _finishedByHistory = operations;
        return WriterFor(operations, new SqlTarget(Inner, null, default)).LastStatement(historyStatement);
    }

    private MigrationWriter WriterFor(IReadOnlyList<MigrationOperation> operations, SqlTarget target)
    {
        var settings = KeyConventionsOptionsExtension.Find(contextOptions)?.Rollout ?? RolloutSettings.Default;
        var migration = new StoredMigration(operations, target.DesignModel, settings);
        return KnownDatabases.DialectFor(services, contextOptions).WriterFor(migration, target);
    }
}
