using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>A migration as it stands when it is applied or scripted, with its annotations read.</summary>
internal sealed class StoredMigration
{
    /// <summary>The statement that an operation was read from, and is to be written as again.</summary>
    private const string ReadFrom = "ReadFrom";

    private readonly IModel? _model;

    public StoredMigration(IReadOnlyList<MigrationOperation> operations, IModel? model, RolloutSettings settings)
    {
        _model = model;
        var check = operations.FirstOrDefault(operation => operation[MigrationAnnotations.Check] is not null);
        IsChecked = check is not null;
        HasAnnotations = operations.Any(operation => operation.HasMarks());
        Settings = check is null ? settings : SettingsOf(check, settings);
        Accepted = [.. operations.SelectMany(operation => operation.Read<string[]>(MigrationAnnotations.Accept) ?? [])];

        // The user's own SQL at the start keeps its place before the check, unless it asks to come after.
        var start = check is null ? 0 : operations.TakeWhile(operation => operation != check).Count();
        start += operations
            .Skip(start)
            .TakeWhile(operation => IsChecked && (IsSetting(operation) || IsUsers(operation)))
            .Count();
        var (first, rest) = (operations.Take(start).ToList(), operations.Skip(start));
        var waiting = first.FindAll(operation => operation[MigrationAnnotations.AfterCheck] is true);
        BeforeCheck = Read(first.Except(waiting));
        Body = Read(waiting.Concat(rest));
    }

    /// <summary>Whether it asks for the check and the locks.</summary>
    public bool IsChecked { get; }

    public bool HasAnnotations { get; }

    public RolloutSettings Settings { get; private init; }

    public HashSet<string> Accepted { get; }

    public List<MigrationOperation> BeforeCheck { get; }

    public List<MigrationOperation> Body { get; }

    /// <summary>Several pending migrations as one, for a check that comes before any of them has run.</summary>
    public static StoredMigration Join(List<StoredMigration> migrations)
    {
        var first = migrations.First(migration => migration.IsChecked);
        var joined = new StoredMigration(
            [MigrationAnnotations.Note(MigrationAnnotations.Check, MigrationAnnotations.Version)],
            null,
            first.Settings
        )
        {
            Settings = first.Settings,
        };
        foreach (var migration in migrations)
        {
            joined.Body.AddRange([.. migration.BeforeCheck, .. migration.Body]);
            joined.Accepted.UnionWith(migration.Accepted);

            // What the user's own SQL drops is gone before the check runs.
            var ownSql = migration.IsChecked ? migration.BeforeCheck : migration.Body;
            joined.Accepted.UnionWith(
                ownSql.OfType<SqlOperation>().SelectMany(sql => Statement.NamesDroppedBy(sql.Sql))
            );
        }

        return joined;
    }

    /// <summary>The operation as the provider is to get it.</summary>
    public static MigrationOperation AsWritten(MigrationOperation operation) =>
        operation[ReadFrom] as SqlOperation ?? operation;

    private static bool IsSetting(MigrationOperation operation) =>
        operation[MigrationAnnotations.Check] is not null || operation[MigrationAnnotations.Accept] is not null;

    private static bool IsUsers(MigrationOperation operation) =>
        operation is SqlOperation && (!operation.HasMarks() || operation[MigrationAnnotations.AfterCheck] is true);

    private static RolloutSettings SettingsOf(MigrationOperation check, RolloutSettings settings)
    {
        if (check[MigrationAnnotations.Check] is not MigrationAnnotations.Version)
        {
            throw new InvalidOperationException(
                $"The migration has '{MigrationAnnotations.Check}' set to {check[MigrationAnnotations.Check]}, but this version of "
                    + $"EFCore.KeyConventions knows only {MigrationAnnotations.Version}. Nothing was changed. Upgrade the package."
            );
        }

        settings = settings with { IsOneTableAtATime = check[MigrationAnnotations.OneTableAtATime] is true };
        return check.Read<int[]>(MigrationAnnotations.LockTimeout) switch
        {
            null => settings,
            [var attempt, var total] => settings.WithLocks(
                TimeSpan.FromMilliseconds(attempt),
                TimeSpan.FromMilliseconds(total)
            ),
            _ => throw MigrationAnnotations.Malformed(MigrationAnnotations.LockTimeout, "pair of milliseconds"),
        };
    }

    private List<MigrationOperation> Read(IEnumerable<MigrationOperation> operations) =>
        [
            .. operations
                .Where(operation => !IsSetting(operation))
                .Select(operation => operation.HasMarks() ? Read(operation) : operation),
        ];

    private MigrationOperation Read(MigrationOperation operation)
    {
        if (operation is AlterDatabaseOperation)
        {
            return ReadNote(operation);
        }

        var meant =
            operation is SqlOperation plain && plain[MigrationAnnotations.StandsFor] is not null
                ? ReadStandIn(plain)
                : operation;
        return ConstraintSignature.ReadFrom(operation) is { } signature ? ReadObject(meant, signature) : meant;
    }

    private static MigrationOperation ReadNote(MigrationOperation note)
    {
        if (
            (
                note.ReadTable(MigrationAnnotations.CreateAuditTriggers)
                ?? note.ReadTable(MigrationAnnotations.DropAuditTriggers)
            ) is
            { } table
        )
        {
            return new TriggersOperation
            {
                Table = table,
                Creates = note[MigrationAnnotations.CreateAuditTriggers] is not null,
            };
        }

        if (
            (note.ReadTable(MigrationAnnotations.CreateOldView) ?? note.ReadTable(MigrationAnnotations.DropOldView))
            is not { } view
        )
        {
            return note;
        }

        return new OldViewOperation
        {
            View = view,
            Creates = note[MigrationAnnotations.CreateOldView] is not null,
            Table = note.ReadTable(MigrationAnnotations.Table),
            Columns = note.GetAnnotations()
                .Where(annotation =>
                    annotation.Name.StartsWith(MigrationAnnotations.OldColumn, StringComparison.Ordinal)
                )
                .ToDictionary(
                    annotation => annotation.Name[MigrationAnnotations.OldColumn.Length..],
                    annotation => note.Read<string>(annotation.Name)!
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
        var key = _model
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
