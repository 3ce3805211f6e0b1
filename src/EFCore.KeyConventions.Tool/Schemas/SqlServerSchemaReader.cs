using System.Data.Common;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Scaffolding;
using Microsoft.EntityFrameworkCore.Scaffolding.Metadata;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tool.Schemas;

/// <summary>Has EF's provider read a SQL Server database, since no test could run queries of our own.</summary>
internal static class SqlServerSchemaReader
{
    public static Schema Read(DbConnection connection)
    {
        using var context = new DbContext(new DbContextOptionsBuilder().UseSqlServer().Options);
        var database = CreateFactory(context).Create(connection, new());
        var included = connection
            .Rows(Queries.Read("SqlServer.IncludedColumns"))
            .ToLookup(row => (row[0], row[1], row[2]), row => row[3]!);
        return From(database, included);
    }

    /// <summary>The provider's reader, made from a context's services so that EF's design package is not needed.</summary>
    public static IDatabaseModelFactory CreateFactory(DbContext context)
    {
        var assembly = typeof(SqlServerDbContextOptionsExtensions).Assembly;
        var type = assembly.GetType(assembly.GetCustomAttribute<DesignTimeProviderServicesAttribute>()!.TypeName)!;
        var services = new ServiceCollection();
        ((IDesignTimeServices)Activator.CreateInstance(type)!).ConfigureDesignTimeServices(services);
        var factory = services
            .Last(service => service.ServiceType == typeof(IDatabaseModelFactory))
            .ImplementationType!;
        return (IDatabaseModelFactory)ActivatorUtilities.CreateInstance(context.GetInfrastructure(), factory);
    }

    /// <param name="database">What EF has read.</param>
    /// <param name="included">The included columns of each index, by its schema, table and name.</param>
    public static Schema From(DatabaseModel database, ILookup<(string?, string?, string?), string> included)
    {
        var schema = new Schema();
        foreach (var read in database.Tables.Where(table => table is not DatabaseView))
        {
            var table = new Table(OwnOrNull(read.Schema), read.Name)
            {
                Home = read.Schema,
                Omission = OmissionOf(read),
            };
            table.Columns.AddRange(read.Columns.Select(ColumnOf));
            table.Keys.AddRange(KeysOf(read, included));
            schema.Tables.Add(table);
        }

        schema.Sequences.AddRange(database.Sequences.Select(sequence => (OwnOrNull(sequence.Schema), sequence.Name)));
        return schema;

        string? OwnOrNull(string? name) => name == database.DefaultSchema ? null : name;
    }

    private static string? OmissionOf(DatabaseTable table)
    {
        if (table["SqlServer:IsTemporal"] is true)
        {
            return "it is temporal, and needs the library for its history";
        }

        return table["SqlServer:MemoryOptimized"] is true
            ? "it is memory-optimized, and cannot be altered in a transaction"
            : null;
    }

    private static Column ColumnOf(DatabaseColumn column)
    {
        var filling = column switch
        {
            { ComputedColumnSql: not null } or { ValueGenerated: ValueGenerated.OnAddOrUpdate } => Filling.Computed,
            { ValueGenerated: ValueGenerated.OnAdd } => Filling.Identity,
            { DefaultValueSql: not null } => Filling.Default,
            _ => Filling.None,
        };
        return new Column(column.Name, column.StoreType ?? "", column.IsNullable, filling)
        {
            Default = column.DefaultValueSql,
            Formula = column.ComputedColumnSql,
            IsStored = column.IsStored == true,
        };
    }

    private static IEnumerable<Key> KeysOf(
        DatabaseTable table,
        ILookup<(string?, string?, string?), string> included
    ) =>
        [
            .. table.PrimaryKey is { } primary
                ? [new Key(KeyKind.Primary, primary.Name, NamesOf(primary.Columns))]
                : Array.Empty<Key>(),
            .. table.UniqueConstraints.Select(key => new Key(KeyKind.Unique, key.Name, NamesOf(key.Columns))),
            .. table.Indexes.Select(index => new Key(
                index.IsUnique ? KeyKind.Unique : KeyKind.Index,
                index.Name,
                NamesOf(index.Columns)
            )
            {
                Filter = index.Filter,
                Included = [.. included[(table.Schema, table.Name, index.Name)]],
                Descending = [.. index.IsDescending],
            }),
            .. table.ForeignKeys.Select(key => new Key(KeyKind.Foreign, key.Name, NamesOf(key.Columns))
            {
                Principal = (key.PrincipalTable.Schema, key.PrincipalTable.Name),
                PrincipalColumns = NamesOf(key.PrincipalColumns),
            }),
        ];

    private static List<string> NamesOf(IEnumerable<DatabaseColumn> columns) =>
        [.. columns.Select(column => column.Name)];
}
