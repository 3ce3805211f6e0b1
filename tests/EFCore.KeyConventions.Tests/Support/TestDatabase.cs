using System.Collections.Concurrent;
using System.Data.Common;
using System.Globalization;
using Microsoft.Data.Sqlite;
using MySqlConnector;
using Npgsql;

namespace EFCore.KeyConventions.Tests;

/// <summary>An empty database of its own for one test. A test that needs a server is skipped without one.</summary>
public sealed partial class TestDatabase : ContextSource, IDisposable
{
    private const string MariaDbPrivileges =
        "SELECT, INSERT, UPDATE, DELETE, CREATE, ALTER, DROP, INDEX, REFERENCES, CREATE VIEW, SHOW VIEW, TRIGGER, EVENT, EXECUTE, CREATE ROUTINE, ALTER ROUTINE";

    private static readonly ConcurrentDictionary<string, ServerVersion> Versions = new();

    private readonly string _server;
    private readonly bool _usesOraclesProvider;
    private readonly string _user;
    private DbConnection _kept;

    public TestDatabase(Engine engine = Engine.Sqlite)
    {
        _usesOraclesProvider = engine == Engine.OracleMySql;
        (Engine, IgnoresCase) = (engine.Kind(), engine is Engine.CaselessMariaDb or Engine.CaselessMySql);
        var server = IgnoresCase || engine == Engine.PostgreSql18 ? engine : Engine;
        if (engine == Engine.Sqlite)
        {
            ConnectionString = $"Data Source={FilePath};Pooling=False";
            return;
        }

        // .ci/run fails at a skip with the first wording.
        var variable = "KEYCONVENTIONS_" + server.ToString().ToUpperInvariant();
        _server = Environment.GetEnvironmentVariable(variable);
        Skip.If(
            string.IsNullOrEmpty(_server),
            engine != Engine.SqlServer
                ? $"No {server} server: set {variable} to a connection string."
                : $"To run this on a {server} of yours, set {variable}."
        );
        AsAdministrator($"CREATE DATABASE {Name}");
        ConnectionString =
            $"{_server};Database={Name}"
            + (Engine.IsMySqlFamily() ? ";AllowUserVariables=true;UseAffectedRows=false;SslMode=Disabled" : "");
        if (engine is Engine.LimitedMariaDb or Engine.LimitedMySql)
        {
            _user = Name;
            AsAdministrator($"CREATE USER {_user}; GRANT {MariaDbPrivileges} ON {Name}.* TO {_user}");
            AsAdministrator(Engine == Engine.MySql ? $"GRANT SHOW_ROUTINE ON *.* TO {_user}" : "DO 0");
            ConnectionString += $";User={Name}";
        }
        else if (engine == Engine.LimitedPostgreSql)
        {
            _user = Name;
            Run(
                ConnectionString + ";Pooling=false",
                $"CREATE USER {Name}; GRANT CREATE ON SCHEMA public TO {Name}; GRANT CREATE ON DATABASE {Name} TO {Name}"
            );
            ConnectionString += $";Username={Name}";
        }
    }

    public string Name { get; } = "t" + Guid.NewGuid().ToString("N")[..24];

    public Engine Engine { get; }

    public bool IgnoresCase { get; }

    public string ConnectionString { get; }

    public string FilePath => Path.Combine(Path.GetTempPath(), Name + ".db");

    /// <summary>That of a MariaDB or MySQL.</summary>
    public ServerVersion ServerVersion => Versions.GetOrAdd(_server, ServerVersion.AutoDetect);

    public Schema Schema => OnOneConnection(() => Schema.Read(this));

    public override DbContextOptionsBuilder UseProvider(DbContextOptionsBuilder options) =>
        Engine switch
        {
            Engine.Sqlite => options.UseSqlite(ConnectionString),
            Engine.PostgreSql => options.UseNpgsql(ConnectionString),
            Engine.SqlServer => options.UseSqlServer(ConnectionString),
            _ when _usesOraclesProvider => options.UseMySQL(
                $"{_server};Database={Name};Pooling=false;SslMode=Disabled"
            ),
            _ => options.UseMySql(ConnectionString, ServerVersion),
        };

    /// <summary>Creates the tables of a styled model.</summary>
    public TestContext Create(Action<ModelBuilder> model, Action<StyleBuilder>? style = null) =>
        Create(Styled(model, style));

    public TContext Create<TContext>(TContext context)
        where TContext : DbContext
    {
        Assert.True(context.Database.EnsureCreated(), $"The {Engine} database had tables already.");
        return context;
    }

    /// <summary>
    /// Runs SQL in which names are quoted as in the standard, and gives each row as its values joined by bars.
    /// </summary>
    public List<string> Query(string sql) => [.. Rows(sql).Select(row => string.Join('|', row))];

    public List<string?[]> Rows(string sql) =>
        Run(ConnectionString, Engine.IsMySqlFamily() ? sql.Replace('"', '`') : sql);

    /// <summary>Runs many queries on one connection, since SQLite reads its whole schema for each new one.</summary>
    public T OnOneConnection<T>(Func<T> read)
    {
        using var connection = _kept = Open();
        try
        {
            return read();
        }
        finally
        {
            _kept = null;
        }
    }

    public void Execute(string sql) => Rows(sql);

    public void AsAdministrator(string sql) => Run(_server, sql);

    public DbConnection Open(string? connectionString = null)
    {
        connectionString ??= ConnectionString;
        DbConnection connection = Engine switch
        {
            Engine.Sqlite => new SqliteConnection(connectionString),
            Engine.PostgreSql => new NpgsqlConnection(connectionString),
            Engine.SqlServer => new Microsoft.Data.SqlClient.SqlConnection(connectionString + ";Pooling=false"),
            _ => new MySqlConnection(connectionString),
        };
        connection.Open();
        return connection;
    }

    public void Dispose()
    {
        if (Engine == Engine.Sqlite)
        {
            File.Delete(FilePath);
            return;
        }

        if (Engine == Engine.PostgreSql)
        {
            NpgsqlConnection.ClearPool(new NpgsqlConnection(ConnectionString));
        }
        else
        {
            MySqlConnection.ClearAllPools();
            Microsoft.Data.SqlClient.SqlConnection.ClearAllPools();
        }

        Run(_server, $"DROP DATABASE {Name}{(Engine == Engine.PostgreSql ? " WITH (FORCE)" : "")}");
        if (_user is not null)
        {
            AsAdministrator($"DROP USER {_user}");
        }
    }

    private List<string?[]> Run(string connectionString, string sql)
    {
        using var own = _kept is null ? Open(connectionString) : null;
        using var command = (own ?? _kept).CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        var rows = new List<string?[]>();
        do
        {
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(i => Text(reader.GetValue(i)))]);
            }
        } while (reader.NextResult());
        return rows;
    }

    private static string? Text(object value) =>
        value switch
        {
            DBNull => null,
            byte[] bytes => Convert.ToHexString(bytes),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
