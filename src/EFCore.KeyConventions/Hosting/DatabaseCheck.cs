using EFCore.KeyConventions.Checking;
using EFCore.KeyConventions.Checking.Live;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Hosting.Wrappers;
using EFCore.KeyConventions.Migrations;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Hosting;

/// <summary>Finds the migration that a context's database still needs, and has the database checked for it.</summary>
internal sealed class DatabaseCheck(DbContext context, CancellationToken cancellationToken)
{
    private readonly IDbContextOptions _options = context.GetService<IDbContextOptions>();

    public Dialect Dialect => field ??= KnownDatabases.DialectFor(context.GetInfrastructure(), _options);

    public RolloutSettings Settings =>
        KeyConventionsOptionsExtension.Find(_options)?.Rollout ?? RolloutSettings.Default;

    private IMigrationsAssembly Assembly => context.GetService<IMigrationsAssembly>();

    private Style? OwnStyle => KeyConventionsOptionsExtension.Find(_options)?.Style;

    private IRelationalModel OwnModel => context.GetService<IDesignTimeModel>().Model.GetRelationalModel();

    public async Task<ConventionReport> RunAsync(CheckBuilder settings)
    {
        if (!context.Database.IsRelational())
        {
            throw new InvalidOperationException(
                $"CheckDatabase reads a relational database, but '{context.GetType().Name}' uses "
                    + $"'{context.Database.ProviderName}'. Use CheckKeyConventions, which needs none."
            );
        }

        // Opening a SQLite file that is not there would create it.
        if (
            !await context.GetService<IRelationalDatabaseCreator>().ExistsAsync(cancellationToken).ConfigureAwait(false)
        )
        {
            throw new InvalidOperationException(
                $"The database of '{context.GetType().Name}' does not exist. "
                    + "Correct the connection string, or use CheckKeyConventions, which needs none."
            );
        }

        var (findings, repairs, pending) = await FindAsync().ConfigureAwait(false);
        var provider = KnownDatabases.ProviderFor(context.GetInfrastructure(), _options);
        var style = OwnStyle ?? Style.Default;
        var report = Checker.Check(context, style, provider, settings);

        // The migration would not stop for these, but afterwards the rows would be stamped wrongly or twice.
        var auditNotices = report.Findings.Where(finding =>
            style.Has(Convention.AuditColumns)
            && finding.Rule is ConventionRule.AuditLocalTime or ConventionRule.AuditLookAlike
        );
        return report.With(findings.Concat(auditNotices), settings, repairs, pending);
    }

    /// <summary>A checker for the migration that would be scaffolded between two models.</summary>
    public DatabaseChecker CheckerFor(IRelationalModel source, IRelationalModel target)
    {
        var result = Plan(source, target);
        return CheckerFor(
            source,
            target,
            new StoredMigration(result.Operations, target.Model, Settings),
            result.Refusals
        );
    }

    public MigrationResult Plan(IRelationalModel source, IRelationalModel target)
    {
        var differ = context.GetService<IMigrationsModelDiffer>();
        var pipeline = new MigrationPipeline(
            (differ as InPlaceDiffer)?.Inner ?? differ,
            Dialect,
            Settings,
            context.GetInfrastructure()
        );
        return pipeline.Run(source, target);
    }

    private async Task<DatabaseFindings> FindAsync()
    {
        await context.Database.OpenConnectionAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            var checker = await ChooseCheckerAsync().ConfigureAwait(false);
            return await checker.CheckAsync(Wording.OfLibrary).ConfigureAwait(false);
        }
        finally
        {
            await context.Database.CloseConnectionAsync().ConfigureAwait(false);
        }
    }

    private async Task<DatabaseChecker> ChooseCheckerAsync()
    {
        var models = new OtherModels(context);
        var target = OwnStyle is null ? models.Under(Style.Default) : OwnModel;
        var applied = (
            await context.Database.GetAppliedMigrationsAsync(cancellationToken).ConfigureAwait(false)
        ).ToList();
        if (ModelOf(applied.LastOrDefault(Assembly.Migrations.ContainsKey)) is { } present)
        {
            return CheckerForWritten(present, [.. Assembly.Migrations.Keys.Except(applied)])
                ?? CheckerFor(present, target);
        }

        // A database without a history is taken to be a legacy one, unless it has the new names, and the old ones
        // are gone or may be views.
        var plain = models.Under((OwnStyle ?? Style.Default).WithoutConventions());
        var adopting = CheckerFor(plain, target);
        var isAdopted =
            (adopting.LeavesOldNames || !await adopting.AffectedObjectsExistAsync().ConfigureAwait(false))
            && await CheckerFor(target, plain).AffectedObjectsExistAsync().ConfigureAwait(false);
        return isAdopted ? CheckerFor(target, target) : adopting;
    }

    /// <summary>A checker for the pending migrations as they are written. Null if none of them has a check.</summary>
    private DatabaseChecker? CheckerForWritten(IRelationalModel present, List<string> pending)
    {
        var migrations = pending.ConvertAll(id => new StoredMigration(MigrationOf(id).UpOperations, null, Settings));
        if (!migrations.Exists(migration => migration.IsChecked) || ModelOf(pending[^1]) is not { } target)
        {
            return null;
        }

        return CheckerFor(present, target, StoredMigration.Join(migrations), refusals: []);
    }

    private DatabaseChecker CheckerFor(
        IRelationalModel source,
        IRelationalModel target,
        StoredMigration migration,
        IReadOnlyList<Refusal> refusals
    )
    {
        var changes = new MigrationChanges(migration.Body, target);
        var isPending = migration.Body.Count + migration.BeforeCheck.Count + refusals.Count > 0;
        var summary = isPending
            ? $"Pending migration: {new ChangeList(changes).Summary()}."
            : "No migration is pending.";
        var inspector = Dialect.InspectorFor(
            migration.IsChecked ? changes : new MigrationChanges([], target),
            migration
        );
        var pending = new PendingMigration(summary, [.. refusals.Select(Wording.OfLibrary.Describe)]);
        return new DatabaseChecker(
            Session.On(context, cancellationToken),
            source,
            inspector,
            Dialect as SqlDialect,
            pending
        );
    }

    private Migration MigrationOf(string id) =>
        Assembly.CreateMigration(Assembly.Migrations[id], context.Database.ProviderName!);

    private IRelationalModel? ModelOf(string? migration)
    {
        if (migration is null || MigrationOf(migration).TargetModel is not { } model || !model.GetEntityTypes().Any())
        {
            return null;
        }

        return context.GetService<IModelRuntimeInitializer>().Initialize(model).GetRelationalModel();
    }
}
