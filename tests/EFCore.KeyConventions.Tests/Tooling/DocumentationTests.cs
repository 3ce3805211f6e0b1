using System.Reflection;
using System.Text.RegularExpressions;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Keys;
using EFCore.KeyConventions.Naming;
using Microsoft.CodeAnalysis;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Tests;

public class DocumentationTests
{
    // What the examples take as given.
    public const string Surroundings = """
        global using System;
        global using System.IO;
        global using System.Linq;
        global using EFCore.KeyConventions;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.EntityFrameworkCore;
        global using Microsoft.EntityFrameworkCore.Diagnostics;
        global using Microsoft.EntityFrameworkCore.Metadata.Builders;
        global using Microsoft.EntityFrameworkCore.Metadata.Conventions;
        global using Microsoft.Extensions.DependencyInjection;
        global using static Given;

        public class Post { public int Id { get; set; } public string Title { get; set; } }
        public class BlogContext(DbContextOptions options) : DbContext(options) { public DbSet<Post> Posts { get; set; } }
        public static class Given
        {
            public static DbContextOptionsBuilder options;
            public static WebApplicationBuilder builder;
            public static BlogContext context, oldContext, newContext;
            public static string connection;
            public static Guid? currentUserId;
            public static Post post;
        }
        """;

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory.GetFiles(Repository.PathTo("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_examples_compile_and_its_links_lead_somewhere(string page)
    {
        var text = File.ReadAllText(Repository.PathTo(page));

        Assert.All(
            text.Split("```csharp").Skip(1),
            block => Compiler.Compile(OutputKind.ConsoleApplication, Surroundings, AsProgram(block.Split("```")[0]))
        );
        Assert.All(
            text.Split("](")
                .Skip(1)
                .Select(link => link.Split(')')[0])
                .Where(link => !link.StartsWith("https:", StringComparison.Ordinal)),
            link => Assert.True(LeadsSomewhere(Repository.PathTo(page), link.Split('#')), link)
        );
    }

    // A program needs a statement, and the usings are in the surroundings already.
    private static string AsProgram(string example) =>
        "{ }" + Regex.Replace(example, @"^ *using [\w.]+;$", "", RegexOptions.Multiline);

    private static bool LeadsSomewhere(string page, string[] link)
    {
        var target = link[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page), link[0]);
        return link is [_, var anchor]
            ? File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf).Contains(anchor)
            : Path.Exists(target);

        static string AnchorOf(string heading) =>
            Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-');
    }

    [Fact]
    public void Each_row_of_the_key_table_is_a_method_of_that_name()
    {
        var table = File.ReadAllText(Repository.PathTo("docs/rules.md")).Split("## Keys\n\n")[1].Split("\n\n")[0];
        var rules = table.Split('\n').Skip(2).Select(row => Words.Fold(row.Split('|')[1])).ToHashSet();
        var methods = new[] { typeof(KeyNames), typeof(KeyLineage), typeof(NameContest) }
            .SelectMany(type => type.GetMethods(BindingFlags.NonPublic | BindingFlags.Instance))
            .Select(method => Words.Fold(method.Name));

        Assert.NotEmpty(rules);
        Assert.Subset(methods.ToHashSet(), rules);
    }

    [Fact]
    public void Every_warning_rule_and_option_is_documented()
    {
        static void AssertLists(string page, IEnumerable<string> names) =>
            Assert.All(names, name => Assert.Contains(name, File.ReadAllText(Repository.PathTo($"docs/{page}.md"))));

        AssertLists(
            "warnings",
            typeof(KeyConventionsEventId)
                .GetFields()
                .Select(field => $"{((EventId)field.GetValue(null)).Id} | `{field.Name}`")
        );
        AssertLists("checking", ConventionRule.All.Select(rule => $"`{rule}`"));
        AssertLists(
            "options",
            new[] { typeof(StyleBuilder), typeof(AuditBuilder) }
                .SelectMany(type =>
                    type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
                )
                .Select(method => "`" + method.Name)
        );
    }
}
