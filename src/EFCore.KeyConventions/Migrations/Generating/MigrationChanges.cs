using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>What a migration's operations add up to, in the names that the database has before them.</summary>
/// <remarks>The check and the locks are made from this alone, so they follow whatever a reviewer has edited.</remarks>
internal sealed class MigrationChanges
{
    // By the names that they have at the operation that is being read. A table that is created has null.
    private readonly Dictionary<TableName, TableChange?> _present = [];
    private readonly Dictionary<(TableChange, bool IsIndexed, string Name), int> _objectsByName = [];
    private readonly List<EndingView> _droppedViews = [];

    /// <param name="operations">The migration from its check on.</param>
    /// <param name="model">The model after it, if the migration has one.</param>
    public MigrationChanges(IEnumerable<MigrationOperation> operations, IRelationalModel? model)
    {
        Model = model;
        ViewsAfter = OldView.AllIn(model);
        foreach (var operation in operations)
        {
            Read(operation);
            ReadJoinKey(operation);
        }
    }

    public IRelationalModel? Model { get; }

    /// <summary>Each table that a statement locks.</summary>
    public List<TableChange> Tables { get; } = [];

    public List<TableName> CreatedTables { get; } = [];

    public List<TableChange> Sequences { get; } = [];

    public List<ObjectChange> Objects { get; } = [];

    public List<UniquePair> Pairs { get; } = [];

    /// <summary>The views under old names that the database has afterwards.</summary>
    public List<OldView> ViewsAfter { get; }

    public List<TableName> CreatedViews { get; } = [];

    public IEnumerable<TableName> DroppedViews => _droppedViews.Select(view => view.View);

    /// <summary>The dropped views whose names then mean nothing.</summary>
    public IEnumerable<EndingView> EndingViews =>
        _droppedViews.Where(view => !CreatedViews.Contains(view.View) && !_present.ContainsKey(view.View));

    /// <summary>Whether a view takes a table's place, so that what reads it by name goes on working.</summary>
    public bool IsServed(TableChange table) =>
        table.IsRenamed
        && table.Columns.All(column => column.New is not null)
        && ViewsAfter.Exists(view =>
            view.View == table.Old
            && TableName.Of(view.Table) == table.New
            && view.Columns.All(pair => table.OldNameOf(pair.Key) == pair.Value)
        );

    /// <summary>What a column of the new model is called before the migration. Null if the migration adds it.</summary>
    public string? FormerNameOf(ITable table, string column) =>
        _present.TryGetValue(TableName.Of(table), out var change) ? change?.OldNameOf(column) : column;

    private void Read(MigrationOperation operation)
    {
        switch (operation)
        {
            case RenameTableOperation rename:
                Move(new(rename.Schema, rename.Name), new(rename.NewSchema, rename.NewName ?? rename.Name));
                break;
            case DropTableOperation drop:
                Move(TableName.Of(drop), null);
                break;
            case CreateTableOperation create:
                ReadCreation(create);
                break;
            case RenameColumnOperation rename:
                Touch(TableName.Of(rename))?.Rename(rename.Name, rename.NewName);
                break;
            case DropColumnOperation drop:
                Touch(TableName.Of(drop))?.Rename(drop.Name, null);
                break;
            case AddColumnOperation add:
                Touch(TableName.Of(add))?.Add(add.Name, add.Read<string>(MigrationAnnotations.Replaces));
                break;
            case RenameSequenceOperation rename:
                ReadSequence(rename);
                break;
            case TriggersOperation triggers:
                Touch(triggers.Table)?.GetsAuditTriggers = triggers.Creates;
                break;
            case OldViewOperation { Creates: true } view:
                CreatedViews.Add(view.View);
                break;
            case OldViewOperation view:
                _droppedViews.Add(
                    new EndingView(view.View, view.Table is null ? null : Touch(view.Table), view.Columns)
                );
                break;
            case var _ when ObjectStep.Of(operation) is { } step:
                ReadObject(step);
                break;
            case AddForeignKeyOperation add:
                Touch(TableName.Of(add));
                Touch(new(add.PrincipalSchema, add.PrincipalTable));
                break;
            case ITableMigrationOperation other:
                Touch(TableName.Of(other));
                break;
        }
    }

