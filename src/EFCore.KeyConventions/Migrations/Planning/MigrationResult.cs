using EFCore.KeyConventions.Migrations.Inspecting;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>A migration's operations, and the reasons why it cannot be made safe, if there are any.</summary>
internal sealed record MigrationResult(IReadOnlyList<MigrationOperation> Operations, IReadOnlyList<Refusal> Refusals)
{
    /// <summary>A change that is refused is still a pending change.</summary>
    public bool IsEmpty => Operations.Count == 0 && Refusals.Count == 0;

    public IReadOnlyList<MigrationOperation> OperationsOrThrow(Wording wording) =>
        Refusals.Count == 0 ? Operations : throw wording.Refuse(Refusals);
}
