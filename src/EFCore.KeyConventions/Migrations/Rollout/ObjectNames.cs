using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Pairing;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>A key's, constraint's, index's or sequence's two names. One is null if it is added or removed.</summary>
internal sealed record ObjectNameChange(string Kind, string? Table, string? Old, string? New);

/// <summary>Lists the keys, constraints, indexes and sequences whose names differ between two models.</summary>
internal sealed class ObjectNames(ModelPairing pairing, Dialect dialect)
{
    public IEnumerable<ObjectNameChange> Changes() =>
        pairing
            .Tables.OrderBy(pair => pair.Key.SchemaQualifiedName, StringComparer.Ordinal)
            .SelectMany(pair => ConstraintsOf(pair.Key, pair.Value).Concat(SequencesOf(pair.Key, pair.Value)))
            .Concat(DeclaredSequences())
            .Where(change => change.Old != change.New);

    private IEnumerable<ObjectNameChange> ConstraintsOf(ITable from, ITable to)
    {
        var unpaired = NamedObject.AllOn(to).ToList();
        foreach (var old in NamedObject.AllOn(from))
        {
            var successor = unpaired.Find(other => IsSame(old, other));
            unpaired.RemoveAll(other => other == successor);
            yield return new(old.ToSignature().Description, to.SchemaQualifiedName, old.Name, successor?.Name);
        }

        foreach (var added in unpaired)
        {
            yield return new(added.ToSignature().Description, to.SchemaQualifiedName, null, added.Name);
        }
    }

    // A table has one primary key, even if its columns change.
    private bool IsSame(NamedObject old, NamedObject other) =>
        old.Kind == other.Kind
        && old.ModelName == other.ModelName
        && (old.Principal is null || pairing.Tables.GetValueOrDefault(old.Principal) == other.Principal)
        && (
            old.Kind == ConstraintKind.PrimaryKey
            || old.Columns.Select(pairing.Columns.GetValueOrDefault).SequenceEqual(other.Columns)
        );

    private IEnumerable<ObjectNameChange> SequencesOf(ITable from, ITable to) =>
        from column in @from.Columns
        let successor = pairing.Columns.GetValueOrDefault(column)
        select new ObjectNameChange(
            "sequence",
            to.SchemaQualifiedName,
            dialect.SequenceOf(column),
            successor is null ? null : dialect.SequenceOf(successor)
        );

    private IEnumerable<ObjectNameChange> DeclaredSequences() =>
        from old in pairing.Source.Sequences
        from sequence in pairing.Target.Sequences
        where old.Schema == sequence.Schema
        where SequencePairs.HaveSameWords(dialect.Provider.LimitOf(pairing.Target.Model), old.Name, sequence.Name)
        let schema = old.Schema is null ? "" : old.Schema + "."
        select new ObjectNameChange("sequence", null, schema + old.Name, schema + sequence.Name);
}
