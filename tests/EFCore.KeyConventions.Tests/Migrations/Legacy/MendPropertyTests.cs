using System.Data.Common;
using System.Text.RegularExpressions;
using CsCheck;

namespace EFCore.KeyConventions.Tests;

/// <summary>Generated views, triggers and routines, run before and after on real databases.</summary>
public class MendPropertyTests
{
    private const string Outsiders = """
        CREATE TABLE log (n int);
        CREATE TABLE "Jobs" ("Id" int, created int, blog_id int, "Posts" int);
        INSERT INTO "Jobs" VALUES (1, 2, 1, 4), (2, 1, 2, 1);
        INSERT INTO "Blogs" ("Rank") VALUES (1), (2); INSERT INTO "Tags" ("Rank") VALUES (2), (3);
        INSERT INTO "Posts" ("BlogId", "ViewCount") VALUES (3, 1), (3, 2), (2, 3);
        """;

    private static readonly Dictionary<string, string[]> Tables = new()
    {
        ["Blogs"] = ["Id", "Rank"],
        ["Tags"] = ["Id", "Rank"],
        ["Posts"] = ["Id", "BlogId", "ViewCount"],
        ["Jobs"] = ["Id", "created", "blog_id", "Posts"],
    };

    [SkippableTheory]
    [InlineData(Engine.Sqlite)]
    [InlineData(Engine.PostgreSql)]
    [OnMariaDbAndMySql]
    public void What_is_unaffected_or_certain_gives_the_same_results_and_a_script_finds_all_that_is_not(Engine engine)
    {
        new TestDatabase(engine).Dispose();
        var verdicts = new List<string>();

        Seeded.ForEach(
            Gen.Select(Gen.Int[1, (int)Convention.All], Gen.Int[1, 99_999], Gen.Bool),
            LongRun.Draws(6) * Seeded.Factor,
            draw =>
                verdicts.AddRange(Try(engine, (Convention)draw.Item1, new Random(draw.Item2), isServed: draw.Item3)),
            seed: (uint)engine
        );

        Assert.Superset(new HashSet<string> { "unaffected", "mended" }, verdicts.ToHashSet());
        Assert.InRange(verdicts.Count(verdict => verdict == "review"), 0, verdicts.Count / 5);
    }

    private static List<string> Try(Engine engine, Convention on, Random random, bool isServed)
    {
        isServed &= on.HasFlag(Convention.TableNames) && !on.HasFlag(Convention.JoinTables);
        using var legacy = new LegacyBlog(engine, Outsiders, style: style =>
            _ = isServed ? style.Only(on).ServeOldNames() : style.Only(on)
        );
        var db = legacy.Db;
        var objects = Enumerable
            .Range(10, 40)
            .Select(i => Create(db, $"mine{i}", random))
            .Where(item => item is not null)
            .ToList();
        var report = legacy.Check();
        var broken = report
            .Findings.Where(finding => finding.Rule == ConventionRule.DatabaseDependent)
            .Select(finding => finding.Table)
            .ToList();
        var review = Regex
            .Matches(report.ToMigrationCode(), """// Review "(\w+)""")
            .Select(match => match.Groups[1].Value)
            .ToList();
        if (broken.Count > 0)
        {
            var stop = legacy.Stop(Way.Script);
            Assert.All(broken, name => Assert.Contains($"\"{name}\"", stop));
        }

        objects.Where(item => review.Contains(item.Name)).ToList().ForEach(item => db.Execute(item.Drop));
        legacy.Mend();
        legacy.Up(Way.Script);
        AssertSameAnswers();
        legacy.Down(Way.Script);
        AssertSameAnswers();
        return objects.ConvertAll(item =>
            review.Contains(item.Name) ? "review"
            : broken.Contains(item.Name) ? "mended"
            : "unaffected"
        );

        void AssertSameAnswers()
        {
            foreach (var item in objects.Where(item => !review.Contains(item.Name)))
            {
                var error = Record.Exception(() => Assert.Equal(item.Answer, db.Query(item.Probe).Order()));
                Assert.True(error is null, $"{item.Create}\n{error?.Message}");
            }
        }
    }

