using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Fluent.Syntax.Elements.Types;
using ArchUnitNET.Loader;
using ArchUnitNET.xUnit;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace EFCore.KeyConventions.Tests;

public class ArchitectureTests
{
    private const string Root = "EFCore.KeyConventions";

    private static readonly string Source = Repository.PathTo($"src/{Root}");

    private static readonly Architecture Library = new ArchLoader().LoadAssembly(typeof(Convention).Assembly).Build();

    // From the top down.
    private static readonly string[] Floors =
    [
        "Hosting",
        "Checking",
        "Migrations",
        "Auditing",
        "Conventions",
        "Databases",
        "Analysis",
        "Diagnostics",
        "Configuration",
        "Naming",
    ];

    // A public type keeps its released namespace, so only its file says which floor it is on.
    private static readonly Dictionary<string, string> FolderOfType = (
        from floor in Floors
        from file in Directory.GetFiles(Path.Combine(Source, floor), "*.cs", SearchOption.AllDirectories)
        from declared in Regex.Matches(
            File.ReadAllText(file),
            @"^(?:public|internal)[\w ]*? (?:class|interface|enum|record struct|record|struct) (\w+)",
            RegexOptions.Multiline
        )
        select (declared.Groups[1].Value, Path.GetRelativePath(Source, Path.GetDirectoryName(file)).Replace('\\', '/'))
    ).Distinct().ToDictionary();

    public static TheoryData<string> LowerFloors => [.. Floors.Skip(1)];

    [Theory]
    [MemberData(nameof(LowerFloors))]
    public void A_floor_uses_none_above_it(string floor) =>
        Types()
            .That()
            .Are(On(floor))
            .Should()
            .NotDependOnAny(On([.. Floors.TakeWhile(above => above != floor)]))
            .Check(Library);

    [Fact]
    public void Naming_uses_nothing_of_EF() =>
        Assert.DoesNotContain(
            On("Naming").GetObjects(Library).SelectMany(type => type.Dependencies),
            use => use.Target.FullName.StartsWith("Microsoft.EntityFrameworkCore", StringComparison.Ordinal)
        );

    [Fact]
    public void Only_the_lists_of_databases_know_a_database_by_its_type()
    {
        var specific = Types()
            .That()
            .HaveNameMatching("^(Sqlite|PostgreSql|SqlServer|MySql|MariaDb|OracleMySql).*(Description|Dialect)$");

        Types()
            .That()
            .DependOnAny(specific)
            .And()
            .DoNotResideInNamespaceMatching(@"\.Dialects\.")
            .Should()
            .HaveNameMatching("^(KnownDatabases|ReservedWords|.*Description)$")
            .Check(Library);
    }

    [Fact]
    public void Every_type_is_on_a_floor_and_an_internal_one_is_in_its_folders_namespace() =>
        Assert.All(
            typeof(Convention).Assembly.GetTypes().Where(type => !type.IsNested && !type.Name.StartsWith('<')),
            type =>
            {
                if (type.Namespace?.StartsWith(Root, StringComparison.Ordinal) == true)
                {
                    var folder = Assert.Contains(type.Name.Split('`')[0], FolderOfType);
                    Assert.Equal(type.IsPublic ? Root : $"{Root}.{folder.Replace('/', '.')}", type.Namespace);
                }
            }
        );

    [Fact]
    public void The_top_of_Conventions_holds_the_five_and_their_order() =>
        Assert.Equal(
            System
                .Enum.GetNames<Convention>()
                .Except(["None", "All"])
                .Select(name => name + "Convention")
                .Append("ConventionPack")
                .Order(),
            FolderOfType.Where(type => type.Value == "Conventions").Select(type => type.Key).Order()
        );

    private static GivenTypesConjunction On(params string[] floors) =>
        Types()
            .That()
            .FollowCustomPredicate(type => floors.Contains(FloorOf(type)), $"are in {string.Join(", ", floors)}");

    private static string? FloorOf(IType type)
    {
        var outermost = type.FullName.Split('+', '`')[0].Split('.')[^1];
        return FolderOfType.GetValueOrDefault(outermost)?.Split('/')[0];
    }
}
