using EFCore.KeyConventions.Tool.Schemas;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Tool.Models;

/// <summary>Gives each column a class that EF takes in a key. The style asks only for numbers, texts and times.</summary>
internal sealed class ColumnTypes(IRelationalTypeMappingSource mappings, bool isSqlite)
{
    private readonly Dictionary<string, Type> _classes = [];

    public Type Of(Column column)
    {
        // SQLite keeps a time as text, so an audit time shows only by its name.
        if (
            isSqlite
            && ModelNames.Identifier(column.Name) is "Created" or "Updated"
            && column.IsNullable
            && Of(column.Type) == typeof(string)
        )
        {
            return typeof(DateTime);
        }

        return Of(column.Type);
    }

    /// <summary>Whether EF lets a property of this class have the column's own type.</summary>
    public bool Fits(Type type, Column column) =>
        column.Type != "" && (isSqlite || (Of(column.Type) == type && MappedBy(column.Type) == type));

    private Type Of(string storeType)
    {
        if (!_classes.TryGetValue(storeType, out var type))
        {
            var mapped = isSqlite && IsTime(storeType) ? typeof(DateTime) : MappedBy(storeType);
            var isPlain =
                mapped is not null
                && (
                    Type.GetTypeCode(mapped) != TypeCode.Object
                    || mapped == typeof(DateTimeOffset)
                    || mapped == typeof(DateOnly)
                );
            _classes[storeType] = type = isPlain && mapped != typeof(bool) && !mapped!.IsEnum ? mapped : typeof(Guid);
        }

        return type;
    }

    private Type? MappedBy(string storeType)
    {
        try
        {
            return mappings.FindMapping(storeType)?.ClrType;
        }
        catch (Exception error)
            when (error is InvalidOperationException or ArgumentException or FormatException or NotSupportedException)
        {
            // Providers refuse some types by throwing.
            return null;
        }
    }

    private static bool IsTime(string storeType) =>
        storeType.Contains("date", StringComparison.OrdinalIgnoreCase)
        || storeType.Contains("timestamp", StringComparison.OrdinalIgnoreCase);
}
