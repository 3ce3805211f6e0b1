using EFCore.KeyConventions;
using EFCore.KeyConventions.Checking;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Microsoft.EntityFrameworkCore;

/// <summary>The way in to EFCore.KeyConventions.</summary>
public static class KeyConventionsExtensions
{
    /// <summary>
    /// Makes the context's database come out in the agreed style. It may be called before or after the provider.
    /// </summary>
    /// <param name="optionsBuilder">The context's options.</param>
    /// <param name="configure">Adjusts the style. Without it, all five conventions are on.</param>
    /// <returns>The same builder.</returns>
    /// <exception cref="ArgumentException">An option is empty, or contradicts another.</exception>
    public static DbContextOptionsBuilder UseKeyConventions(
        this DbContextOptionsBuilder optionsBuilder,
        Action<StyleBuilder>? configure = null
    )
    {
        ArgumentNullException.ThrowIfNull(optionsBuilder);
        var style = new StyleBuilder();
        configure?.Invoke(style);
        var extension = new KeyConventionsOptionsExtension(style.Build(), style.AuditSource, style.Rollout);
        extension.Validate(optionsBuilder.Options);
        ((IDbContextOptionsBuilderInfrastructure)optionsBuilder).AddOrUpdateExtension(extension);
        return optionsBuilder;
    }

    /// <inheritdoc cref="UseKeyConventions(DbContextOptionsBuilder, Action{StyleBuilder})"/>
    /// <typeparam name="TContext">The context's type.</typeparam>
    public static DbContextOptionsBuilder<TContext> UseKeyConventions<TContext>(
        this DbContextOptionsBuilder<TContext> optionsBuilder,
        Action<StyleBuilder>? configure = null
    )
        where TContext : DbContext =>
        (DbContextOptionsBuilder<TContext>)UseKeyConventions((DbContextOptionsBuilder)optionsBuilder, configure);

    /// <summary>
    /// Checks the context's model against the whole style, whether or not the conventions are on. No database is
    /// opened.
    /// </summary>
    /// <param name="context">Its style options are used, if it has any.</param>
    /// <param name="configure">Turns rules on or off, waives them, or names a baseline.</param>
    /// <returns>The findings.</returns>
    public static ConventionReport CheckKeyConventions(this DbContext context, Action<CheckBuilder>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(context);
        var settings = new CheckBuilder();
        configure?.Invoke(settings);
        var options = context.GetService<IDbContextOptions>();
        var style = KeyConventionsOptionsExtension.Find(options)?.Style ?? Style.Default;
        return Checker.Check(
            context,
            style,
            KnownDatabases.ProviderFor(context.GetInfrastructure(), options),
            settings
        );
    }

    /// <summary>
    /// Reads the live database, and reports all that would stop the migration to the context's style. It only reads.
    /// </summary>
    /// <remarks>
    /// A pending migration is judged as it is written, with what it accepts and mends. Without one, the database is taken to
    /// have the last applied migration's model or, with no history, the model without conventions. A context without the
    /// library is checked for the default style.
    /// </remarks>
    /// <param name="context">Gives the connection, the model and the style.</param>
    /// <param name="configure">Turns rules off, waives them, or names a baseline.</param>
    /// <returns>The findings.</returns>
    public static ConventionReport CheckDatabase(this DbContext context, Action<CheckBuilder>? configure = null) =>
        // On a pool thread, so that no driver waits for the caller's synchronization context.
        Task.Run(() => context.CheckDatabaseAsync(configure)).GetAwaiter().GetResult();

    /// <inheritdoc cref="CheckDatabase"/>
    /// <param name="context">Gives the connection, the model and the style.</param>
    /// <param name="configure">Turns rules off, waives them, or names a baseline.</param>
    /// <param name="cancellationToken">Cancels the queries.</param>
    public static Task<ConventionReport> CheckDatabaseAsync(
        this DbContext context,
        Action<CheckBuilder>? configure = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(context);
        var settings = new CheckBuilder();
        configure?.Invoke(settings);
        return new DatabaseCheck(context, cancellationToken).RunAsync(settings);
    }

    /// <summary>Compares the names of one model under two styles. No database is opened.</summary>
    /// <param name="oldContext">A context with the style that the database has now.</param>
    /// <param name="newContext">A context with the style that it will have, on the same provider.</param>
    /// <returns>The names that change, and views that bridge the change.</returns>
    public static NameChanges CompareNames(this DbContext oldContext, DbContext newContext)
    {
        ArgumentNullException.ThrowIfNull(oldContext);
        ArgumentNullException.ThrowIfNull(newContext);
        if (!oldContext.Database.IsRelational() || oldContext.Database.ProviderName != newContext.Database.ProviderName)
        {
            throw new ArgumentException(
                $"Names cannot be compared between '{oldContext.Database.ProviderName}' and "
                    + $"'{newContext.Database.ProviderName}'. Give both contexts the same relational provider."
            );
        }

        return new NameChanges(
            ModelOf(oldContext),
            ModelOf(newContext),
            KnownDatabases.DialectFor(newContext.GetInfrastructure(), newContext.GetService<IDbContextOptions>())
        );

        static IRelationalModel ModelOf(DbContext context) =>
            context.GetService<IDesignTimeModel>().Model.GetRelationalModel();
    }

    /// <summary>
    /// Adds the library to a service provider that the app builds for <c>UseInternalServiceProvider</c>. Other apps
    /// need not call it.
    /// </summary>
    /// <param name="services">EF's services. Add the database provider's first.</param>
    /// <returns>The same collection.</returns>
    public static IServiceCollection AddEntityFrameworkKeyConventions(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        Wiring.AddServices(services, auditing: true);
        return services;
    }
}
