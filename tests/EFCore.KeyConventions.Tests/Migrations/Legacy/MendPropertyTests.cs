using System.Data.Common;
using System.Text.RegularExpressions;
using CsCheck;
using Xunit.Abstractions;

namespace EFCore.KeyConventions.Tests;

/// <summary>Generated views, triggers and routines, run before and after on real databases.</summary>
public class MendPropertyTests(ITestOutputHelper output)
{
    [SkippableTheory]
    [InlineData(Engine.Sqlite)]
    [InlineData(Engine.PostgreSql)]
    [OnMariaDbAndMySql]
    public void What_is_unaffected_or_certain_has_the_same_results_column_names_and_side_effects(Engine engine)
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

        output.WriteLine(string.Join(", ", verdicts.CountBy(verdict => verdict)));
        Assert.Superset(new HashSet<string> { "unaffected", "mended" }, verdicts.ToHashSet());
        Assert.InRange(verdicts.Count(verdict => verdict == "review"), 0, verdicts.Count / 3);
    }

    private static List<string> Try(Engine engine, Convention on, Random random, bool isServed)
    {
        isServed &= on.HasFlag(Convention.TableNames) && !on.HasFlag(Convention.JoinTables);
        using var legacy = new LegacyBlog(
            engine,
            RandomDependents.MoreTables,
            style: style => _ = isServed ? style.Only(on).ServeOldNames() : style.Only(on)
        );
        var probes = Create(legacy, new RandomDependents(engine, random));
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

        var certain = probes.FindAll(probe => !review.Contains(probe.Name));
        probes.Except(certain).ToList().ForEach(probe => legacy.Db.Execute(probe.Drop));
        var before = Observe(legacy.Db, legacy.Plain, certain);
        legacy.Mend();
        legacy.Up(Way.Script);
        AssertSame(Observe(legacy.Db, legacy.Styled, certain));
        legacy.Down(Way.Script);
        AssertSame(Observe(legacy.Db, legacy.Plain, certain));
        return probes.ConvertAll(probe =>
            review.Contains(probe.Name) ? "review"
            : broken.Contains(probe.Name) ? "mended"
            : "unaffected"
        );

        void AssertSame(List<string> after) =>
            Assert.All(before.Zip(after), pair => Assert.True(pair.First == pair.Second, $"{on} {isServed}\n{pair}"));
    }

    // The database itself throws out the draws that are not valid SQL.
    private static List<SqlProbe> Create(LegacyBlog legacy, RandomDependents generator)
    {
        var db = legacy.Db;
        var valid = new List<SqlProbe>();
        using var connection = db.Open();
        foreach (var probe in Enumerable.Range(10, 60).Select(i => generator.Next().Named($"mine{i}")))
        {
            if (Runs(probe.Create) && !Observe(connection, legacy.Plain, probe).Contains("FAILS"))
            {
                valid.Add(probe);
                continue;
            }

            Runs(probe.Drop);
        }

        return valid;

        bool Runs(string sql)
        {
            using var command = connection.CreateCommand();
            command.CommandText = db.Engine.IsMySqlFamily() ? sql.Replace('"', '`') : sql;
            return Record.Exception(() => command.ExecuteNonQuery()) is null;
        }
    }

    private static List<string> Observe(TestDatabase db, DbContext model, List<SqlProbe> probes)
    {
        using var connection = db.Open();
        return probes.ConvertAll(probe => Observe(connection, model, probe));
    }

    private static string Observe(DbConnection connection, DbContext model, SqlProbe probe)
    {
        string Quote(string name) => model.Database.IsMySql() ? $"`{name}`" : $"\"{name}\"";
        string Table(string entity) => Quote(model.Model.FindEntityType(entity).GetTableName());
        var rank = Quote(model.Model.FindEntityType("Tags").FindProperty("Rank").GetColumnName());
        string[] others = ["log", "pairs", "notes", Quote("Jobs")];
        return probe.Observe(
            connection,
            [
                ($"SELECT * FROM {Table("Blogs")}", 2),
                ($"SELECT * FROM {Table("Tags")}", 2),
                .. others.Select(table => ($"SELECT * FROM {table}", 4)),
            ],
            sql => sql.Replace(RandomDependents.Tags, Table("Tags")).Replace(RandomDependents.Rank, rank)
        );
    }
}
