using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>A migration that version 1.1.0 scaffolded. It has its own check, but needs our help to be run again.</summary>
internal sealed class EarlyMySqlMigration(MySqlFamilyDialect dialect, List<MigrationOperation> operations)
{
    private readonly int _check = operations.FindIndex(ReleasedHeadings.IsMySqlCheck);

    /// <summary>Only a swap of names needs a progress table.</summary>
    public bool SwapsNames =>
        _check >= 0
        && operations
            .Select(new MySqlConditions(dialect.Provider, operations).TemporaryNameInSwap)
            .Any(name => name is not null);

    /// <summary>Any other migration's operations come back as they are.</summary>
    public List<MigrationOperation> Write(SqlTarget target, string? progress)
    {
        if (_check < 0)
        {
            return operations;
        }

        var start = operations[..(_check + 1)];
        if (progress is not null)
        {
            start.Add(Operations.Sql(MySqlResumption.CreateProgress(progress)));
        }

        var rest = new MySqlResumption(dialect, target, operations[(_check + 1)..], progress)
        {
            IsFromEarlyRelease = true,
        };
        return [.. start, .. rest.Write()];
    }
}
