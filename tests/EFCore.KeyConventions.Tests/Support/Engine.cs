using System.Reflection;
using Xunit.Sdk;

namespace EFCore.KeyConventions.Tests;

/// <summary>A server, with a provider and a kind of user. <see cref="TestDatabase.Engine"/> is the plain kind.</summary>
public enum Engine
{
    Sqlite,
    PostgreSql,
    MariaDb,

    /// <summary>MySQL through Oracle's provider.</summary>
    OracleMySql,
    PostgreSql18,

    /// <summary>A MariaDB that ignores the case of table names, with another collation and MySQL's mode.</summary>
    CaselessMariaDb,

    /// <summary>As a user who has only the privileges that docs/databases.md lists.</summary>
    LimitedMariaDb,

    /// <summary>Likewise.</summary>
    LimitedPostgreSql,

    /// <summary>Only where KEYCONVENTIONS_SQLSERVER is set.</summary>
    SqlServer,
    MySql,

    /// <summary>A MySQL that ignores the case of table names.</summary>
    CaselessMySql,

    /// <summary>As a user who has only the privileges that docs/databases.md lists.</summary>
    LimitedMySql,
}

public static class Engines
{
    /// <summary>SQL Server if someone supplies one. Otherwise its rows are left out, since CI allows no skips.</summary>
    public static Engine[] Supplied =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("KEYCONVENTIONS_SQLSERVER")) ? [] : [Engine.SqlServer];

    /// <summary>The server's kind, whatever its version, settings, provider and user.</summary>
    public static Engine Kind(this Engine engine) =>
        engine switch
        {
            Engine.PostgreSql18 or Engine.LimitedPostgreSql => Engine.PostgreSql,
            Engine.CaselessMariaDb or Engine.LimitedMariaDb => Engine.MariaDb,
            Engine.OracleMySql or Engine.CaselessMySql or Engine.LimitedMySql => Engine.MySql,
            _ => engine,
        };

    public static Engine Limited(this Engine engine) => Enum.Parse<Engine>($"Limited{engine}");

    public static Engine Caseless(this Engine engine) => Enum.Parse<Engine>($"Caseless{engine}");

    public static bool IsMySqlFamily(this Engine engine) => engine.Kind() is Engine.MariaDb or Engine.MySql;
}

/// <summary>Runs a theory on SQLite and PostgreSQL, once for each of the given further arguments.</summary>
public class OnSqliteAndPostgreSqlAttribute(params object[] arguments) : DataAttribute
{
    protected virtual Engine[] Engines => [Engine.Sqlite, Engine.PostgreSql];

    public override IEnumerable<object[]> GetData(MethodInfo testMethod)
    {
        if (arguments.Length == 0)
        {
            return Engines.Select(engine => new object[] { engine });
        }

        // EF has no idempotent scripts for SQLite.
        return Engines
            .SelectMany(engine => arguments.Select(argument => new[] { engine, argument }))
            .Where(row => row is not [Engine.Sqlite, Way.IdempotentScript]);
    }
}

public sealed class OnEveryEngineAttribute(params object[] arguments) : OnSqliteAndPostgreSqlAttribute(arguments)
{
    protected override Engine[] Engines =>
        [Engine.Sqlite, Engine.PostgreSql, Engine.MariaDb, Engine.MySql, .. Tests.Engines.Supplied];
}

/// <summary>Runs a theory on every server that .ci/servers starts, with each provider and each kind of user.</summary>
public sealed class OnEveryProviderAttribute(params object[] arguments) : OnSqliteAndPostgreSqlAttribute(arguments)
{
    protected override Engine[] Engines =>
        [.. Enum.GetValues<Engine>().Except([Engine.SqlServer]), .. Tests.Engines.Supplied];
}

/// <summary>One row of a theory, on MariaDB and on MySQL.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class OnMariaDbAndMySqlAttribute(params object?[] row) : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        [
            [Engine.MariaDb, .. row],
            [Engine.MySql, .. row],
        ];
}
