using CsCheck;

namespace EFCore.KeyConventions.Tests;

/// <summary>Whatever the model, old names are served whole or refused.</summary>
public class OldNamePropertyTests
{
    [SkippableTheory]
    [InlineData(Engine.Sqlite, null, 25)]
    [InlineData(Engine.PostgreSql, null, 20)]
    [InlineData(Engine.PostgreSql, "old", 12)]
    [OnMariaDbAndMySql(null, 12)]
    public void Old_code_writes_what_new_code_reads_for_any_two_styles(Engine engine, string? schema, int draws)
    {
        LongRun.Only();
        new TestDatabase(engine).Dispose();
        var conventions = Gen.Int[1, (int)Convention.All].Select(flags => (Convention)flags);
        var served = 0;

        Seeded.ForEach(
            Gen.Select(RandomModel.Gen, conventions, conventions, Gen.Enum<NameCase>()),
            draws,
            draw => served += Serve(engine, schema, draw.Item1, draw.Item2, draw.Item3, draw.Item4) ? 1 : 0,
            seed: (uint)engine
        );

        Assert.InRange(served, 2, draws);
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, null)]
    [InlineData(Engine.PostgreSql, "old")]
    [OnMariaDbAndMySql(null)]
    public void Old_code_writes_and_deletes_each_mapping_shape(Engine engine, string? schema)
    {
        using TestDatabase db = new(engine),
            untouched = new(engine);
        using var expected = untouched.Create(
            new Kitchen(untouched.UseProvider(new DbContextOptionsBuilder()).Options)
        );
        using var old = db.MigrateTo(new Kitchen(db.UseProvider(new DbContextOptionsBuilder()).Options));
        using var next = db.MigrateTo(
            new Kitchen(db.Options(style => style.Without(Convention.JoinTables).ServeOldNames(schema: schema)))
        );
        LookIn(schema, db, old);

        foreach (var kitchen in (Kitchen[])[old.Fill(), expected.Fill()])
        {
            kitchen.Recipes.Single().Steps.RemoveAll(step => step.Id == 2);
            kitchen.RemoveRange([kitchen.Knives.Single(), kitchen.Ovens.Single(), kitchen.Fridges.Single()]);
            kitchen.SaveChanges();
            kitchen
                .Recipes.Where(recipe => recipe.Author.Boss != null)
                .ExecuteUpdate(set => set.SetProperty(recipe => recipe.Minutes, 2));
            kitchen.Ingredients.Where(ingredient => ingredient.Name == "egg").ExecuteDelete();
        }

        Assert.Equal(untouched.Values(expected), db.Values(next));
        Assert.Equal(120, old.Recipes.Select(recipe => recipe.Seconds).Single());
    }

    private static void LookIn(string? schema, TestDatabase db, DbContext context) =>
        context.Database.SetConnectionString(
            db.ConnectionString + (schema is null ? "" : $";Search Path={schema},public")
        );

    private static bool Serve(
        Engine engine,
        string? schema,
        RandomModel model,
        Convention before,
        Convention after,
        NameCase nameCase
    )
    {
        using var db = new TestDatabase(engine);
        using var old = db.MigrateTo(db.With(before, model.Build));
        using var done = db.With(after, model.Build, style => style.Case(nameCase));
        using var serving = db.With(after, model.Build, style =>
            style.Case(nameCase).ServeOldNames(earlier => earlier.Only(before), schema)
        );
        if (Record.Exception(() => old.OperationsTo(serving)) is { } refusal)
        {
            Assert.Contains("cannot be served", refusal.Message);
            return false;
        }

        using var untouched = new TestDatabase(engine);
        using var expected = untouched.Create(untouched.With(before, model.Build));
        model.Fill(expected);
        var canWrite = engine != Engine.Sqlite;
        if (!canWrite)
        {
            model.Fill(old);
        }

        db.MigrateTo(serving);
        LookIn(schema, db, old);
        if (canWrite)
        {
            model.Fill(old);
        }

        Assert.Equal(RowsOf(expected), RowsOf(old));
        Assert.Equal(RowsOf(expected), RowsOf(serving));
        Assert.Equal(RowsOf(expected), RowsOf(db.MigrateTo(done)));
        Assert.Equal(RowsOf(expected), RowsOf(db.MigrateTo(serving)));
        db.MigrateTo(old);
        Assert.Equal(untouched.Schema.ToString(), db.Schema.ToString());
        return true;

        IEnumerable<string> RowsOf(DbContext context) =>
            model.Tables.SelectMany(table =>
                context
                    .Set<Dictionary<string, object>>(table.Name)
                    .AsNoTracking()
                    .AsEnumerable()
                    .Select(row =>
                        $"{table.Name} {row["Id"]} {string.Join(' ', table.Columns.Select(column => row.GetValueOrDefault(column.Name)))}"
                    )
                    .Order(StringComparer.Ordinal)
            );
    }
}
