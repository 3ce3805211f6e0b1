using System.Reflection;
using Xunit.Sdk;

namespace EFCore.KeyConventions.Tests;

public enum Engine
{
    Sqlite,
    PostgreSql,
    MariaDb,

    /// <summary>
    /// MariaDB through Oracle's provider. Its <see cref="TestDatabase.Engine"/> is <see cref="MariaDb"/>.
    /// </summary>
    OracleMySql,

    /// <summary>Its <see cref="TestDatabase.Engine"/> is <see cref="PostgreSql"/>.</summary>
    PostgreSql18,

    /// <summary>A MariaDB that ignores the case of table names, with another collation and MySQL's mode.</summary>
    CaselessMariaDb,

    /// <summary>As a user who has only the privileges that docs/databases.md lists.</summary>
    LimitedMariaDb,

    /// <summary>Likewise.</summary>
    LimitedPostgreSql,

    /// <summary>Only where someone supplies one.</summary>
    SqlServer,

    /// <summary>Likewise.</summary>
    MySql,
}

/// <summary>Runs a theory on SQLite and PostgreSQL, once for each of the given further arguments.</summary>
public class OnSqliteAndPostgreSqlAttribute(params object[] arguments) : DataAttribute
{
    protected virtual Engine[] Engines => [Engine.Sqlite, Engine.PostgreSql];

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        Engines.SelectMany(engine =>
            arguments.Length == 0
                ?
                [
                    [engine],
                ]
                : arguments.Select(argument => new[] { engine, argument })
        );
}

public sealed class OnEveryEngineAttribute(params object[] arguments) : OnSqliteAndPostgreSqlAttribute(arguments)
{
    protected override Engine[] Engines => [Engine.Sqlite, Engine.PostgreSql, Engine.MariaDb];
}

/// <summary>Runs a theory on every server that .ci/servers starts, with each provider and each kind of user.</summary>
public sealed class OnEveryProviderAttribute(params object[] arguments) : OnSqliteAndPostgreSqlAttribute(arguments)
{
    protected override Engine[] Engines => [.. Enum.GetValues<Engine>().Except([Engine.SqlServer, Engine.MySql])];
}
