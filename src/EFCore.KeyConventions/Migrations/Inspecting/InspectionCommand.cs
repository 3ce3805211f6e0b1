using System.Data.Common;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>The check at a migration's start, where there is a connection to run it on.</summary>
/// <remarks>Its text is the script's check, for whoever takes the commands' texts and runs them elsewhere.</remarks>
internal sealed class InspectionCommand(
    IRelationalCommand scriptCheck,
    MigrationCommand replaced,
    DbContext context,
    Inspector inspector
) : MigrationCommand(scriptCheck, context, replaced.CommandLogger)
{
    public override int ExecuteNonQuery(
        IRelationalConnection connection,
        IReadOnlyDictionary<string, object?>? parameterValues = null
    ) => RunAsync(new Session(connection, isAsync: false, CancellationToken.None)).GetAwaiter().GetResult();

    public override Task<int> ExecuteNonQueryAsync(
        IRelationalConnection connection,
        IReadOnlyDictionary<string, object?>? parameterValues = null,
        CancellationToken cancellationToken = default
    ) => RunAsync(new Session(connection, isAsync: true, cancellationToken));

    private async Task<int> RunAsync(Session session)
    {
        if (await inspector.HasPassedBeforeAsync(session).ConfigureAwait(false))
        {
            return 0;
        }

        var inspection = await Inspection.RunAsync(inspector, session).ConfigureAwait(false);
        var stops = inspection.Obstacles.FindAll(obstacle => obstacle.Stops && !inspector.IsAccepted(obstacle));
        return stops.Count == 0 ? 0 : throw new MigrationStoppedException(inspector.Wording.Stop(stops));
    }
}

/// <summary>A stop. It is a <see cref="DbException"/>, as it is when a script's SQL stops the migration.</summary>
internal sealed class MigrationStoppedException(string message) : DbException(message);
