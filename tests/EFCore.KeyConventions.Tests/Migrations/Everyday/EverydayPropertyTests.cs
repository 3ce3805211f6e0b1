using System.Data.Common;
using Xunit.Abstractions;

namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>Random edits to random models, with plain EF as the judge of which values must stay.</summary>
public class EverydayPropertyTests(ITestOutputHelper output)
{
    // A model's first migration and its database serve several draws, since each draw ends where it began.
    private const int DrawsPerModel = 5;

    private static readonly Action<StyleBuilder>[] Styles =
    [
        _ => { },
        style => style.OverrideExplicitNames(),
        style => style.TableNames(TableNumber.Plural),
        style => style.Only(Convention.Casing),
    ];

    private readonly List<string> _failures = [];
    private int _failuresOfPlainEf;

    [SkippableTheory]
    [InlineData(Engine.Sqlite, 25)]
    [InlineData(Engine.PostgreSql, 5)]
    [OnMariaDbAndMySql(5)]
    public void A_migration_and_its_way_back_give_the_schema_of_a_new_database_and_keep_what_EF_keeps(
        Engine engine,
        int share
    )
    {
        var draws = LongRun.Draws(share) * Seeded.Factor;
        foreach (var (i, chunk) in Enumerable.Range(0, draws).Chunk(DrawsPerModel).Index())
        {
            TryModel(engine, seed: ((int)engine * 100_000) + i, chunk.Length);
        }

        output.WriteLine($"{draws} draws, of which {_failuresOfPlainEf} fail with plain EF too.");
        Assert.True(_failures.Count == 0, string.Join("\n\n", _failures));
        Assert.InRange(_failuresOfPlainEf, 0, draws / 2);
    }

    private void TryModel(Engine engine, int seed, int draws)
    {
        var random = new Random(seed);
        var style = Styles[seed % Styles.Length];
        var formerStyle = seed % 3 == 2 ? null : style;
        using var source = new TestDatabase(engine);
        var (model, plain, ours) = DrawValid(source, () => RandomEditor.Draw(random), formerStyle);
        using var app = new DeployedApp(engine, ours);
        for (var i = 0; i < draws; i++)
        {
            var (edited, plainNext, oursNext) = DrawValid(
                source,
                () => new RandomEditor(random, model).Edit(),
                style,
                plain,
                ours
            );
            var keptUp = plain.KeptOnTheWayTo(plainNext);
            var keptDown = keptUp.Intersect(plainNext.KeptOnTheWayTo(plain)).ToList();
            if (app.TryUpAndDown(oursNext, keptUp, keptDown) is not { } failure)
            {
                continue;
            }

            // A database may refuse plain EF's migration too, as where EF guesses that a number became a foreign key.
            // A wrong schema or a wrong value has no such excuse.
            using var plainApp = new DeployedApp(engine, plain);
            if (failure.InnerException is not DbException || plainApp.TryUpAndDown(plainNext, keptUp, keptDown) is null)
            {
                _failures.Add($"Seed {seed}, draw {i}\n{model}\nbecame\n{edited}\n{failure}");
            }
            else
            {
                _failuresOfPlainEf++;
            }
        }
    }

    private static (DrawnModel Drawn, AppVersion Plain, AppVersion Ours) DrawValid(
        TestDatabase source,
        Func<DrawnModel> draw,
        Action<StyleBuilder>? style,
        AppVersion? formerPlain = null,
        AppVersion? formerOurs = null
    )
    {
        for (var attempt = 0; attempt < 50; attempt++)
        {
            var drawn = draw();
            var plain = new AppVersion(source, drawn, style: null, formerPlain);
            var ours = new AppVersion(source, drawn, style, formerOurs);
            if (plain.IsValid && ours.IsValid)
            {
                return (drawn, plain, ours);
            }
        }

        throw new InvalidOperationException("No valid model was drawn in 50 attempts.");
    }
}
