using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>Reads what an operation with our annotations means: a view, triggers, or the rename or drop of an object.</summary>
/// <param name="model">The model after the migration, if there is one.</param>
internal sealed class OperationReader(IModel? model)
{
    /// <summary>The statement that an operation was read from, and is to be written as again.</summary>
    private const string ReadFrom = "ReadFrom";

    /// <summary>The operation as the provider is to get it.</summary>
    public static MigrationOperation AsWritten(MigrationOperation operation) =>
        operation[ReadFrom] as SqlOperation ?? operation;

    public MigrationOperation Read(MigrationOperation operation)
    {
        if (operation is AlterDatabaseOperation)
        {
            return ReadStandalone(operation);
        }

        var meant =
            operation is SqlOperation plain && plain[MigrationAnnotations.StandsFor] is not null
                ? ReadStandIn(plain)
                : operation;
        return ConstraintSignature.ReadFrom(operation) is { } signature ? ReadObject(meant, signature) : meant;
    }

    private static MigrationOperation ReadStandalone(MigrationOperation operation)
    {
        var createsTriggers = operation.ReadTable(MigrationAnnotations.CreateAuditTriggers);
        if ((createsTriggers ?? operation.ReadTable(MigrationAnnotations.DropAuditTriggers)) is { } table)
        {
            return new TriggersOperation { Table = table, Creates = createsTriggers is not null };
        }

        var createsView = operation.ReadTable(MigrationAnnotations.CreateOldView);
        if ((createsView ?? operation.ReadTable(MigrationAnnotations.DropOldView)) is not { } view)
        {
            return operation;
        }

        return new OldViewOperation
        {
            View = view,
            Creates = createsView is not null,
            Table = operation.ReadTable(MigrationAnnotations.Table),
            Columns = operation
                .GetAnnotations()
                .Where(annotation =>
                    annotation.Name.StartsWith(MigrationAnnotations.OldColumn, StringComparison.Ordinal)
                )
                .ToDictionary(
                    annotation => annotation.Name[MigrationAnnotations.OldColumn.Length..],
                    annotation => operation.Read<string>(annotation.Name)!
                ),
        };
    }

    private static MigrationOperation ReadStandIn(SqlOperation plain)
    {
        MigrationOperation? meant = plain.Read<string>(MigrationAnnotations.StandsFor) switch
        {
            "RenameTable" when Statement.RenameTable.Read(plain.Sql) is ([var old, var name], []) =>
                new RenameTableOperation
                {
                    Name = old.Name,
                    Schema = old.Schema,
                    NewName = name.Name,
                    NewSchema = name.Schema,
                },
            "RenameColumn" when Statement.RenameColumn.Read(plain.Sql) is ([var table, var old, var name], []) =>
                new RenameColumnOperation
                {
                    Table = table.Name,
                    Schema = table.Schema,
                    Name = old.Name,
                    NewName = name.Name,
                },
            "DropColumn" when Statement.DropColumn.Read(plain.Sql) is ([var table, var column], []) =>
                new DropColumnOperation
                {
                    Table = table.Name,
                    Schema = table.Schema,
                    Name = column.Name,
                },
            "DropIndex" when Statement.DropIndex.Read(plain.Sql) is ([var index, var table], []) =>
                new DropIndexOperation
                {
                    Table = table.Name,
                    Schema = table.Schema,
                    Name = index.Name,
                },
            _ => null,
        };
        return meant?.With(ReadFrom, plain) ?? throw NotRecognised(plain);
    }

    private MigrationOperation ReadObject(MigrationOperation operation, ConstraintSignature signature)
    {
        (TableName Table, string Name, string? NewName)? names = operation switch
        {
            RenameIndexOperation { Table: { } table } index => (new(index.Schema, table), index.Name, index.NewName),
            DropIndexOperation { Table: { } table } index => (new(index.Schema, table), index.Name, null),
            DropPrimaryKeyOperation key => (TableName.Of(key), key.Name, null),
            SqlOperation plain => ReadRename(plain),
            _ => null,
        };
        if (names is not var (owner, name, newName))
        {
            return operation;
        }

        var found = new ObjectOperation
        {
            Table = owner,
            Name = name,
            NewName = newName,
            Signature = signature,
            Written = operation,
        };
        found.AddAnnotations(operation.GetAnnotations().Where(annotation => annotation.Name != ReadFrom));
        return found;
    }

    private (TableName, string, string?)? ReadRename(SqlOperation plain)
    {
        if (Statement.RenameConstraint.Read(plain.Sql) is ([var table, var old, var name], []))
        {
            return (table, old.Name, name.Name);
        }

        if (Statement.ReplaceForeignKey.Read(plain.Sql) is ([var owner, var oldKey, var key], var definition))
        {
            return HasOtherRule(owner, key.Name, definition) ? null : (owner, oldKey.Name, key.Name);
        }

        return
            plain.ReadTable(MigrationAnnotations.Table) is { } parent
            && Statement.ReadSpRename(plain.Sql) is var (from, to)
            ? (parent, from, to)
            : throw NotRecognised(plain);
    }

    private static InvalidOperationException NotRecognised(SqlOperation plain) =>
        new(
            $"The migration's statement '{plain.Sql}' has an annotation of EFCore.KeyConventions, but is not the statement that "
                + "was scaffolded, so it cannot be checked. Nothing was changed. Change only the names in it, or remove its "
                + "annotations to run it unchecked."
        );

    // A rename keeps the rules that the database has. One whose rules were edited is meant to change them.
    private bool HasOtherRule(TableName table, string name, List<SqlToken> definition)
    {
        var key = model
            ?.GetRelationalModel()
            .FindTable(table.Name, table.Schema)
            ?.ForeignKeyConstraints.FirstOrDefault(other => other.Name == name);
        var rules = definition
            .Skip(definition.FindLastIndex(token => token.Is(")")) + 1)
            .Select(token => " " + token.Value);
        return key is not null
            && !string.Concat(rules).Equals(Operations.OnDelete(key), StringComparison.OrdinalIgnoreCase);
    }
}
