using System.Data.Common;
using System.Diagnostics;

namespace EFCore.KeyConventions.Tests;

/// <summary>A script has failed. The message is all that the client printed.</summary>
public sealed class ScriptException(string message) : DbException(message);

/// <summary>Each database's own command-line client.</summary>
public static class Clients
{
    private static readonly Lazy<bool> IsSqliteDefensive = new(() =>
        Version.Parse(Programs.Run(new("sqlite3", "-version")).Output.Split(' ')[0]) >= new Version(3, 42)
    );

    /// <summary>Pipes a script into the client as the docs say, and throws if it fails.</summary>
    public static void RunScript(this TestDatabase db, string script)
    {
        if (db.RunClient(script) is { Code: not 0 } failure)
        {
            throw new ScriptException(failure.Output + failure.Errors);
        }
    }

    /// <param name="db">The database.</param>
    /// <param name="script">What is piped in.</param>
    /// <param name="asDocumented">Whether the client gets the flags that the docs give, or its default settings.</param>
    public static ProgramResult RunClient(this TestDatabase db, string script, bool asDocumented = true)
    {
        var settings = new DbConnectionStringBuilder { ConnectionString = db.ConnectionString };
        string Get(string key) => (string)settings[key];
        string[] Flags(params string[] flags) => asDocumented ? flags : [];

        ProcessStartInfo client = db.Engine switch
        {
            Engine.Sqlite => new(
                "sqlite3",
                [
                    .. Flags("-bail"),
                    .. IsSqliteDefensive.Value ? ["-cmd", ".dbconfig defensive off"] : (string[])[],
                    db.FilePath,
                ]
            ),
            Engine.PostgreSql => new(
                "psql",
                [
                    "-Xq",
                    .. Flags("-v", "ON_ERROR_STOP=1"),
                    "-h",
                    Get("Host"),
                    "-p",
                    Get("Port"),
                    "-U",
                    Get("Username"),
                    db.Name,
                ]
            ),
            Engine.SqlServer => new(
                "sqlcmd",
                [.. Flags("-b", "-I"), "-C", "-S", Get("Server"), "-U", Get("User Id"), "-d", db.Name]
            )
            {
                Environment = { ["SQLCMDPASSWORD"] = Get("Password") },
            },
            _ => MySqlProgram(db, db.Engine == Engine.MySql ? "mysql" : "mariadb"),
        };
        return Programs.Run(client, script);
    }

    /// <summary>A backup of a MariaDB or MySQL database.</summary>
    public static string Dump(this TestDatabase db) =>
        Programs
            .Run(
                db.Engine == Engine.MySql
                    ? MySqlProgram(db, "mysqldump", "--routines", "--events", "--set-gtid-purged=OFF")
                    : MySqlProgram(db, "mariadb-dump", "--routines", "--events")
            )
            .Succeeded();

    // MariaDB's package has programs called mysql too, so MySQL's may have a folder of their own.
    private static ProcessStartInfo MySqlProgram(TestDatabase db, string name, params string[] flags)
    {
        var settings = new MySqlConnector.MySqlConnectionStringBuilder(db.ConnectionString);
        var folder = db.Engine == Engine.MySql ? Environment.GetEnvironmentVariable("KEYCONVENTIONS_MYSQL_BIN") : null;
        return new(
            Path.Combine(folder ?? "", name),
            ["--no-defaults", .. flags, "-h", settings.Server, "-P", $"{settings.Port}", "-u", settings.UserID, db.Name]
        )
        {
            Environment = { ["MYSQL_PWD"] = settings.Password },
        };
    }
}
