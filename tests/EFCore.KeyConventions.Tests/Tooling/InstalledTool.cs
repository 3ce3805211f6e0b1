using EFCore.KeyConventions.Tool;

namespace EFCore.KeyConventions.Tests;

/// <summary>The tool, installed from a local feed outside the checkout.</summary>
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

    public ProgramResult Run(params string[] arguments) =>
        Start(Path.Combine(Root, "bin", "dotnet-keyconventions"), arguments);

    /// <summary>Runs the same code in this process, where it has been compiled already.</summary>
    public static ProgramResult On(TestDatabase db, params string[] arguments)
    {
        string[] source =
            db.Engine == Engine.Sqlite ? [db.FilePath] : [db.ConnectionString, "--provider", ProviderOf(db)];
        using StringWriter output = new(),
            errors = new();
        var code = CommandLine.Run([.. arguments, .. source], new Terminal(output, errors, isScreen: false, source));
        return new ProgramResult(code, output.ToString(), errors.ToString());
    }

    /// <summary>Starts the program. It gets the connection in the environment, unless that is a file.</summary>
    public ProgramResult StartOn(TestDatabase db, params string[] arguments) =>
        db.Engine == Engine.Sqlite
            ? Run([.. arguments, db.FilePath])
            : Start(
                Path.Combine(Root, "bin", "dotnet-keyconventions"),
                [.. arguments, "--provider", ProviderOf(db)],
                connection: db.ConnectionString
            );

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string ProviderOf(TestDatabase db) => db.Engine.IsMySqlFamily() ? "mysql" : "postgresql";

    private ProgramResult Start(string program, string[] arguments, string connection = "") =>
        Programs.Run(
            new(program, arguments)
            {
                WorkingDirectory = Root,
                Environment = { ["KEYCONVENTIONS_CONNECTION"] = connection },
            }
        );
}
