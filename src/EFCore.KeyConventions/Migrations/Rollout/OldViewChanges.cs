using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>The views under old names that a migration drops and creates.</summary>
internal sealed class OldViewChanges
{
    private readonly List<OldView> _after;
    private readonly IRelationalModel? _target;

    /// <param name="source">The model before, if there is one.</param>
    /// <param name="target">The model after, if there is one.</param>
    /// <param name="operations">EF's own. A view is in the way of a change to its table, and so is made again.</param>
    /// <param name="dialect">The database's.</param>
    public OldViewChanges(
        IRelationalModel? source,
        IRelationalModel? target,
        IReadOnlyList<MigrationOperation> operations,
        Dialect dialect
    )
    {
        var before = OldView.AllIn(source);
        (_target, _after) = (target, OldView.AllIn(target));
        var reshaped = operations
            .Where(Reshapes)
            .OfType<ITableMigrationOperation>()
            .ToLookup(operation => (operation.Schema, operation.Table));
        var kept = before.FindAll(view =>
            !reshaped[(view.Table.Schema, view.Table.Name)]
                .Any(operation => !dialect.BindsViewsToColumns || AltersColumnOf(view, operation))
            && _after.Exists(other => other.HasNameOf(view) && other.IsSameAs(view))
        );

        Dropped = [.. before.Except(kept)];
        Created = _after.FindAll(view => !kept.Exists(view.HasNameOf));
        Retired = Dropped.FindAll(view => !_after.Exists(view.HasNameOf));
        Refusals = target?.Model.FindRuntimeAnnotationValue(OldView.Problems) as List<Refusal> ?? [];
    }

    public List<OldView> Dropped { get; }

    public List<OldView> Created { get; }

    /// <summary>Those of the dropped views that do not come back.</summary>
    public List<OldView> Retired { get; }

    public List<Refusal> Refusals { get; }

    public static MigrationOperation Create(OldView view) =>
        MigrationAnnotations.Standalone(MigrationAnnotations.CreateOldView, view.View);

    /// <summary>A view whose name ends says what it served, so that whatever reads it can be mended.</summary>
    public MigrationOperation Drop(OldView view)
    {
        var drop = MigrationAnnotations.Standalone(MigrationAnnotations.DropOldView, view.View);
        if (_target is null || _target.FindTable(view.Name, view.Schema) is not null || _after.Exists(view.HasNameOf))
        {
            return drop;
        }

        drop.With(MigrationAnnotations.Table, TableName.Of(view.Table));
        foreach (var (column, old) in view.Columns.Where(pair => pair.Key != pair.Value))
        {
            drop.With(MigrationAnnotations.OldColumn + old, column);
        }

        return drop;
    }

    // A column that is renamed, or dropped for good, makes it another view anyway.
    private static bool AltersColumnOf(OldView view, ITableMigrationOperation operation) =>
        operation switch
        {
            AlterColumnOperation alter => view.Columns.ContainsKey(alter.Name)
                && (
                    alter.ColumnType != alter.OldColumn.ColumnType
                    || alter.Collation != alter.OldColumn.Collation
                    || alter.ComputedColumnSql != alter.OldColumn.ComputedColumnSql
                ),
            DropColumnOperation drop => view.Columns.ContainsKey(drop.Name),
            _ => operation is DropTableOperation,
        };

    private static bool Reshapes(MigrationOperation operation) =>
        operation
            is not (
                InsertDataOperation
                or UpdateDataOperation
                or DeleteDataOperation
                or CreateIndexOperation
                or DropIndexOperation
                or RenameIndexOperation
            );
}
