using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Rollout;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>A migration being reworked. Its parts run in the order in which they are declared here.</summary>
internal sealed class MigrationPlan
{
    private readonly Dictionary<ITable, TablePair> _pairs;
    private readonly Dictionary<TablePair, RenameBlockers> _blockers = [];
    private readonly List<Refusal> _refusals = [];
    private readonly Lazy<IReadOnlyList<MigrationOperation>> _creation;

    public MigrationPlan(
        IRelationalModel source,
        IRelationalModel target,
        IReadOnlyList<MigrationOperation> operations,
        Dialect dialect,
        IMigrationsModelDiffer differ
    )
    {
        Source = source;
        Target = target;
        Dialect = dialect;
        Renames = new RenameSchedule(dialect, target);
        _creation = new(() => differ.GetDifferences(null, target));
        _pairs = new TablePairReader(operations).Read(source, target);
        Views = new OldViewChanges(source, target, operations, dialect);
        Distribute(operations);
    }

    public IRelationalModel Source { get; }

    public IRelationalModel Target { get; }

    public Dialect Dialect { get; }

    public required RolloutSettings Settings { get; init; }

    public OldViewChanges Views { get; }

    /// <summary>What asks for the check, and any statement that stops the migration until it is edited.</summary>
    public List<MigrationOperation> Guards { get; } = [];

    /// <summary>What is dropped, under the old names.</summary>
    public List<MigrationOperation> Before { get; } = [];

    public RenameSchedule Renames { get; }

    /// <summary>What comes between the renames of tables and columns, and those of keys and indexes.</summary>
    public List<MigrationOperation> AfterColumnRenames { get; } = [];

    /// <summary>What is added and altered, under the new names.</summary>
    public List<MigrationOperation> After { get; } = [];

    public List<JoinKeyChange> KeyChanges { get; } = [];

    /// <summary>The pairs of foreign keys that become unique, by their new columns.</summary>
    public List<(TablePair Table, IReadOnlyList<IColumn> Columns)> UniquePairs { get; } = [];

    /// <summary>
    /// Whether it has a rename, an old name that ends, or a change to a join table or to auditing. Only then is it
    /// checked.
    /// </summary>
    public bool IsAdoption =>
        !Renames.IsEmpty || KeyChanges.Count + UniquePairs.Count + Views.Retired.Count > 0 || ChangesAuditing;

    /// <summary>Whether a table that stays gains or loses audit columns or triggers.</summary>
    public bool ChangesAuditing { get; set; }

    /// <summary>The tables that migrations own both before and after.</summary>
    public IEnumerable<TablePair> Tables =>
        _pairs.Values.Where(pair => !pair.Source.IsExcludedFromMigrations && !pair.Target.IsExcludedFromMigrations);

    public TablePair? PairOf(ITable source) => _pairs.GetValueOrDefault(source);

    /// <summary>What is in the way of a table's renames. Null on a database where nothing can be.</summary>
    public RenameBlockers? BlockersOf(TablePair table)
    {
        if (Dialect.SqlOnRename != SqlOnRename.Blocks)
        {
            return null;
        }

        if (!_blockers.TryGetValue(table, out var blockers))
        {
            blockers = new RenameBlockers(table, Dialect);
            _blockers.Add(table, blockers);
        }

        return blockers;
    }

    /// <summary>The operation that would create a table of the new model from nothing.</summary>
    public CreateTableOperation CreationOf(ITable target) => _creation.Value.On<CreateTableOperation>(target).Single();

    /// <summary>Has <c>migrations add</c> fail, with the object, the cause and the remedy.</summary>
    public void Refuse(string message) => Refuse(new Refusal(message));

    public void Refuse(Refusal refusal) => _refusals.Add(refusal);

    public MigrationResult Write()
    {
        var finished = Dialect
            .Finish(this, [.. Before, .. Renames.ToOperations(AfterColumnRenames), .. After])
            .ToList();
        return new MigrationResult([.. Guards, .. finished], _refusals);
    }

    // EF sorts its operations: what uses the old names, the renames, then what uses the new ones.
    private void Distribute(IReadOnlyList<MigrationOperation> operations)
    {
        var lastDrop = operations.ToList().FindLastIndex(ComesBeforeRenames);
        for (var i = 0; i < operations.Count; i++)
        {
            if (Renames.TryAdd(operations[i]))
            {
                continue;
            }

            var part = i <= lastDrop ? Before : After;
            part.Add(operations[i]);
        }
    }

    private static bool ComesBeforeRenames(MigrationOperation operation) =>
        operation
            is DropForeignKeyOperation
                or DropTableOperation
                or DropIndexOperation
                or DropPrimaryKeyOperation
                or DropUniqueConstraintOperation
                or DropCheckConstraintOperation
                or DeleteDataOperation
                or DropColumnOperation
                or DropSequenceOperation
                or EnsureSchemaOperation;
}
