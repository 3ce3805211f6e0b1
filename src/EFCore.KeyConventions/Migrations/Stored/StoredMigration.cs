using EFCore.KeyConventions.Configuration;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>A migration as it stands when it is applied or scripted, with its annotations read.</summary>
internal sealed class StoredMigration
{
    public StoredMigration(IReadOnlyList<MigrationOperation> operations, IModel? model, RolloutSettings settings)
    {
        var check = operations.FirstOrDefault(operation => operation[MigrationAnnotations.Check] is not null);
        IsChecked = check is not null;
        HasAnnotations = operations.Any(operation => operation.HasOurAnnotations());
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
        var reader = new OperationReader(model);
        BeforeCheck = Read(first.Except(waiting), reader);
        Body = Read(waiting.Concat(rest), reader);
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
            [MigrationAnnotations.Standalone(MigrationAnnotations.Check, MigrationAnnotations.Version)],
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

    private static bool IsSetting(MigrationOperation operation) =>
        operation[MigrationAnnotations.Check] is not null || operation[MigrationAnnotations.Accept] is not null;

    private static bool IsUsers(MigrationOperation operation) =>
        operation is SqlOperation
        && (!operation.HasOurAnnotations() || operation[MigrationAnnotations.AfterCheck] is true);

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

    private static List<MigrationOperation> Read(IEnumerable<MigrationOperation> operations, OperationReader reader) =>
        [
            .. operations
                .Where(operation => !IsSetting(operation))
                .Select(operation => operation.HasOurAnnotations() ? reader.Read(operation) : operation),
        ];
}
