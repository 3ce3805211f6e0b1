using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects;

internal enum ConstraintKind
{
    PrimaryKey,
    Unique,
    ForeignKey,
    Check,
    Index,
}

/// <summary>What a rename does to the checks, computed columns, filters and defaults that use the old name.</summary>
internal enum SqlOnRename
{
    /// <summary>The database updates them.</summary>
    Follows,

    /// <summary>The database refuses the rename.</summary>
    Blocks,

    /// <summary>They are left to EF, which replaces those whose text changes.</summary>
    Unknown,
}

/// <summary>What one database can do in place, and the SQL for it.</summary>
internal abstract class Dialect(Provider provider)
{
    public Provider Provider => provider;

    public abstract SqlOnRename SqlOnRename { get; }

    /// <summary>Whether renaming the table <c>Post</c> to <c>post</c> can fail because that name is taken.</summary>
    public virtual bool RefusesCaseOnlyRename => false;

    public virtual bool CanRenameComputedColumn => true;

    /// <summary>What writes a migration's SQL when it is applied or scripted.</summary>
    public virtual MigrationWriter WriterFor(StoredMigration migration, SqlTarget target) =>
        new(this, migration, target);

    /// <summary>What checks the database for a migration. Null where the library cannot read the catalog.</summary>
    public virtual Inspector? InspectorFor(MigrationChanges changes, StoredMigration migration) => null;

    /// <summary>The set within which an index's name must be unique.</summary>
    public virtual string ScopeOfIndex(ITable table) => provider.Namespace(table.Schema);

    /// <summary>The sequence that the database makes for a column that it numbers, if it makes one.</summary>
    public virtual string? SequenceOf(IColumn column) => null;

    /// <summary>Whether a constraint whose name changes can stay in the database.</summary>
    public virtual bool CanKeep(MigrationPlan plan, ConstraintKind kind) => true;

    /// <summary>Schedules a constraint's rename, if its name matters.</summary>
    public abstract void RenameConstraint(
        MigrationPlan plan,
        TablePair table,
        ConstraintKind kind,
        string from,
        string to
    );

    /// <summary>Whether keys and indexes are found in the catalog by what they cover, and not taken by name.</summary>
    public virtual bool LooksUpNames(MigrationPlan plan) => false;

    /// <summary>Says what a dropped key or index covers, where the database can look for that.</summary>
    public virtual void AnnotateDrop(MigrationPlan plan, MigrationOperation drop, NamedObject dropped) =>
        dropped.ToSignature().WriteOn(drop);

    /// <summary>Has the migration stop, before it changes anything, on a database that cannot take it.</summary>
    public abstract void Guard(MigrationPlan plan);

    /// <summary>Whether a view is bound to the columns that it shows, so that only a change to those concerns it.</summary>
    public virtual bool BindsViewsToColumns => false;

    /// <summary>Drops the views under old names before all other changes, and creates their successors last.</summary>
    public virtual void PlaceOldViews(MigrationPlan plan)
    {
        plan.Before.InsertRange(0, plan.Views.Dropped.Select(plan.Views.Drop));
        plan.After.AddRange(plan.Views.Created.Select(OldViewChanges.Create));
    }

    /// <summary>Has the migration stop at its start, until its author has replaced that statement.</summary>
    /// <param name="plan">The migration.</param>
    /// <param name="reason">For its reader.</param>
    /// <param name="message">For whoever runs it.</param>
    public virtual void StopUntilEdited(MigrationPlan plan, string reason, string message) => plan.Refuse(message);

    /// <summary>Adjusts the addition of a nullable column so that the table is not rebuilt.</summary>
    public virtual void AddInPlace(AddColumnOperation add) { }

    public virtual MigrationOperation DropInPlace(DropColumnOperation drop) => drop;

    /// <summary>Adjusts EF's operations for a join table's change of key.</summary>
    public abstract void ChangeKey(MigrationPlan plan, JoinKeyChange change);

    /// <summary>
    /// Reorders index changes, where the database insists on an index for each foreign key at all times.
    /// </summary>
    public virtual void KeepForeignKeysIndexed(MigrationPlan plan, TablePair table) { }

    /// <summary>What goes in the migration, in place of any operations that the provider might write wrongly.</summary>
    public virtual IEnumerable<MigrationOperation> Finish(MigrationPlan plan, List<MigrationOperation> operations) =>
        operations;

    /// <summary>A statement that the database takes only as the first of a batch, made fit to stand anywhere.</summary>
    public virtual string InOwnBatch(string sql) => sql;

    public virtual bool TakesComments(ITable table) => true;

    /// <summary>A text that changes whenever a table's audit triggers must be replaced. Empty if it has none.</summary>
    public virtual string DefinitionOfTriggers(AuditedTable table) => "";

    /// <summary>
    /// Gives each row its own value of a restored <c>Guid</c>, through a default that is then taken away.
    /// </summary>
    protected static void FillSurrogate(MigrationPlan plan, JoinKeyChange change, string newGuid)
    {
        var add = change.AdditionIn(plan);
        if (add.DefaultValueSql is null)
        {
            add.DefaultValue = null;
            add.DefaultValueSql = newGuid;
            plan.After.Insert(plan.After.IndexOf(add) + 1, Operations.ChangeDefault(change.Surrogate, newGuid, null));
        }
    }

    /// <summary>
    /// Statements that give seed rows the surrogates they have in the model. Other rows' numbers move out of the way.
    /// </summary>
    public IEnumerable<string> RestoreSeedKeys(JoinKeyChange change)
    {
        var table = provider.Quote(change.Table.Target);
        var id = provider.Quote(change.Surrogate.Name);
        if (change.Seeds.Count > 0 && !change.IsGuid)
        {
            var highest = Literal(change.Surrogate, change.Seeds.Max(seed => seed.Id));
            yield return $"UPDATE {table} SET {id} = {id} + {highest};";
        }

        foreach (var seed in change.Seeds)
        {
            yield return $"UPDATE {table} SET {id} = {Literal(change.Surrogate, seed.Id)} WHERE "
                + $"{IsSeed(change, seed.Pair)};";
        }
    }

    public string IsSeed(JoinKeyChange change, object?[] pair) =>
        string.Join(
            " AND ",
            change.Pair.Select((column, i) => $"{provider.Quote(column.Name)} = {Literal(column, pair[i])}")
        );

    public static string Literal(IColumn column, object? value) =>
        column.StoreTypeMapping.GenerateProviderValueSqlLiteral(value);
}
