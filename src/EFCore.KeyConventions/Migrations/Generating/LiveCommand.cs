using EFCore.KeyConventions.Migrations.Inspecting;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>A step that C# does better than SQL can, where there is a connection.</summary>
/// <param name="InScript">What a script has in its place. It starts with a comment.</param>
/// <param name="RunAsync">Does the step.</param>
internal sealed record LiveStep(SqlOperation InScript, Func<Session, Task> RunAsync);

/// <summary>Runs a <see cref="LiveStep"/> among a migration's commands.</summary>
/// <remarks>Its text is the script's, for whoever takes the commands' texts and runs them elsewhere.</remarks>
internal sealed class LiveCommand(
    IRelationalCommand inScript,
    MigrationCommand replaced,
    DbContext context,
    LiveStep step
) : MigrationCommand(inScript, context, replaced.CommandLogger)
{
    public override int ExecuteNonQuery(
        IRelationalConnection connection,
        IReadOnlyDictionary<string, object?>? parameterValues = null
    )
    {
        step.RunAsync(new Session(connection, isAsync: false, CancellationToken.None)).GetAwaiter().GetResult();
        return 0;
    }

    public override async Task<int> ExecuteNonQueryAsync(
        IRelationalConnection connection,
        IReadOnlyDictionary<string, object?>? parameterValues = null,
        CancellationToken cancellationToken = default
    )
    {
        await step.RunAsync(new Session(connection, isAsync: true, cancellationToken)).ConfigureAwait(false);
        return 0;
    }
}
