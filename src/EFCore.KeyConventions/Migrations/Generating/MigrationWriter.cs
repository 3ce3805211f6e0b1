using System.Text.RegularExpressions;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>Writes a migration's SQL: the check, the locks, and each operation with its look-ups, views and triggers.</summary>
/// <remarks>By itself it reads no catalog, and so it serves the databases that have no dialect.</remarks>
internal class MigrationWriter(Dialect dialect, StoredMigration migration, SqlTarget target)
{
    private ILookup<TableName, OldView>? _views;

    public MigrationChanges Changes => field ??= new MigrationChanges(migration.Body, target.Model);

    /// <summary>The SQL that C# replaces where there is a connection. The check is the first.</summary>
    public List<(SqlMarker Marker, Func<Session, Task> RunAsync)> LiveSteps { get; } = [];

    /// <summary>Gives the session its settings back when a command fails. Null if a rollback does that.</summary>
    public virtual string? SqlAfterFailure => null;

    /// <summary>A script's first lines: what it changes, and how to run it.</summary>
    public string Heading => $"{Comment($"{new ChangeList(Changes).Summary()}.")}{Comment(HowToRun)}\n";

    /// <summary>The operations after the check, in the order in which they are to run.</summary>
    protected virtual List<MigrationOperation> Body => migration.Body;

    protected virtual string HowToRun => "";

    protected Provider Provider => dialect.Provider;

    protected StoredMigration Migration => migration;

    protected SqlTarget Target => target;

    public IReadOnlyList<MigrationCommand> Commands() => Generate(Write());

    /// <summary>The statement that records the migration, with what removes its progress table if it has one.</summary>
    /// <param name="historyStatement">Empty where there is no history table.</param>
    public virtual string LastStatement(string historyStatement) => historyStatement;

    /// <summary>An everyday migration, or one that an earlier release scaffolded with all of its SQL.</summary>
    protected virtual IReadOnlyList<MigrationOperation> WriteUnchecked(List<MigrationOperation> operations) =>
        operations;

    protected virtual List<ScriptPart> WriteChecked(SqlOperation check) =>
        [ScriptPart.Checks(check), ScriptPart.Changes(Expand(Body))];

    /// <summary>The provider's commands for the operations.</summary>
    protected virtual IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations) =>
        target.Generate(operations);

    /// <summary>Renames objects under whatever names they have. No two of them have one new name.</summary>
    protected virtual IEnumerable<MigrationOperation>? Rename(List<ObjectOperation> renames) => null;

    /// <summary>Drops objects that the database may lack.</summary>
    protected virtual IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        drops.Select(drop => drop.Written);

    /// <summary>Renames objects whose names are known to be the real ones.</summary>
    protected virtual IEnumerable<MigrationOperation> RenameKnown(List<ObjectOperation> renames) =>
        renames.Select(rename => rename.Written);

    protected virtual IEnumerable<MigrationOperation> CreateViews(List<OldView> views) =>
        views.Select(view => Operations.Sql(view.CreateSql(Provider)));

    protected virtual IEnumerable<MigrationOperation> DropViews(List<TableName> views) =>
        views.Select(view => Operations.Sql(OldView.DropSql(view, Provider)));

    protected virtual IEnumerable<string> CreateTriggers(List<AuditedTable> tables) => [];

    protected virtual IEnumerable<string> DropTriggers(List<TableName> tables) => [];

    /// <summary>Any other operation.</summary>
    protected virtual IEnumerable<MigrationOperation> WriteOther(MigrationOperation operation) => [operation];

    /// <summary>A script's SQL, and the C# that runs in its place where there is a connection.</summary>
    protected SqlOperation Live(string inScript, Func<Session, Task> runAsync)
    {
        if (target.IsScript)
        {
            return Operations.Sql(inScript);
        }

        var marker = new SqlMarker($"step {LiveSteps.Count + 1}");
        LiveSteps.Add((marker, runAsync));
        return Operations.Sql($"{marker.Start}\n{inScript}\n{marker.End}");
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

    private List<MigrationOperation> Write()
    {
        var operations =
            migration.IsChecked && dialect.InspectorFor(Changes, migration) is { } inspector
                ? WriteInParts(inspector)
                : WriteWithoutParts();
        if (!target.HistoryFollows && LastStatement("") is { Length: > 0 } last)
        {
            operations.Add(Operations.Sql(last));
        }

        return operations.ConvertAll(OperationReader.AsWritten);
    }

    private List<MigrationOperation> WriteWithoutParts() =>
        [.. WriteUnchecked(Expand([.. migration.BeforeCheck, .. Body]).ConvertAll(OperationReader.AsWritten))];

    private List<MigrationOperation> WriteInParts(Inspector inspector)
    {
        var parts = WriteChecked(CheckOf(inspector));
        if (target.IsScript && parts.Count > 1)
        {
            // The tool puts the heading before the start of the transaction.
            ScriptPart.WriteTitles(parts, target.Known is null ? Heading : "");
        }

        return [.. Expand(migration.BeforeCheck), .. parts.SelectMany(part => part.Operations)];
    }

    private SqlOperation CheckOf(Inspector inspector)
    {
        if (target.Known is { } known)
        {
            return Operations.Sql(inspector.ScriptCheck.WriteGuard(known));
        }

        var inScript = inspector.ScriptCheck.Write(isInsideBlock: target.IsIdempotent);
        return Live(inScript, session => Inspection.StopAtObstaclesAsync(inspector, session));
    }

    private static string Comment(string text) =>
        string.Concat(Regex.Matches(text, @"\S.{0,114}(?=\s|$)").Select(line => $"-- {line.Value}\n"));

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
            ObjectOperation when target.Known is not null => RenameKnown(objects),
            ObjectOperation => Rename(WithoutTemporaryNames(objects)) ?? objects.Select(rename => rename.Written),
            OldViewOperation { Creates: true } => CreateViews([.. views.Select(ViewNamed)]),
            OldViewOperation => DropViews([.. views]),
            TriggersOperation { Creates: true } => CreateTriggers([.. tables.Select(AuditedTableNamed)])
                .Select(Operations.Sql),
            TriggersOperation => DropTriggers([.. tables]).Select(Operations.Sql),
            _ => run.SelectMany(WriteOther),
        };
    }

    // Each database's look-up makes room for a name in its own way.
    protected static List<ObjectOperation> WithoutTemporaryNames(List<ObjectOperation> renames)
    {
        var whole = new List<ObjectOperation>();
        var parked = new Dictionary<(TableName, string?), int>();
        foreach (var rename in renames)
        {
            if (parked.Remove((rename.Table, rename.Name), out var first))
            {
                whole[first] = whole[first].WithNewName(rename.NewName);
                continue;
            }

            whole.Add(rename);
            if (rename.NewName!.StartsWith(RenameOrder.TemporaryPrefix, StringComparison.Ordinal))
            {
                parked.Add((rename.Table, rename.NewName), whole.Count - 1);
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
