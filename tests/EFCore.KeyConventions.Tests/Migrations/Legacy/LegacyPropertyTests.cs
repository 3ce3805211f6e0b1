using System.Data.Common;
using CsCheck;

namespace EFCore.KeyConventions.Tests;

public class LegacyPropertyTests
{
    [SkippableTheory]
    [InlineData(Engine.Sqlite, 30)]
    [InlineData(Engine.PostgreSql, 24)]
    [InlineData(Engine.PostgreSql18, 8)]
    [OnMariaDbAndMySql(12)]
    public void A_database_with_more_than_its_model_knows_is_adopted_whole_or_left_as_it_was(Engine engine, int draws)
    {
        new TestDatabase(engine).Dispose();
        var outcomes = new HashSet<bool>();

        Seeded.ForEach(
            Gen.Select(RandomModel.Gen, Gen.Int[1, (int)Convention.All], Gen.Int[1, 9999]),
            LongRun.Draws(draws),
            draw => outcomes.Add(Adopts(engine, draw.Item1, (Convention)draw.Item2, new Random(draw.Item3))),
            seed: (uint)engine
        );

        Assert.Equal([false, true], outcomes.Order());
    }

    private static bool Adopts(Engine engine, RandomModel model, Convention on, Random random)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.Plain(model.Build);
        using var styled = db.With(on, model.Build);
        var tables = plain.DesignModel().GetRelationalModel().Tables.ToArray();
        db.Execute(WithOtherNames(plain.Database.GenerateCreateScript(), tables, random));
        model.Fill(db.Baseline(plain));
        var probes = Enumerable
            .Range(0, random.Next(3))
            .Select(i => AddObject(db, $"mine{i}", random.GetItems(tables, 1)[0], random))
            .ToList();
        var (schema, values, answers) = (db.Schema.ToString(), db.Values(plain), probes.Select(db.Query).ToList());
        var isReported = db
            .Project.Use(styled)
            .Check()
            .Findings.Any(finding => finding.Rule == ConventionRule.DatabaseDependent);

        var error = Record.Exception(() => db.MigrateTo(styled));

        Assert.True(isReported == error is not null, error?.ToString());
        Assert.Equal(values, db.Values(error is null ? styled : plain));
        Assert.Equal(answers, probes.Select(db.Query));
        if (error is not null)
        {
            Assert.Contains("Nothing was changed", Assert.IsAssignableFrom<DbException>(error).Message);
            Assert.Equal(schema, db.Schema.ToString());
        }

        return error is null;
    }

    /// <summary>Gives some keys and indexes other names, and leaves some indexes out.</summary>
    private static string WithOtherNames(string script, ITable[] tables, Random random)
    {
        var indexes = tables.SelectMany(table => table.Indexes).ToList();
        foreach (var index in indexes.Where(index => !index.IsUnique && random.Next(4) == 0))
        {
            script = string.Join(
                '\n',
                script
                    .Split('\n')
                    .Where(line =>
                        !line.Replace('`', '"').StartsWith($"CREATE INDEX \"{index.Name}\"", StringComparison.Ordinal)
                    )
            );
        }

        var names = tables.SelectMany(table =>
            table.UniqueConstraints.Select(key => key.Name).Concat(table.ForeignKeyConstraints.Select(key => key.Name))
        );
        foreach (
            var (i, name) in names.Concat(indexes.Select(index => index.Name)).Where(_ => random.Next(2) == 0).Index()
        )
        {
            script = script.Replace($"\"{name}\"", $"other{i}").Replace($"`{name}`", $"other{i}");
        }

        return script;
    }

    /// <summary>Adds a view, routine or trigger that reads a column, and gives a statement that uses it.</summary>
    private static string AddObject(TestDatabase db, string name, ITable table, Random random)
    {
        var column = random.GetItems(table.Columns.ToArray(), 1)[0].Name;
        var count = $"""SELECT count(t."{column}") FROM "{table.Name}" t""";
        var isPostgreSql = db.Engine == Engine.PostgreSql;
        var log = $"CREATE TABLE {name} (n int); INSERT INTO {name} VALUES (0);";
        var fire = $"DELETE FROM {name}_log; UPDATE {name} SET n = 1; SELECT n FROM {name}_log";
        var (create, probe) = random.Next(3) switch
        {
            0 => (
                $"""CREATE VIEW {name} AS SELECT t."{column}" FROM "{table.Name}" t""",
                $"""SELECT count(v."{column}") FROM {name} v"""
            ),
            1 when isPostgreSql => (
                $"CREATE FUNCTION {name}() RETURNS bigint LANGUAGE sql AS $${count}$$",
                $"SELECT {name}()"
            ),
            1 when db.Engine.IsMySqlFamily() => ($"CREATE PROCEDURE {name}() {count}", $"CALL {name}()"),
            _ when isPostgreSql => (
                $"""
                {log} CREATE TABLE {name}_log (n int);
                CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO {name}_log {count}; RETURN NEW; END $$;
                CREATE TRIGGER {name} AFTER UPDATE ON {name} FOR EACH ROW EXECUTE FUNCTION {name}()
                """,
                fire
            ),
            _ => (
                $"{log} CREATE TABLE {name}_log (n int); CREATE TRIGGER {name}_t AFTER UPDATE ON {name} FOR EACH ROW "
                    + $"BEGIN INSERT INTO {name}_log {count}; END",
                fire
            ),
        };
        db.Execute(create);
        return probe;
    }
}
