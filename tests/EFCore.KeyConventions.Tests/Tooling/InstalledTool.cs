using System.Data.Common;
using System.Diagnostics;
using EFCore.KeyConventions.Tool;

namespace EFCore.KeyConventions.Tests;

/// <summary>The tool, installed from a local feed outside the checkout, and the databases' own clients.</summary>
public sealed class InstalledTool : IDisposable
{
    public InstalledTool()
    {
        Dotnet.Run(
            Repository.Root,
            "pack",
            "src/EFCore.KeyConventions.Tool",
            "--no-build",
            "-c",
            Repository.Configuration,
            "-o",
            Path.Combine(Root, "feed")
        );
        File.WriteAllText(
            Path.Combine(Root, "nuget.config"),
            """<configuration><packageSources><clear /><add key="local" value="feed" /></packageSources></configuration>"""
        );
        Dotnet.Run(
            Root,
            "tool",
            "install",
            "EFCore.KeyConventions.Tool",
            "--tool-path",
            "bin",
            "--configfile",
            "nuget.config"
        );
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("keyconventions-tool").FullName;

    public Result Run(params string[] arguments) =>
        Start(Path.Combine(Root, "bin", "dotnet-keyconventions"), arguments);

    /// <summary>Runs the same code in this process, where it has been compiled already.</summary>
    public static Result On(TestDatabase db, params string[] arguments)
    {
        string[] source =
            db.Engine == Engine.Sqlite ? [db.FilePath] : [db.ConnectionString, "--provider", ProviderOf(db)];
        using StringWriter output = new(),
            errors = new();
        var code = CommandLine.Run([.. arguments, .. source], new Terminal(output, errors, isScreen: false, source));
        return new Result(code, output.ToString(), errors.ToString());
    }

    /// <summary>Starts the program. It gets the connection in the environment, unless that is a file.</summary>
    public Result StartOn(TestDatabase db, params string[] arguments) =>
        db.Engine == Engine.Sqlite
            ? Run([.. arguments, db.FilePath])
            : Start(
                Path.Combine(Root, "bin", "dotnet-keyconventions"),
                [.. arguments, "--provider", ProviderOf(db)],
                connection: db.ConnectionString
            );

    public Result Apply(TestDatabase db, string script)
    {
        var settings = new DbConnectionStringBuilder { ConnectionString = db.ConnectionString };
        string Get(string key) => (string)settings[key];
        return db.Engine switch
        {
            Engine.Sqlite => Start(
                "sqlite3",
                ["-bail", .. IsDefensive() ? ["-cmd", ".dbconfig defensive off"] : (string[])[], db.FilePath],
                script
            ),
            Engine.PostgreSql => Start(
                "psql",
                [
                    "-Xq",
                    "-v",
                    "ON_ERROR_STOP=1",
                    "-h",
                    Get("Host"),
                    "-p",
                    Get("Port"),
                    "-U",
                    Get("Username"),
                    Get("Database"),
                ],
                script
            ),
            _ => Start(
                "mariadb",
                ["--no-defaults", "-h", Get("Server"), "-P", Get("Port"), "-u", Get("User"), Get("Database")],
                script
            ),
        };
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string ProviderOf(TestDatabase db) => db.Engine == Engine.MariaDb ? "mysql" : "postgresql";

    private bool IsDefensive() =>
        Version.Parse(Start("sqlite3", ["-version"]).Output.Split(' ')[0]) >= new Version(3, 42);

    private Result Start(string program, string[] arguments, string input = "", string connection = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["KEYCONVENTIONS_CONNECTION"] = connection;
        using var process = Process.Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new Result(process.ExitCode, output.Result, errors.Result);
    }

    public sealed record Result(int Code, string Output, string Errors)
    {
        public string Succeeded()
        {
            Assert.True(Code == 0, Errors + Output);
            return Output;
        }
    }
}