    // The database itself throws out the draws that are no valid SQL.
    private static Subject? Create(TestDatabase db, string name, Random random)
    {
        var query = Query(random, depth: 0, []);
        var fire = $"DELETE FROM log; UPDATE {name}_on SET n = 1; SELECT n FROM log";
        var table = $"CREATE TABLE {name}_on (n int); INSERT INTO {name}_on VALUES (0);";
        var parameter = Pick(random, ["wanted", "blog_id", "post_id", "view_count"]);
        var (create, probe, drop) = (db.Engine, random.Next(3)) switch
        {
            (Engine.PostgreSql, 0) => (
                $"CREATE FUNCTION {name}({parameter} int) RETURNS SETOF int LANGUAGE sql AS $${query.Replace("> 0", "> " + parameter)}$$",
                $"SELECT * FROM {name}(0)",
                $"DROP FUNCTION {name}"
            ),
            (Engine.PostgreSql, 1) => (
                $"CREATE FUNCTION {name}({parameter} int) RETURNS SETOF int LANGUAGE plpgsql AS $$ BEGIN RETURN QUERY {query.Replace("> 0", "> " + parameter)}; END $$",
                $"SELECT * FROM {name}(0)",
                $"DROP FUNCTION {name}"
            ),
            (Engine.PostgreSql, _) => (
                $"{table} CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO log {query}; RETURN NEW; END $$; "
                    + $"CREATE TRIGGER {name} AFTER UPDATE ON {name}_on FOR EACH ROW EXECUTE FUNCTION {name}()",
                fire,
                $"DROP FUNCTION {name} CASCADE"
            ),
            (Engine.MariaDb or Engine.MySql, 0) => (
                $"CREATE PROCEDURE {name}({parameter} int) {query.Replace("> 0", "> " + parameter)}",
                $"CALL {name}(0)",
                $"DROP PROCEDURE {name}"
            ),
            (_, 2) => (
                $"{table} CREATE TRIGGER {name} AFTER UPDATE ON {name}_on FOR EACH ROW BEGIN INSERT INTO log {query}; END",
                fire,
                $"DROP TRIGGER {name}"
            ),
            _ => (
                $"CREATE VIEW {name} AS {query}",
                $"SELECT v.{Regex.Match(query, "\"\\w+\"").Value} FROM {name} v",
                $"DROP VIEW {name}"
            ),
        };

        try
        {
            db.Execute(create);
            return new Subject(name, create, probe, drop, [.. db.Query(probe).Order()]);
        }
        catch (DbException)
        {
            _ = Record.Exception(() => db.Execute(drop));
            return null;
        }
    }

    /// <summary>A query for one column of numbers.</summary>
    private static string Query(Random random, int depth, List<(string Name, string[] Columns)> outer)
    {
        var own = new List<(string Name, string[] Columns)>();
        var from = Source("a");
        from += random.Next(5) switch
        {
            0 => $", {Source("b")}",
            1 or 2 => $" LEFT JOIN {Source("b")} ON {Column(own, from: 0)} = {Column(own, from: 1)}",
            _ => "",
        };

        var item = Column(own);
        var visible = own.Concat(outer).ToList();
        var where = random.Next(depth < 2 ? 5 : 3) switch
        {
            0 => "",
            1 => $" WHERE {Column(visible)} > 0",
            2 => $" WHERE {Column(visible)} <= {Column(own)}",
            3 => $" WHERE {Column(own)} IN ({Query(random, depth + 1, visible)})",
            _ => $" WHERE EXISTS ({Query(random, depth + 1, visible)})",
        };
        var ending = random.Next(depth == 0 ? 7 : 1) switch
        {
            1 => $" GROUP BY {item} HAVING max({Column(own)}) > 1",
            2 => $" ORDER BY {Column(own)} DESC, {item} LIMIT 2",
            3 => $" UNION {Query(random, 1, [])}",
            _ => "",
        };
        return $"SELECT {item} FROM {from}{where}{ending}";

        string Source(string letter)
        {
            var (table, columns) = Pick(random, Tables.ToArray());
            var alias = random.Next(8) == 0 ? Pick(random, ["post", "blog"]) : letter + depth;
            var column = Pick(random, columns);
            var (text, name, shown) = random.Next(6) switch
            {
                0 => ($"(SELECT * FROM \"{table}\") {alias}", alias, columns),
                1 => ($"(SELECT \"{column}\" FROM \"{table}\") {alias}", alias, [column]),
                2 or 3 => ($"\"{table}\" {alias}", alias, columns),
                _ => ($"\"{table}\"", $"\"{table}\"", columns),
            };
            own.Add((name, shown));
            return text;
        }

        string Column(List<(string Name, string[] Columns)> sources, int? from = null)
        {
            var (name, columns) = sources[from ?? random.Next(sources.Count)];
            var column = Pick(random, columns);
            var isUnique = sources.Count(source => source.Columns.Contains(column)) == 1;
            return isUnique && random.Next(4) > 0 ? $"\"{column}\"" : $"{name}.\"{column}\"";
        }
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];

    private sealed record Subject(string Name, string Create, string Probe, string Drop, List<string> Answer);
}
