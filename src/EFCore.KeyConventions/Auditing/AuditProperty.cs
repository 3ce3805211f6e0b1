using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Audit;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Auditing;

/// <summary>One audit property, and how a stamp is written to it.</summary>
internal sealed class AuditProperty(IProperty property, AuditColumn column)
{
    private readonly int? _maxLength =
        property.GetMaxLength() ?? (property.FindTypeMapping() as RelationalTypeMapping)?.Size;
    private readonly object? _empty = property.ClrType.IsValueType ? Activator.CreateInstance(property.ClrType) : null;
    private TimeWriter? _time;

    public IProperty Property => property;

    public AuditColumn Column => column;

    public bool IsWrittenOnUpdate => AuditTypes.IsWrittenOnUpdate(column);

    public bool IsDeclaredUser { get; } = !AuditTypes.IsTime(column) && AuditAnnotations.IsDeclared(property);

    private string Name => $"{property.DeclaringType.DisplayName()}.{property.Name}";

    /// <summary>Whether the app fills the property itself: it declared it, and configured no user.</summary>
    public bool IsTheApps(Stamp stamp) => IsDeclaredUser && !stamp.KnowsUsers;

    /// <summary>Whether a value on a new entity is one that the app chose.</summary>
    public bool IsSet(object? value) =>
        value switch
        {
            null or "" => false,
            DateTime time => time != default,
            DateTimeOffset time => time != default,
            _ => !value.Equals(_empty),
        };

    public object? ValueOf(Stamp stamp)
    {
        if (AuditTypes.IsTime(column))
        {
            _time ??= new TimeWriter(property, stamp.Database);
            return _time.ValueOf(stamp);
        }

        if (stamp.User is string name && _maxLength > 0 && name.Length > _maxLength)
        {
            throw new InvalidOperationException(
                $"The audit user has {name.Length} characters, but '{Name}' holds {_maxLength}. Nothing was written. "
                    + "Return a shorter name from Audit(audit => audit.User(...)), or widen the property with "
                    + "HasMaxLength."
            );
        }

        return stamp.User ?? Nobody();
    }

    // A required column gets the empty value of its type, unless that would have to be some user's key.
    private object? Nobody()
    {
        if (property.IsNullable)
        {
            return null;
        }

        var empty = property.ClrType == typeof(string) ? "" : _empty;
        if (empty is null || property.IsForeignKey())
        {
            throw new InvalidOperationException(
                $"There is no audit user, but '{Name}' requires one. Nothing was written. "
                    + "Return a user from Audit(audit => audit.UserId(...)), or make the property optional."
            );
        }

        return empty;
    }
}
