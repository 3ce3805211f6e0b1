using EFCore.KeyConventions.Databases;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>The name of a table, view or sequence, as an operation gives it.</summary>
internal sealed record TableName(string? Schema, string Name)
{
    public static TableName Of(ITableBase table) => new(table.Schema, table.Name);

    public static TableName Of(ITableMigrationOperation operation) => new(operation.Schema, operation.Table);

    public object ToAnnotation() => Schema is null ? Name : new[] { Schema, Name };

    public string QuotedBy(Provider provider) => provider.Quote(Name, Schema);

    public override string ToString() => Schema is null ? Name : $"{Schema}.{Name}";
}