    private void ReadJoinKey(MigrationOperation operation)
    {
        var name = operation switch
        {
            _ when !operation.HasOurAnnotations() => null,
            ObjectOperation found => found.Table,
            ITableMigrationOperation named => TableName.Of(named),
            SqlOperation => operation.ReadTable(MigrationAnnotations.Table),
            _ => null,
        };
        if (name is null || Touch(name) is not { } table)
        {
            return;
        }

        var pair = operation.Read<string[]>(MigrationAnnotations.UniquePair) ?? [];
        if (pair.Length > 0 && pair.All(column => table.OldNameOf(column) is not null))
        {
            var columns = Model?.FindTable(name.Name, name.Schema)?.Columns.Where(column => pair.Contains(column.Name));
            Pairs.Add(
                new UniquePair(
                    table,
                    [.. pair.Select(column => table.OldNameOf(column)!)],
                    columns?.Any(column => column.IsNullable) ?? true
                )
            );
        }

        if (operation.Read<string>(MigrationAnnotations.RemovesKey) is { } key)
        {
            table.RemovedKey = operation is SqlOperation ? table.OldNameOf(key) : key;
            if (operation is SqlOperation)
            {
                table.Rename(key, null);
            }
        }

        Array.ForEach(operation.Read<string[]>(MigrationAnnotations.DropsColumns) ?? [], column =>
            table.Rename(column, null)
        );
        if (operation.Read<string>(MigrationAnnotations.AddsKey) is { } added)
        {
            table.Add(added, replaces: null);
        }

        var known = operation
            .GetAnnotations()
            .Where(annotation => annotation.Name.StartsWith(MigrationAnnotations.Known, StringComparison.Ordinal))
            .ToList();
        table.Known.AddRange(known.SelectMany(annotation => operation.Read<string[]>(annotation.Name)!));
        table.IsCopied |= known.Count > 0 && operation is SqlOperation;
    }

    private void ReadCreation(CreateTableOperation create)
    {
        var name = TableName.Of(create);
        if (_present.GetValueOrDefault(name) is { IsCopied: true })
        {
            return;
        }

        _present[name] = null;
        CreatedTables.Add(name);
        create.ForeignKeys.ForEach(key => Touch(new(key.PrincipalSchema, key.PrincipalTable)));
    }

    private void ReadSequence(RenameSequenceOperation rename)
    {
        var name = new TableName(rename.Schema, rename.Name);
        if (Sequences.Find(other => other.New == name) is not { } sequence)
        {
            Sequences.Add(sequence = new TableChange(name));
        }

        sequence.New = new TableName(rename.NewSchema, rename.NewName ?? rename.Name);
    }

    private void ReadObject(ObjectStep step)
    {
        var (name, from, to, signature) = step;
        if (Touch(name) is not { } table)
        {
            return;
        }

        // It may have been renamed already, to a temporary name. One that is added again keeps its name.
        var position = Objects.Count;
        if (from is not null && _objectsByName.Remove((table, signature.IsIndexed, from), out var earlier))
        {
            Objects[position = earlier] = Objects[earlier] with { New = to };
        }
        else
        {
            var principal = signature.Principal is null
                ? null
                : _present.GetValueOrDefault(signature.Principal)?.Old ?? signature.Principal;
            var columns = signature.Columns.Select(column => table.OldNameOf(column) ?? column);
            Objects.Add(
                new ObjectChange(table, from, to, signature with { Columns = [.. columns], Principal = principal })
            );
        }

        if (to is not null)
        {
            _objectsByName[(table, signature.IsIndexed, to)] = position;
        }
    }

    private void Move(TableName from, TableName? to)
    {
        var table = Touch(from);
        _present.Remove(from);
        table?.New = to;
        if (to is not null)
        {
            _present[to] = table;
        }
    }

    /// <summary>The table that has a name now. Null if the migration has created it.</summary>
    private TableChange? Touch(TableName name)
    {
        if (!_present.TryGetValue(name, out var table))
        {
            Tables.Add(_present[name] = table = new TableChange(name));
        }

        return table;
    }
}
