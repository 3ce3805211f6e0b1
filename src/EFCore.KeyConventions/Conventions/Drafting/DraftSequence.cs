namespace EFCore.KeyConventions.Conventions.Drafting;

/// <summary>A sequence.</summary>
internal sealed class DraftSequence(IConventionSequence sequence) : DraftName(sequence.Name)
{
    /// <summary>What <c>UseHiLo()</c> calls its sequence, unless it is given a name.</summary>
    public const string DefaultHiLoName = "EntityFrameworkHiLoSequence";

    public IConventionSequence Sequence { get; } = sequence;

    public string? Schema { get; } = sequence.Schema;

    public override string Description => $"the sequence '{Current}'";
}
