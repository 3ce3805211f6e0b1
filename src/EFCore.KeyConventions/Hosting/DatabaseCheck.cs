using EFCore.KeyConventions.Checking;
using EFCore.KeyConventions.Checking.Live;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Hosting.Wrappers;
using EFCore.KeyConventions.Migrations;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Hosting;

/// <summary>Finds the migration that a context's database still needs, and has the database checked for it.</summary>
internal sealed class DatabaseCheck(DbContext context)
{
    private readonly IDbContextOptions _options = context.GetService<IDbContextOptions>();

    private Style? OwnStyle => KeyConventionsOptionsExtension.Find(_options)?.Style;

    private IRelationalModel OwnModel => context.GetService<IDesignTimeModel>().Model.GetRelationalModel();

    public async Task<ConventionReport> RunAsync(CheckBuilder settings, CancellationToken cancellationToken)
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

        var (findings, repairs, pending) = await FindAsync(() => CheckerAsync(cancellationToken), cancellationToken)
            .ConfigureAwait(false);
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

    /// <summary>What would stop the migration from a model that is known to be the database's.</summary>
    public Task<DatabaseFindings> FindAsync(IModel present, CancellationToken cancellationToken) =>
        FindAsync(() => Task.FromResult(CheckerFor(present.GetRelationalModel(), OwnModel)), cancellationToken);

    // Choosing the checker may read the database too, so both happen on the open connection.
    private async Task<DatabaseFindings> FindAsync(
        Func<Task<DatabaseChecker>> choose,
        CancellationToken cancellationToken
    )
    {
        await context.Database.OpenConnectionAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            var checker = await choose().ConfigureAwait(false);
            return await checker.CheckAsync(cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            await context.Database.CloseConnectionAsync().ConfigureAwait(false);
        }
    }

    private async Task<DatabaseChecker> CheckerAsync(CancellationToken cancellationToken)
    {
        var models = new OtherModels(context);
        var target = OwnStyle is null ? models.Under(Style.Default) : OwnModel;
        if (await LastAppliedModelAsync(cancellationToken).ConfigureAwait(false) is { } applied)
        {
            return CheckerFor(applied, target);
        }

        // A database without a history is taken to be a legacy one, unless it has the new names, and the old ones
        // are gone or may be views.
        var plain = models.Under((OwnStyle ?? Style.Default).WithoutConventions());
        var adopting = CheckerFor(plain, target);
        var isAdopted =
            (adopting.LeavesOldNames || !await adopting.HasAllThatChangesAsync(cancellationToken).ConfigureAwait(false))
            && await CheckerFor(target, plain).HasAllThatChangesAsync(cancellationToken).ConfigureAwait(false);
        return isAdopted ? CheckerFor(target, target) : adopting;
    }

    private async Task<IRelationalModel?> LastAppliedModelAsync(CancellationToken cancellationToken)
    {
        var applied = await context.Database.GetAppliedMigrationsAsync(cancellationToken).ConfigureAwait(false);
        var assembly = context.GetService<IMigrationsAssembly>();
        if (applied.LastOrDefault(assembly.Migrations.ContainsKey) is not { } id)
        {
            return null;
        }

        var model = assembly.CreateMigration(assembly.Migrations[id], context.Database.ProviderName!).TargetModel;
        return model.GetEntityTypes().Any()
            ? context.GetService<IModelRuntimeInitializer>().Initialize(model).GetRelationalModel()
            : null;
    }

    public DatabaseChecker CheckerFor(IRelationalModel source, IRelationalModel target)
    {
        var services = context.GetInfrastructure();
        var differ = context.GetService<IMigrationsModelDiffer>();
        var dialect = KnownDatabases.DialectFor(services, _options);
        var settings = KeyConventionsOptionsExtension.Find(_options)?.Rollout ?? RolloutSettings.Default;
        var pipeline = new MigrationPipeline((differ as InPlaceDiffer)?.Inner ?? differ, dialect, settings, services);
        var result = pipeline.Run(source, target);
        var migration = new StoredMigration(result.Operations, target, settings);
        var outline = new Outline(migration.Body, target);
        var writer = dialect.WriterFor(
            new SqlTarget(context.GetService<IMigrationsSqlGenerator>(), target.Model, default)
        );
        var inspector = writer.InspectorFor(migration.IsChecked ? outline : new Outline([], target), migration);
        return new DatabaseChecker(
            context.GetService<IRelationalConnection>(),
            source,
            inspector,
            dialect as SqlDialect,
            PendingMigration.Of(result, outline)
        );
    }
}
