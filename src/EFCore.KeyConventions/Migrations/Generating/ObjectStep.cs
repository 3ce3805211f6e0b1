using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>What one operation does to a key, index or constraint, in the names that hold at that operation.</summary>
/// <param name="Table">Its table.</param>
/// <param name="From">Null if it is created.</param>
/// <param name="To">Null if it is dropped.</param>
/// <param name="Signature">Without columns if the database must have it under its name.</param>
internal sealed record ObjectStep(TableName Table, string? From, string? To, ConstraintSignature Signature)
{
    /// <summary>Null for an operation of another kind.</summary>
    public static ObjectStep? Of(MigrationOperation operation) =>
        operation switch
        {
            ObjectOperation found => new(found.Table, found.Name, found.NewName, found.Signature),
            RenameIndexOperation { Table: { } table } rename => new(
                new(rename.Schema, table),
                rename.Name,
                rename.NewName,
                new(ConstraintKind.Index, [])
            ),
            DropIndexOperation { Table: { } table } drop => Drop(
                new(drop.Schema, table),
                drop.Name,
                ConstraintKind.Index
            ),
            DropPrimaryKeyOperation drop => Drop(TableName.Of(drop), drop.Name, ConstraintKind.PrimaryKey),
            DropUniqueConstraintOperation drop => Drop(TableName.Of(drop), drop.Name, ConstraintKind.Unique),
            DropForeignKeyOperation drop => Drop(TableName.Of(drop), drop.Name, ConstraintKind.ForeignKey),
            DropCheckConstraintOperation { Name: not null } drop => Drop(
                TableName.Of(drop),
                drop.Name,
                ConstraintKind.Check
            ),
            CreateIndexOperation create => new(
                TableName.Of(create),
                null,
                create.Name,
                new(ConstraintKind.Index, create.Columns) { IsUnique = create.IsUnique }
            ),
            AddCheckConstraintOperation { Name: not null } add => new(
                TableName.Of(add),
                null,
                add.Name,
                new(ConstraintKind.Check, [])
            ),
            AddPrimaryKeyOperation add => new(
                TableName.Of(add),
                null,
                add.Name,
                new(ConstraintKind.PrimaryKey, add.Columns) { IsUnique = true }
            ),
            _ => null,
        };

    private static ObjectStep Drop(TableName table, string name, ConstraintKind kind) =>
        new(table, name, null, new(kind, []));
}
