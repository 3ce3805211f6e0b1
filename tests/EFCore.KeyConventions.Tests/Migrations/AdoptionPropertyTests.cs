using CsCheck;
using EFCore.KeyConventions.Configuration;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

public class AdoptionPropertyTests
{
    [SkippableTheory]
    [InlineData(Engine.Sqlite, 25)]
    [InlineData(Engine.PostgreSql, 15)]
    [OnMariaDbAndMySql(6)]
    [InlineData(Engine.OracleMySql, 4)]
    [InlineData(Engine.PostgreSql18, 8)]
    [InlineData(Engine.CaselessMariaDb, 4)]
    [InlineData(Engine.LimitedMariaDb, 3)]
    [InlineData(Engine.LimitedPostgreSql, 4)]
    [InlineData(Engine.CaselessMySql, 4)]
    [InlineData(Engine.LimitedMySql, 3)]
    public void Any_order_of_adoption_keeps_every_value_ends_at_the_same_schema_and_goes_back(Engine engine, int draws)
    {
        new TestDatabase(engine).Dispose();
        var gen = Gen.Select(
            RandomModel.Gen,
            Gen.Shuffle(Style.EachConvention).Select(order => string.Join(' ', order)),
            Gen.Enum<TableNumber>(),
            Gen.Enum<NameCase>()
        );
        Seeded.ForEach(
            gen,
            LongRun.Draws(draws) * Seeded.Factor,
            draw => Adopt(engine, draw.Item1, draw.Item2, style => style.TableNames(draw.Item3).Case(draw.Item4)),
            seed: (uint)engine
        );
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite, 12)]
    [InlineData(Engine.PostgreSql, 6)]
    [OnMariaDbAndMySql(3)]
    public void Classes_and_pinned_properties_can_be_moved_and_renamed_between_any_two_steps(Engine engine, int draws)
    {
        new TestDatabase(engine).Dispose();
        var step = Gen.Select(
                Gen.Int[1, 9999],
                Gen.Int[1, (int)Convention.All],
                Gen.Enum<TableNumber>(),
                Gen.Enum<NameCase>()
            )
            .Select(
                (seed, on, number, nameCase) => new Change(new Refactoring(seed), (Convention)on, number, nameCase)
            );

        Seeded.ForEach(
            Gen.Select(RandomModel.Gen, step, step, step),
            LongRun.Draws(draws) * Seeded.Factor,
            draw => Refactor(engine, draw.Item1, [draw.Item2, draw.Item3, draw.Item4]),
            seed: (uint)engine
        );
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite, 12)]
    [InlineData(Engine.PostgreSql, 6)]
    [OnMariaDbAndMySql(3)]
    public void Each_option_for_names_is_adopted_and_taken_back_in_place(Engine engine, int draws)
    {
        LongRun.Only();
        new TestDatabase(engine).Dispose();
        Action<StyleBuilder>[] options =
        [
            style => style.Word("NodeItem").Word("FirstName"),
            style => style.Inflector<HumanizerInflector>(),
            style => style.Inflector<ChosenInflectorTests.AsWritten>(),
            style => style.KeepName<Dictionary<string, object>>(row => EF.Property<int>(row, "Id")),
            style => style.KeepName<Dictionary<string, object>>(row => EF.Property<int>(row, "ItemsId")),
            style => style.RegenerateConstraintNames(),
        ];

        Seeded.ForEach(
            RandomModel.Gen,
            LongRun.Draws(draws) * Seeded.Factor,
            model => TryOptions(engine, model, options),
            seed: (uint)engine
        );
    }

    private static void TryOptions(Engine engine, RandomModel model, Action<StyleBuilder>[] options)
    {
        void Build(ModelBuilder builder)
        {
            model.Build(builder);
            foreach (var (i, key) in builder.Model.GetEntityTypes().SelectMany(type => type.GetForeignKeys()).Index())
            {
                key.SetConstraintName($"legacy{i}");
            }
        }

        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Build));
        model.Fill(plain);
        using var styled = db.MigrateTo(db.Styled(Build));
        var (values, schema) = (db.Values(styled), db.Schema.ToString());
        foreach (var option in options)
        {
            using var next = db.Styled(Build, option);
            Assert.Equal(values, db.Values(db.MigrateTo(next)));
            Assert.Equal(values, db.Values(db.MigrateTo(styled)));
            Assert.Equal(schema, db.Schema.ToString());
        }
    }

    private static void Refactor(Engine engine, RandomModel model, Change[] changes)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(model.Build));
        model.Fill(plain);
        var values = ValuesOf(plain);

        foreach (var change in changes)
        {
            using var next = db.With(
                change.On,
                builder => model.Build(builder, change.Names),
                style => style.TableNames(change.Number).Case(change.Case).OverrideExplicitNames()
            );
            db.MigrateTo(next);
            Assert.Equal(values, ValuesOf(next));
        }

        List<string> ValuesOf(DbContext context) =>
            [
                .. db.Values(context)
                    .Select(table => Refactoring.Undo($"{table.Key} {table.Value}"))
                    .Order(StringComparer.Ordinal),
            ];
    }

    private sealed record Change(Refactoring Names, Convention On, TableNumber Number, NameCase Case);

    private static void Adopt(Engine engine, RandomModel model, string order, Action<StyleBuilder> style)
    {
        using var db = new TestDatabase(engine);
        var steps = new List<TestContext> { db.MigrateTo(db.With(Convention.None, model.Build)) };
        model.Fill(steps[0]);
        var (values, schema, on) = (db.Values(steps[0]), db.Schema.ToString(), Convention.None);

        foreach (var convention in order.Split(' ').Select(Enum.Parse<Convention>))
        {
            steps.Add(db.With(on |= convention, model.Build, style));
            Step(steps[^2], steps[^1]);
        }

        using var fresh = new TestDatabase(engine);
        fresh.Create(model.Build, style).Dispose();
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());

        for (var i = steps.Count - 1; i > 0; i--)
        {
            Step(steps[i], steps[i - 1]);
        }

        Assert.Equal(schema, db.Schema.ToString());
        steps.ForEach(context => context.Dispose());

        void Step(DbContext from, DbContext to)
        {
            Assert.DoesNotContain(from.OperationsTo(to), operation =>
                operation is InsertDataOperation or DeleteDataOperation or UpdateDataOperation or DropTableOperation
            );
            Assert.Equal(values, db.Values(db.MigrateTo(to)));
        }
    }
}
