using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>Follows the README's two ways in, with its own commands and code.</summary>
[Collection(nameof(LocalFeed))]
public class ReadmeTests(LocalFeed feed)
{
    private const string Call = ".UseKeyConventions()";

    private readonly string _folder = Directory
        .CreateDirectory(Path.Combine(feed.Root, Path.GetRandomFileName(), "App"))
        .FullName;

    [SkippableFact]
    public void A_new_app_gets_the_table_that_the_README_shows()
    {
        LongRun.Only();
        var steps = BlocksIn("A new app");

        Run(steps[0]);
        Write(steps[1]);
        var output = Run(steps[2]);

        Assert.Contains("FROM \"product\"", output);
        Assert.Equal("1|Saw|1", Query("SELECT product_id, display_name, created = updated FROM product"));
    }

    [SkippableFact]
    public void An_existing_app_keeps_its_rows()
    {
        LongRun.Only();
        var (start, steps) = (BlocksIn("A new app"), BlocksIn("An existing app"));
        var program = start[1].Replace(Call, "");
        Run(start[0].Replace(steps[0], ""));
        Write(program);
        Run(start[2]);

        Run(steps[0]);
        var (usings, statement) = (steps[1].Split("\n\n")[0], steps[1].Split("\n\n")[1].Trim());
        Write(usings + Regex.Replace(program, @"options\.UseSqlite.*;", statement).Split(';', 2)[1]);
        Run(steps[2]);

        Assert.Equal("1|Saw", Query("SELECT * FROM product"));
    }

    private static List<string> BlocksIn(string heading)
    {
        var section = File.ReadAllText(Repository.PathTo("README.md")).Split($"## {heading}\n")[1].Split("\n## ")[0];
        return [.. Regex.Matches(section, "```\\w+\n([^`]*)```").Select(block => block.Groups[1].Value)];
    }

    // The test's feed has only a prerelease of the package.
    private string Run(string commands) =>
        Dotnet.Run(
            _folder,
            "bash",
            [
                "-ec",
                commands.Replace(
                    "package EFCore.KeyConventions",
                    $"package EFCore.KeyConventions -v {LocalFeed.Version}"
                ),
            ],
            succeeds: true,
            feed.Settings
        );

    private void Write(string program) => File.WriteAllText(Path.Combine(_folder, "Program.cs"), program);

    private string Query(string sql) => Dotnet.Run(_folder, "sqlite3", ["shop.db", sql], succeeds: true, []).Trim();
}
