using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>The tables whose audit triggers differ between two models.</summary>
internal sealed class AuditTriggerChanges(IRelationalModel? source, IRelationalModel? target, Dialect dialect)
{
    private readonly List<(TableName Table, string Definition)> _before = Of(source, dialect);
    private readonly List<(TableName Table, string Definition)> _after = Of(target, dialect);

    public IEnumerable<MigrationOperation> Drops =>
        _before
            .Except(_after)
            .Select(triggers =>
                MigrationAnnotations.Standalone(MigrationAnnotations.DropAuditTriggers, triggers.Table)
            );

    public IEnumerable<MigrationOperation> Creations =>
        _after
            .Except(_before)
            .Select(triggers =>
                MigrationAnnotations.Standalone(MigrationAnnotations.CreateAuditTriggers, triggers.Table)
            );

    private static List<(TableName, string)> Of(IRelationalModel? model, Dialect dialect) =>
        [
            .. from table in AuditedTable.AllIn(model)
            let definition = dialect.DefinitionOfTriggers(table)
            where definition != ""
            select (TableName.Of(table.Table), definition),
        ];
}
