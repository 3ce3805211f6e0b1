using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>Databases on the servers of <c>.ci/servers</c>, and migrations for them.</summary>
public static class Scratch
{
    public static string Database(string server) =>
        (
            Environment.GetEnvironmentVariable("KEYCONVENTIONS_" + server)
            ?? throw new InvalidOperationException($"Set KEYCONVENTIONS_{server}, or source .ci/servers.")
        ) + $";Database=benchmark_{Environment.ProcessId}";

    /// <summary>The migration from one context's model to another's, as the services of a third write it.</summary>
    /// <remarks>The writer must not be disposed until the commands have run.</remarks>
    public static IReadOnlyList<MigrationCommand> Commands(DbContext from, DbContext to, DbContext writer)
    {
        var (source, target) = (from.GetService<IDesignTimeModel>().Model, to.GetService<IDesignTimeModel>().Model);
        var operations = writer
            .GetService<IMigrationsModelDiffer>()
            .GetDifferences(source.GetRelationalModel(), target.GetRelationalModel());
        return writer.GetService<IMigrationsSqlGenerator>().Generate(operations, target);
    }

    public static void Run(DbContext context, IReadOnlyList<MigrationCommand> commands) =>
        context
            .GetService<IMigrationCommandExecutor>()
            .ExecuteNonQuery(commands, context.GetService<IRelationalConnection>());
}
