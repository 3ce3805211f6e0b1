using EFCore.KeyConventions.Auditing;
using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>Lets a save adjust the commands for the rows that are stamped on behalf of a part.</summary>
internal sealed class StampingBatchFactory(
    IServiceProvider services,
    IDbContextOptions options,
    WrappedServices wrapped,
    ContextStamper stamper
) : IModificationCommandBatchFactory
{
    private readonly IModificationCommandBatchFactory _inner = wrapped.Create<IModificationCommandBatchFactory>(
        services,
        options
    );

    public ModificationCommandBatch Create() => stamper.BatchFor(_inner.Create());
}
