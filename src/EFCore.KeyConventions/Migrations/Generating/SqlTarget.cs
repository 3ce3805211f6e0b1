using EFCore.KeyConventions.Migrations.Planning;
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

    public bool IsIdempotent => Options.HasFlag(MigrationsSqlGenerationOptions.Idempotent);

    /// <summary>Whether the statement that writes the history row comes next, and ends the migration.</summary>
    public bool HistoryFollows { get; init; }

    /// <summary>Null unless the script is written from a database, and so needs no look-ups.</summary>
    public KnownDatabase? Known { get; init; }

    public IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations) =>
        Generator.Generate(operations, DesignModel, Options);

    /// <summary>The statements for these operations, without those that a generator puts around a whole migration.</summary>
    public (string Sql, bool LeavesTransaction) StatementsFor(params IEnumerable<MigrationOperation> operations)
    {
        var marker = new SqlMarker("an operation");
        var commands = Generate([
            Operations.Sql(marker.Start),
            .. operations.Select(OperationReader.AsWritten),
            Operations.Sql(marker.End),
        ]);
        var sql = marker.Split(string.Concat(commands.Select(command => command.CommandText))).Inside;
        return (sql, commands.Any(command => command.TransactionSuppressed));
    }
}
