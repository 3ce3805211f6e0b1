using System.Diagnostics;
using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>The library, packed into a local feed for the apps of one test run.</summary>
public sealed class LocalFeed : IDisposable
{
    public const string Version = "1.0.0-test";

    public LocalFeed()
    {
        File.Copy(Repository.PathTo(".config/dotnet-tools.json"), Path.Combine(Root, "dotnet-tools.json"));
        Dotnet.Run(Root, "tool", "restore");
        Dotnet.Run(
            Repository.Root,
            "pack",
            "src/EFCore.KeyConventions",
            "--no-build",
            "-c",
            Repository.Configuration,
            "-o",
            Path.Combine(Root, "feed"),
            $"-p:PackageVersion={Version}"
        );

        // Our package is unpacked here, so that no earlier build of it is found. All others come from the usual cache.
        var cache = Dotnet.Run(Root, "nuget", "locals", "global-packages", "--list").Split(": ")[1].Trim();
        Settings = new()
        {
            ["RestoreAdditionalProjectSources"] = Path.Combine(Root, "feed"),
            ["RestorePackagesPath"] = Path.Combine(Root, "packages"),
            ["RestoreAdditionalProjectFallbackFolders"] = cache,
            ["NuGetAudit"] = "false",
            ["RunAnalyzers"] = "false",
            ["SatelliteResourceLanguages"] = "en",
        };
    }

    /// <summary>
    /// MSBuild properties. They go in the environment, to reach the project that a bundle is built from too.
    /// </summary>
    public Dictionary<string, string> Settings { get; }

    public string Root { get; } = Directory.CreateTempSubdirectory("keyconventions").FullName;

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

[CollectionDefinition(nameof(LocalFeed))]
public sealed class SharedFeed : ICollectionFixture<LocalFeed>, ICollectionFixture<InstalledTool>;

/// <summary>
/// A new app outside the checkout that installs the package, and is worked on with the real <c>dotnet ef</c>.
/// </summary>
public sealed class ScratchApp
{
    private readonly LocalFeed _feed;

    public ScratchApp(LocalFeed feed, params string[] packages)
    {
        _feed = feed;
        Root = Directory.CreateDirectory(Path.Combine(feed.Root, Path.GetRandomFileName())).FullName;
        var references = packages
            .Select(package => package.Split('@'))
            .Select(package => $"""<PackageReference Include="{package[0]}" Version="{package[1]}" />""");
        Write(
            "App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="EFCore.KeyConventions" Version="{LocalFeed.Version}" />
                {string.Concat(references)}
              </ItemGroup>
            </Project>
            """
        );
        Write("Program.cs", "return;");
        Run("dotnet", ["restore"]);
    }

    public string Root { get; }

    /// <summary>SQLite and the design package, in one version of EF: by default, that of the tests.</summary>
    public static string[] Sqlite(string? version = null) =>
        [
            .. ((string[])["Sqlite", "Design"]).Select(name =>
                $"Microsoft.EntityFrameworkCore.{name}@{version ?? typeof(DbContext).Assembly.GetName().Version.ToString(3)}"
            ),
        ];

    public void Write(string file, string text) => File.WriteAllText(Path.Combine(Root, file), text);

    public string Read(string file) => File.ReadAllText(Path.Combine(Root, file));

    public void RemovePackage(string name) =>
        Write("App.csproj", Regex.Replace(Read("App.csproj"), $"<PackageReference Include=\"{name}\".*?/>", ""));

    public string Ef(params string[] arguments) => Run("dotnet", ["ef", .. arguments]);

    public string Run(string program, string[] arguments, bool succeeds = true) =>
        Dotnet.Run(Root, program, arguments, succeeds, _feed.Settings);

    /// <summary>Scaffolds a migration and gives its text.</summary>
    public string AddMigration(string name, params string[] arguments)
    {
        Ef(["migrations", "add", name, .. arguments]);
        return File.ReadAllText(MigrationFile(name));
    }

    public string MigrationFile(string name) =>
        Directory.GetFiles(Path.Combine(Root, "Migrations"), $"*_{name}.cs").Single();
}

public static class Dotnet
{
    public static string Run(string directory, params string[] arguments) =>
        Run(directory, "dotnet", arguments, succeeds: true, []);

    public static string Run(
        string directory,
        string program,
        string[] arguments,
        bool succeeds,
        Dictionary<string, string> environment
    )
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = directory };

        environment.ToList().ForEach(start.Environment.Add);

        // Build servers would outlive the test and hold its output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        var (code, output, errors) = Programs.Run(start);
        Assert.True(
            code == 0 == succeeds,
            $"{program} {string.Join(' ', arguments)} ended with {code}:\n{output}{errors}"
        );
        return output + errors;
    }
}
