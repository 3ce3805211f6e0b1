using System.Data.Common;
using EFCore.KeyConventions.Tool.Schemas;
using Microsoft.Data.Sqlite;

namespace EFCore.KeyConventions.Tool;

/// <summary>A database to read.</summary>
/// <param name="Use">Gives a context its provider and connection.</param>
/// <param name="Reader">Reads its schema on an open connection.</param>
internal sealed record Source(Action<DbContextOptionsBuilder> Use, Func<DbConnection, Schema> Reader)
{
    public static Source For(string? provider, string connection)
    {
        (provider, connection) = ConnectionUrl.Read(connection) ?? (provider!, connection);
        return provider?.ToLowerInvariant() switch
        {
            null when IsFile(connection) => Sqlite(connection),
            null => throw new ArgumentException(
                "A connection string needs --provider: sqlite, postgresql, mysql or sqlserver."
            ),
            "sqlite" => Sqlite(connection),
            "postgresql" or "postgres" => new Source(
                options => options.UseNpgsql(connection),
                new CatalogSchemaReader("PostgreSql").Read
            ),
            "mysql" or "mariadb" => MySql(connection),
            "sqlserver" or "mssql" => new Source(
                options => options.UseSqlServer(connection),
                SqlServerSchemaReader.Read
            ),
            _ => throw new ArgumentException(
                $"--provider was given '{provider}'. Use sqlite, postgresql, mysql or sqlserver."
            ),
        };
    }

    public Schema Read()
    {
        var options = new DbContextOptionsBuilder();
        Use(options);
        using var context = new DbContext(options.Options);
        var connection = context.Database.GetDbConnection();
        connection.Open();
        return Reader(connection);
    }

    private static bool IsFile(string connection) => File.Exists(connection) || !connection.Contains('=');

    private static Source Sqlite(string connection)
    {
        var settings = IsFile(connection)
            ? new SqliteConnectionStringBuilder { DataSource = connection }
            : new SqliteConnectionStringBuilder(connection);
        if (!File.Exists(settings.DataSource))
        {
            throw new FileNotFoundException($"The file '{settings.DataSource}' does not exist.");
        }

        settings.Mode = SqliteOpenMode.ReadOnly;
        return new Source(options => options.UseSqlite(settings.ToString()), new CatalogSchemaReader("Sqlite").Read);
    }

    private static Source MySql(string connection)
    {
        var version = ServerVersion.AutoDetect(connection);
        return new Source(options => options.UseMySql(connection, version), new CatalogSchemaReader("MySql").Read);
    }
}
