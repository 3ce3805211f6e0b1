using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>What a migration's SQL is written for, and the provider's generator that writes it.</summary>
internal sealed record SqlTarget(
    IMigrationsSqlGenerator Generator,
    IModel? DesignModel,
    MigrationsSqlGenerationOptions Options
)
{
    /// <summary>The model after the migration.</summary>
    public IRelationalModel? Model => DesignModel?.GetRelationalModel();

    public bool IsScript => Options.HasFlag(MigrationsSqlGenerationOptions.Script);

    public IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations) =>
        Generator.Generate(operations, DesignModel, Options);

    /// <summary>One operation's statements, with nothing around them.</summary>
    public IReadOnlyList<MigrationCommand> CommandsFor(MigrationOperation operation) =>
        Generator.Generate([StoredMigration.AsWritten(operation)], DesignModel);
}
