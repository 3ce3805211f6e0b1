using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Dialects;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>The kinds of rename, in the order they run. Later kinds refer to their table by its new name.</summary>
internal enum RenameKind
{
    TableOrSequence,
    Column,
    Other,
}

/// <summary>One rename. It may be carried out in two operations, through a temporary name.</summary>
/// <param name="kind">When it runs.</param>
/// <param name="scope">The set within which the old name is unique.</param>
/// <param name="from">The old name.</param>
/// <param name="to">The new name.</param>
/// <param name="rename">Makes the operation from one name to another.</param>
internal sealed class ScheduledRename(
    RenameKind kind,
    string scope,
    string from,
    string to,
    Func<string, string, MigrationOperation> rename
)
{
    public RenameKind Kind => kind;

    public string From => from;

    public string To => to;

    public string Scope { get; } = scope;

    public string NewScope { get; private init; } = scope;

    /// <summary>Whether the object is in its own way where the two names differ only in case.</summary>
    public bool RefusesCaseOnly { get; init; }

    /// <summary>EF's operation that this step stands for, if any.</summary>
    public MigrationOperation? Original { get; private set; }

    /// <summary>The step for one of EF's operations, or null if that is no rename.</summary>
    public static ScheduledRename? For(MigrationOperation operation, Dialect dialect, IRelationalModel target)
    {
        var step = operation switch
        {
            RenameTableOperation { NewName: not null } table => For(table, dialect),
            RenameSequenceOperation { NewName: not null } sequence => For(sequence, dialect.Provider),
            RenameColumnOperation column => For(column),
            RenameIndexOperation { Table: not null } index
                when target.FindTable(index.Table, index.Schema) is { } table => For(index, table, dialect),
            _ => null,
        };
        step?.Original = operation;
        return step;
    }

    public MigrationOperation Operation(string oldName, string newName)
    {
        var operation = rename(oldName, newName);
        if (operation.GetType() == Original?.GetType())
        {
            operation.AddAnnotations(Original.GetAnnotations());
        }

        return operation;
    }

    private static ScheduledRename For(RenameTableOperation table, Dialect dialect)
    {
        return new(
            RenameKind.TableOrSequence,
            dialect.Provider.Namespace(table.Schema),
            table.Name,
            table.NewName!,
            Rename
        )
        {
            NewScope = dialect.Provider.Namespace(table.NewSchema),
            RefusesCaseOnly = dialect.RefusesCaseOnlyRename,
        };

        RenameTableOperation Rename(string from, string to) =>
            new()
            {
                Name = from,
                Schema = table.Schema,
                NewName = to,
                NewSchema = to == table.NewName ? table.NewSchema : table.Schema,
            };
    }

    // A sequence is paired only within its schema, or by its name alone, so it never waits for a name in another
    // schema.
    private static ScheduledRename For(RenameSequenceOperation sequence, Provider provider)
    {
        return new(
            RenameKind.TableOrSequence,
            provider.Namespace(sequence.Schema),
            sequence.Name,
            sequence.NewName!,
            Rename
        );

        RenameSequenceOperation Rename(string from, string to) =>
            new()
            {
                Name = from,
                Schema = sequence.Schema,
                NewName = to,
                NewSchema = to == sequence.NewName ? sequence.NewSchema : sequence.Schema,
            };
    }

    private static ScheduledRename For(RenameColumnOperation column)
    {
        return new(RenameKind.Column, $"{column.Schema}.{column.Table}", column.Name, column.NewName, Rename);

        RenameColumnOperation Rename(string from, string to) =>
            new()
            {
                Table = column.Table,
                Schema = column.Schema,
                Name = from,
                NewName = to,
            };
    }

    private static ScheduledRename For(RenameIndexOperation index, ITable table, Dialect dialect)
    {
        return new(RenameKind.Other, dialect.ScopeOfIndex(table), index.Name, index.NewName, Rename);

        RenameIndexOperation Rename(string from, string to) => Operations.RenameIndex(table, from, to);
    }
}
