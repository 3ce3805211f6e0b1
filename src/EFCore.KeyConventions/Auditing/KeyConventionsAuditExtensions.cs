using System.Globalization;
using EFCore.KeyConventions;
using EFCore.KeyConventions.Auditing;
using EFCore.KeyConventions.Conventions.Audit;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.Extensions.DependencyInjection;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Typed access to the audit columns, under whatever names they were configured.</summary>
public static class KeyConventionsAuditExtensions
{
    /// <summary>Reads the audit values of a tracked entity.</summary>
    /// <param name="entry">The entity's entry, from <c>context.Entry(entity)</c>.</param>
    /// <returns>The current values.</returns>
    /// <exception cref="InvalidOperationException">The entity has no audit columns, or is not tracked.</exception>
    public static AuditValues Audit(this EntityEntry entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        var audit = AuditProperties.Of(entry.Metadata);
        var name = entry.Metadata.DisplayName();
        if (audit.All.Length == 0)
        {
            throw new InvalidOperationException(
                $"'{name}' has no audit columns. Turn on Convention.AuditColumns for it or, if it is owned, ask its "
                    + "owner."
            );
        }

        if (entry.State == EntityState.Detached && audit.All.Any(column => column.Property.IsShadowProperty()))
        {
            throw new InvalidOperationException(
                $"This '{name}' is not tracked, so the context has no audit values for it. "
                    + "Query it with tracking, or select EF.Functions.Updated(entity)."
            );
        }

        return new AuditValues(
            Time(AuditColumn.Created),
            User(AuditColumn.CreatedBy),
            Time(AuditColumn.Updated),
            User(AuditColumn.UpdatedBy)
        );

        object? Value(AuditColumn column) =>
            audit.Find(column) is { } property ? entry.Property(property).CurrentValue : null;

        DateTime? Time(AuditColumn column) =>
            Value(column) switch
            {
                null => null,
                DateTime time => time,
                DateTimeOffset time => time.UtcDateTime,
                var instant => NodaInstant.ToUtc(instant),
            };

        // A strongly typed id is given as the value inside it.
        string? User(AuditColumn column)
        {
            var user = Value(column);
            if (
                user is not (null or string or IFormattable)
                && audit.Find(column)!.GetTypeMapping().Converter is { } converter
            )
            {
                user = converter.ConvertToProvider(user);
            }

            return user is null ? null : Convert.ToString(user, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>
    /// Stamps the changed entities now, for an interceptor that logs changes. The save then uses the same time and
    /// user, and no later save does. It does nothing where <see cref="Convention.AuditColumns"/> is off.
    /// </summary>
    /// <param name="changeTracker">The context's change tracker.</param>
    public static void StampAuditColumns(this ChangeTracker changeTracker)
    {
        ArgumentNullException.ThrowIfNull(changeTracker);
        changeTracker.Context.GetInfrastructure().GetService<ContextStamper>()?.StampEarly();
    }

    /// <summary>In a LINQ query, when an entity's row was inserted.</summary>
    /// <param name="_"><c>EF.Functions</c>.</param>
    /// <param name="entity">An entity of the query.</param>
    /// <returns>The time in UTC, or null if it is unknown.</returns>
    public static DateTime? Created(this DbFunctions _, object entity) => throw OnlyInQueries(nameof(Created));

    /// <summary>In a LINQ query, who inserted an entity's row.</summary>
    /// <param name="_"><c>EF.Functions</c>.</param>
    /// <param name="entity">An entity of the query.</param>
    /// <returns>The user, or null if there was none.</returns>
    public static string? CreatedBy(this DbFunctions _, object entity) => throw OnlyInQueries(nameof(CreatedBy));

    /// <summary>In a LINQ query, when an entity's row was last written.</summary>
    /// <param name="_"><c>EF.Functions</c>.</param>
    /// <param name="entity">An entity of the query.</param>
    /// <returns>The time in UTC, or null if it is unknown.</returns>
    public static DateTime? Updated(this DbFunctions _, object entity) => throw OnlyInQueries(nameof(Updated));

    /// <summary>In a LINQ query, who last wrote an entity's row.</summary>
    /// <param name="_"><c>EF.Functions</c>.</param>
    /// <param name="entity">An entity of the query.</param>
    /// <returns>The user, or null if there was none.</returns>
    public static string? UpdatedBy(this DbFunctions _, object entity) => throw OnlyInQueries(nameof(UpdatedBy));

    private static InvalidOperationException OnlyInQueries(string function) =>
        new(
            $"EF.Functions.{function} works only in a LINQ query, with Convention.AuditColumns on. "
                + "Elsewhere, use context.Entry(entity).Audit()."
        );
}
