using System.Collections;
using System.Reflection;

namespace EFCore.KeyConventions.Tests;

/// <summary>In three classes, since xUnit runs only classes side by side.</summary>
public static class SpecificationTests
{
    // EF cannot read back its own snapshots of these, so they can have no migrations, with or without the library.
    private static readonly string[] WithoutSnapshot =
    [
        "LoadRelationalFixtureBase",
        "StoreGeneratedFixtureBase",
        "JsonQueryRelationalFixture",
    ];

    public class InOneStep
    {
        [SkippableTheory]
        [MemberData(nameof(Fixtures.Main), MemberType = typeof(Fixtures))]
        [MemberData(nameof(Fixtures.Others), MemberType = typeof(Fixtures))]
        public Task A_fixture_works_in_the_style_and_its_filled_database_is_adopted_and_goes_back(string name)
        {
            LongRun.Only(unless: name.Contains("InheritanceQuery"));
            return AssertAdoptedAndTakenBack(name);
        }
    }

    public class StepByStep
    {
        [SkippableTheory]
        [MemberData(nameof(Fixtures.Main), MemberType = typeof(Fixtures))]
        public async Task A_filled_fixture_is_adopted_one_convention_at_a_time_from_its_snapshots(string name)
        {
            LongRun.Only();

            var fixture = new SpecificationFixture(name);
            using var db = new TestDatabase();
            var before = db.MigrateTo(fixture.Open(db));
            await fixture.SeedAsync(before);
            var (values, counts) = (db.Values(before), CountEntities(before));

            var on = Convention.None;
            foreach (
                var step in (Convention[])
                    [
                        Convention.KeyNames,
                        Convention.AuditColumns,
                        Convention.TableNames,
                        Convention.JoinTables,
                        Convention.Casing,
                    ]
            )
            {
                on |= step;
                using var after = fixture.Open(db, options => options.UseKeyConventions(style => style.Only(on)));
                db.MigrateTo(after);

                Assert.Equal(values, db.Values(after));
                Assert.Equal(counts, CountEntities(after));
                Assert.False(db.Project.HasPendingChanges);
            }
        }
    }

    private static async Task AssertAdoptedAndTakenBack(string name)
    {
        var fixture = new SpecificationFixture(name);
        using var legacy = new TestDatabase();
        var hasSnapshot = !WithoutSnapshot.Contains(name);
        using var plain = hasSnapshot ? legacy.MigrateTo(fixture.Open(legacy)) : legacy.Create(fixture.Open(legacy));
        await fixture.SeedAsync(plain);
        var (values, schema, counts) = (legacy.Values(plain), legacy.Schema.ToString(), CountEntities(plain));

        using var fresh = new TestDatabase();
        using var created = fresh.Create(fixture.Open(fresh, Styled));
        await fixture.SeedAsync(created);
        var styled = fresh.Schema;
        Assert.Equal(counts, CountEntities(created));

        // Columns that are also read from an SQL query may have to keep their names.
        var queried = created
            .Model.GetEntityTypes()
            .Where(type => type.GetSqlQuery() is not null)
            .Select(type => type.GetTableName());
        Assert.All(styled.Tables.Except(queried).SelectMany(styled.Columns), column =>
            Assert.Equal(column.ToLowerInvariant(), column)
        );

        if (!hasSnapshot)
        {
            return;
        }

        // The same context goes on with the other database, and so keeps its model and its compiled queries.
        created.ChangeTracker.Clear();
        created.Database.SetConnectionString(legacy.ConnectionString);
        legacy.MigrateTo(fixture.Open(legacy, Styled));

        Assert.Equal(values, legacy.Values(created));
        Assert.Equal(counts, CountEntities(created));
        Assert.Equal(styled.ToString(), legacy.Schema.ToString());

        legacy.MigrateTo(plain);
        Assert.Equal(values, legacy.Values(plain));
        Assert.Equal(schema, legacy.Schema.ToString());
    }

    private static void Styled(DbContextOptionsBuilder options) =>
        options.UseKeyConventions(style => style.OverrideExplicitNames());

    // Loads every entity, so that each column of each mapping is read.
    private static List<string> CountEntities(DbContext context)
    {
        // SQLite reads its whole schema for each new connection.
        using var oneConnection = context.Database.BeginTransaction();
        return
        [
            .. context
                .Model.GetEntityTypes()
                .Where(type =>
                    !type.IsOwned()
                    && type.FindPrimaryKey() is not null
                    && type.GetTableMappings().Any()
                    && type.GetViewName() is null
                    && type.GetSqlQuery() is null
                )
                .Select(type =>
                    $"{type.Name}: "
                    + $"{((IEnumerable)typeof(SpecificationTests).GetMethod(nameof(Load), BindingFlags.NonPublic | BindingFlags.Static).MakeGenericMethod(type.ClrType).Invoke(null, [context, type])).Cast<object>().Count()}"
                ),
        ];
    }

    private static List<T> Load<T>(DbContext context, IEntityType type)
        where T : class =>
        [.. (type.HasSharedClrType ? context.Set<T>(type.Name) : context.Set<T>()).IgnoreQueryFilters().AsNoTracking()];
}
