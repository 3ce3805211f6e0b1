using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Says what each renamed or dropped index covers, since the database may call it otherwise or lack it.</summary>
internal sealed class AnnotateIndexesStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        if (!plan.IsAdoption || !plan.Dialect.LooksUpNames(plan))
        {
            return;
        }

        var tables = plan.Tables.ToDictionary(table => TableName.Of(table.Target));
        foreach (var rename in plan.Renames.All<RenameIndexOperation>().Where(rename => !rename.HasOurAnnotations()))
        {
            var table = tables[new TableName(rename.Schema, rename.Table!)];
            NamedObject.SignatureOfRenamed(table, ConstraintKind.Index, rename.Name, rename.NewName).WriteOn(rename);
        }

        foreach (var operation in plan.Before)
        {
            if (DroppedBy(plan, operation) is { } dropped)
            {
                plan.Dialect.AnnotateDrop(plan, operation, dropped);
            }
        }
    }

    private static NamedObject? DroppedBy(MigrationPlan plan, MigrationOperation operation) =>
        operation switch
        {
            DropIndexOperation { Table: { } name } drop when plan.Source.FindTable(name, drop.Schema) is { } table =>
                NamedObject.Find(table, ConstraintKind.Index, drop.Name),
            DropPrimaryKeyOperation drop
                when plan.KeyChanges.Find(change => drop.IsOn(change.Table.Source)) is { } change => NamedObject.Find(
                change.Table.Source,
                ConstraintKind.PrimaryKey,
                drop.Name
            ),
            _ => null,
        };
}
