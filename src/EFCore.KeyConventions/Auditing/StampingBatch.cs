using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Auditing;

/// <summary>The provider's batch, which has each command stamped before its SQL is written.</summary>
internal sealed class StampingBatch(ModificationCommandBatch inner, UntrackedOwners owners, ExtraUpdates extraUpdates)
    : ModificationCommandBatch
{
    public override IReadOnlyList<IReadOnlyModificationCommand> ModificationCommands => inner.ModificationCommands;

    public override bool RequiresTransaction => inner.RequiresTransaction;

    public override bool AreMoreBatchesExpected => inner.AreMoreBatchesExpected;

    public override bool TryAddCommand(IReadOnlyModificationCommand modificationCommand)
    {
        var command = (ModificationCommand)modificationCommand;
        owners.StampIfAlone(command);
        extraUpdates.AdjustIfExtra(command);
        return inner.TryAddCommand(modificationCommand);
    }

    public override void Complete(bool moreBatchesExpected) => inner.Complete(moreBatchesExpected);

    public override void Execute(IRelationalConnection connection) => inner.Execute(connection);

    public override Task ExecuteAsync(
        IRelationalConnection connection,
        CancellationToken cancellationToken = default
    ) => inner.ExecuteAsync(connection, cancellationToken);
}
