using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>Adds the how to a migration that says what: the check, the locks, look-ups, views and triggers.</summary>
/// <remarks>By itself it knows no catalog, and so it serves the databases that have no dialect.</remarks>
/// <param name="provider">The database.</param>
/// <param name="target">What it writes for.</param>
internal class MigrationWriter(Provider provider, SqlTarget target)
{
    private ILookup<TableName, OldView>? _views;

    /// <summary>Those of the written operations that C# replaces where there is a connection. The check is the first.</summary>
    public List<LiveStep> LiveSteps { get; } = [];

    protected Provider Provider => provider;

    protected SqlTarget Target => target;

    /// <summary>Null where the library cannot read the catalog.</summary>
    public virtual Inspector? InspectorFor(Outline outline, StoredMigration migration) => null;

    /// <summary>The operations that the provider is to write SQL for.</summary>
    public List<MigrationOperation> Write(StoredMigration migration)
    {
        var outline = migration.IsChecked ? new Outline(migration.Body, target.Model) : null;
        if (outline is null || InspectorFor(outline, migration) is not { } inspector)
        {
            return [.. Expand([.. migration.BeforeCheck, .. migration.Body]).Select(StoredMigration.AsWritten)];
        }

        var check = Live(inspector.ScriptCheck(), session => Inspection.StopAtObstaclesAsync(inspector, session));
        List<MigrationOperation> all = [.. Expand(migration.BeforeCheck), .. WriteChecked(check, migration, outline)];
        return all.ConvertAll(StoredMigration.AsWritten);
    }

    /// <summary>A migration that an earlier release scaffolded, or that has no annotation of ours.</summary>
    public virtual IReadOnlyList<MigrationOperation> WriteUnmarked(IReadOnlyList<MigrationOperation> operations) =>
        operations;

    /// <summary>The provider's commands for the operations.</summary>
    public virtual IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations) =>
        target.Generate(operations);

    /// <summary>The check, the locks and then the migration's body.</summary>
    protected virtual IEnumerable<MigrationOperation> WriteChecked(
        SqlOperation check,
        StoredMigration migration,
        Outline outline
    ) => [check, .. Expand(migration.Body)];

    /// <summary>Renames objects under whatever names they have. No two of them have one new name.</summary>
    protected virtual IEnumerable<MigrationOperation>? Rename(List<ObjectOperation> renames) => null;

    /// <summary>Drops objects that the database may lack.</summary>
    protected virtual IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        drops.Select(drop => drop.Written);

    protected virtual IEnumerable<MigrationOperation> CreateViews(List<OldView> views) =>
        views.Select(view => Operations.Sql(view.CreateSql(provider)));

    protected virtual IEnumerable<MigrationOperation> DropViews(List<TableName> views) =>
        views.Select(view => Operations.Sql(OldView.DropSql(view, provider)));

    protected virtual IEnumerable<string> CreateTriggers(List<AuditedTable> tables) => [];

    protected virtual IEnumerable<string> DropTriggers(List<TableName> tables) => [];

    /// <summary>Any other operation.</summary>
    protected virtual MigrationOperation WriteOther(MigrationOperation operation) => operation;

    protected SqlOperation Live(string inScript, Func<Session, Task> runAsync)
    {
        LiveSteps.Add(new LiveStep(Operations.Sql(inScript), runAsync));
        return LiveSteps[^1].InScript;
    }

    /// <summary>Writes each run of like operations together. Nothing passes the user's SQL between them.</summary>
    protected List<MigrationOperation> Expand(List<MigrationOperation> operations)
    {
        var result = new List<MigrationOperation>();
        for (var start = 0; start < operations.Count;)
        {
            var kind = KindOf(operations[start]);
            var end = operations.FindIndex(start, operation => KindOf(operation) != kind);
            var run = operations[start..(end < 0 ? operations.Count : end)];
            result.AddRange(ExpandRun(run));
            start += run.Count;
        }

        return result;
    }

    private static (Type, bool) KindOf(MigrationOperation operation) =>
        (
            operation.GetType(),
            operation
                is ObjectOperation { NewName: null }
                    or OldViewOperation { Creates: true }
                    or TriggersOperation { Creates: true }
        );

    private IEnumerable<MigrationOperation> ExpandRun(List<MigrationOperation> run)
    {
        var objects = run.OfType<ObjectOperation>().ToList();
        var (views, tables) = (
            run.OfType<OldViewOperation>().Select(view => view.View),
            run.OfType<TriggersOperation>().Select(triggers => triggers.Table)
        );
        return run[0] switch
        {
            ObjectOperation { NewName: null } => Drop(objects),
            ObjectOperation => Rename(WithoutTemporaryNames(objects)) ?? objects.Select(rename => rename.Written),
            OldViewOperation { Creates: true } => CreateViews([.. views.Select(ViewNamed)]),
            OldViewOperation => DropViews([.. views]),
            TriggersOperation { Creates: true } => CreateTriggers([.. tables.Select(AuditedTableNamed)])
                .Select(Operations.Sql),
            TriggersOperation => DropTriggers([.. tables]).Select(Operations.Sql),
            _ => run.Select(WriteOther),
        };
    }

    // Each database's look-up makes room for a name in its own way.
    private static List<ObjectOperation> WithoutTemporaryNames(List<ObjectOperation> renames)
    {
        var whole = new List<ObjectOperation>();
        var parked = new Dictionary<(TableName, string?), ObjectOperation>();
        foreach (var rename in renames)
        {
            if (parked.Remove((rename.Table, rename.Name), out var first))
            {
                first.NewName = rename.NewName;
                continue;
            }

            whole.Add(rename);
            if (rename.NewName!.StartsWith(RenameOrder.TemporaryPrefix, StringComparison.Ordinal))
            {
                parked.Add((rename.Table, rename.NewName), rename);
            }
        }

        return whole;
    }

    private OldView ViewNamed(TableName name) =>
        (_views ??= OldView.AllIn(target.Model).ToLookup(view => view.View))[name].FirstOrDefault()
        ?? throw NotInModel($"the view {name}");

    private AuditedTable AuditedTableNamed(TableName name) =>
        new(target.Model?.FindTable(name.Name, name.Schema) ?? throw NotInModel($"the audit triggers of {name}"));

    private static InvalidOperationException NotInModel(string subject) =>
        new(
            $"The migration creates {subject}, but its model does not say how. Nothing was changed. Restore its "
                + "Designer file, or remove that operation."
        );
}
