using EFCore.KeyConventions.Configuration;

namespace EFCore.KeyConventions.Conventions.Audit;

/// <summary>The types that audit columns can have.</summary>
internal static class AuditTypes
{
    public static bool IsTime(AuditColumn column) => column is AuditColumn.Created or AuditColumn.Updated;

    public static bool IsWrittenOnUpdate(AuditColumn column) => column is AuditColumn.Updated or AuditColumn.UpdatedBy;

    public static bool IsTime(Type type)
    {
        var plain = WithoutNullable(type);
        return plain == typeof(DateTime) || plain == typeof(DateTimeOffset);
    }

    public static bool CanHoldTime(Type type) => IsTime(type) || NodaInstant.Is(WithoutNullable(type));

    public static bool Fits(AuditColumn column, Type type, AuditStyle style) =>
        IsTime(column) ? CanHoldTime(type) : WithoutNullable(type) == WithoutNullable(style.UserId ?? typeof(string));

    public static Type WithoutNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;
}
