using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Naming;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>Pairs the tables and columns of two models by what they hold, whatever their names.</summary>
internal sealed class ModelPairing
{
    public ModelPairing(IRelationalModel source, IRelationalModel target)
    {
        Source = source;
        Target = target;

        var paths = new ModelPaths(source.Model, target.Model);
        var tables = new TablePairing(source, target, paths).Pair();
        Tables = tables.Pairs;

        var columnPairing = new ColumnPairing(paths, tables);
        foreach (var (from, to) in Tables)
        {
            var columns = columnPairing.Pair(from, to);
            Unpaired.UnionWith(new AddedAuditColumns(from, to, columns).SeparateFromProperties());
            foreach (var (fromColumn, toColumn) in columns)
            {
                Columns.Add(fromColumn, toColumn);
            }

            if (JoinKeyChange.SurrogateOf(from, to, columns.GetValueOrDefault) is { } surrogate)
            {
                Unpaired.Add(surrogate);
            }
        }
    }

    public IRelationalModel Source { get; }

    public IRelationalModel Target { get; }

    public Dictionary<ITable, ITable> Tables { get; }

    public Dictionary<IColumn, IColumn> Columns { get; } = [];

    /// <summary>Join tables' surrogates and audit columns that come or go. EF must not take one for another column.</summary>
    public HashSet<IColumn> Unpaired { get; } = [];

    /// <summary>
    /// Snapshots up to version 1.2.0 have the default HiLo sequence beside its styled name. No database has both.
    /// </summary>
    public IEnumerable<ISequence> SequencesOnlyInSnapshot =>
        from model in new[] { Source, Target }
        from sequence in model.Sequences
        where sequence.Name == DraftSequence.DefaultHiLoName
        where
            model.Sequences.Any(other =>
                other.Name != sequence.Name && Words.Fold(other.Name) == Words.Fold(sequence.Name)
            )
        select sequence;

    /// <summary>Adds the renames that EF guesses, as of a property that has only its type in common with the old one.</summary>
    public ModelPairing WithGuesses(IServiceProvider services)
    {
        if (Source.Tables.SelectMany(table => table.Columns).All(Columns.ContainsKey))
        {
            return this;
        }

        var guessed = new TablePairReader(PairedDiffer.GetDifferences(this, services)).Read(Source, Target);
        foreach (var table in guessed.Values)
        {
            Tables.TryAdd(table.Source, table.Target);
            foreach (var (from, to) in table.Columns)
            {
                Columns.TryAdd(from, to);
            }
        }

        return this;
    }

    /// <summary>
    /// Whether EF paired the same way. It goes by name first, so where a name passes from one property to another, it
    /// would leave the values behind.
    /// </summary>
    public bool AgreesWith(IReadOnlyList<MigrationOperation> operations)
    {
        var theirs = new TablePairReader(operations).Read(Source, Target);
        return Tables.Keys.Where(IsMigrated).All(table => AgreesWith(theirs.GetValueOrDefault(table)))
            && !SequencesOnlyInSnapshot.Any();
    }

    /// <summary>
    /// EF guesses which of the other columns are renamed by the order of their names. Casing can change that order.
    /// </summary>
    public static IEnumerable<IColumn> InPlainOrder(IEnumerable<IColumn> columns) =>
        columns.OrderBy(
            column =>
                column
                    .PropertyMappings.Select(mapping => mapping.Property.Name)
                    .FirstOrDefault(name => Words.Fold(name) == Words.Fold(column.Name), column.Name),
            StringComparer.Ordinal
        );

    private bool AgreesWith(TablePair? theirs) =>
        theirs is not null
        && theirs.Target == Tables[theirs.Source]
        && theirs
            .Source.Columns.Where(Columns.ContainsKey)
            .All(column => theirs.Columns.GetValueOrDefault(column) == Columns[column])
        && !theirs.Columns.Any(pair => Unpaired.Contains(pair.Key) || Unpaired.Contains(pair.Value))
        && GuessesAsWithoutStyle(theirs);

    private bool GuessesAsWithoutStyle(TablePair table)
    {
        var gone = table.Source.Columns.Where(column => !Columns.ContainsKey(column)).ToList();
        var added = table
            .Target.Columns.Except(table.Source.Columns.Except(gone).Select(column => Columns[column]))
            .ToList();
        return gone.Count == 0
            || added.Count == 0
            || (gone.SequenceEqual(InPlainOrder(gone)) && added.SequenceEqual(InPlainOrder(added)));
    }

    private bool IsMigrated(ITable source) =>
        !source.IsExcludedFromMigrations && !Tables[source].IsExcludedFromMigrations;
}
