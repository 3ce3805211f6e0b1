using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>EF numbers join entities and foreign keys by the order of configuration. Rows stay with their navigation.</summary>
public class MadeUpNameTests
{
    [SkippableTheory]
    [OnEveryEngine]
    public void Swapping_the_lines_of_two_named_join_tables_is_no_change(Engine engine)
    {
        using var db = Filled(engine, Named("Members", "Captains"));

        Assert.False(db.Project.Styled(Named("Captains", "Members")).HasPendingChanges);
    }

    [SkippableTheory]
    [OnEveryEngine("Members>Captains Members", "Members Captains>Captains", "Members Captains>Captains Fans")]
    public void Named_join_tables_keep_their_rows_when_a_line_above_comes_or_goes(Engine engine, string lines)
    {
        var (before, after) = (lines.Split('>')[0].Split(' '), lines.Split('>')[1].Split(' '));
        using var db = Filled(engine, Named(before));

        using var next = db.MigrateTo(db.Styled(Named(after)));

        Assert.DoesNotContain("RenameTable", db.Project.Files["Adopt"]);
        Assert.Equal(after.Intersect(before), NavigationsWithTheirRows(next));
    }

    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public void A_swap_that_EF_saw_as_no_change_does_no_harm_in_the_adoption(Engine engine, bool overrides)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Named("Members", "Captains")));
        Fill(plain);

        using var styled = db.MigrateTo(
            db.Styled(Named("Captains", "Members"), style => _ = overrides ? style.OverrideExplicitNames() : style)
        );

        Assert.Equal(["Captains", "Members"], NavigationsWithTheirRows(styled));
        Assert.Equal(["Captains", "Members"], NavigationsWithTheirRows(db.MigrateTo(plain)));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql("join", "foreign key", "named foreign key")]
    public void Rows_stay_with_their_navigation_through_a_swap_a_new_line_and_a_deleted_one(Engine engine, string kind)
    {
        Action<ModelBuilder> Model(params string[] lines) =>
            model =>
            {
                var team = Teams(model);
                foreach (var line in lines)
                {
                    _ = kind == "join" ? team.HasMany(line).WithMany() : (object)team.HasMany(line).WithOne();
                }

                foreach (var line in lines.Where(_ => kind == "named foreign key"))
                {
                    team.Metadata.FindNavigation(line).ForeignKey.Properties[0].SetColumnName(line + "Of");
                }
            };
        using var db = Filled(engine, Model("Members", "Captains"));

        Assert.Equal(["Captains", "Members"], Migrate("Captains", "Members"));
        Assert.Equal(["Captains", "Members"], Migrate("Fans", "Captains", "Members"));
        Assert.Equal(["Members"], Migrate("Members"));

        List<string> Migrate(params string[] lines) => NavigationsWithTheirRows(db.MigrateTo(db.Styled(Model(lines))));
    }

    [SkippableTheory]
    [OnEveryEngine(Convention.All, Convention.Casing)]
    public void A_renamed_navigation_keeps_its_rows_where_that_turns_the_key_round(Engine engine, Convention on)
    {
        static Action<ModelBuilder> Model(string navigation) => model => Teams(model).HasMany(navigation).WithMany();
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(on, Model("Members")));
        Fill(before);
        var schema = db.Schema.ToString();

        using var after = db.MigrateTo(db.With(on, Model("Watchers")));

        Assert.StartsWith("team_id, ", db.Schema.PrimaryKey("player_team"));
        Assert.Equal(2, db.Schema.ForeignKeys("player_team").Length);
        Assert.Equal(["Members in Watchers"], NavigationsWithTheirRows(after));
        Assert.Equal(["Members"], NavigationsWithTheirRows(db.MigrateTo(before)));
        Assert.Equal(schema, db.Schema.ToString());
    }

    [Fact]
    public void A_named_column_keeps_its_values_when_its_made_up_property_passes_to_a_new_relationship()
    {
        static Action<ModelBuilder> Model(params string[] principals) =>
            model =>
            {
                _ = (model.Bag("Farm"), model.Bag("Estate"));
                var keys = principals
                    .Select(principal => model.Bag("Field").HasOne(principal, null).WithMany())
                    .ToList();
                keys[0].Metadata.Properties[0].SetColumnName("holder");
            };
        using var db = new TestDatabase();
        using var before = db.MigrateTo(db.Styled(Model("Farm")));
        db.Execute("INSERT INTO farm (farm_id) VALUES (7); INSERT INTO estate (estate_id) VALUES (7)");
        db.Execute("INSERT INTO field (holder) VALUES (7)");

        using var after = db.MigrateTo(db.Styled(Model("Estate", "Farm")));

        Assert.Equal(["7|"], db.Query("SELECT holder, farm_id FROM field"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Siblings_in_one_table_keep_their_own_navigation_of_one_name(Engine engine)
    {
        static Action<ModelBuilder> Model(params Type[] kinds) =>
            model =>
            {
                _ = (Teams(model), model.Entity<Mascot>());
                Array.ForEach(kinds, kind => model.Entity(kind));
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Styled(Model(typeof(Cat), typeof(Dog))));
        before.AddRange(new Cat { Team = new() { Id = 1 } }, new Dog { Team = new() { Id = 2 } });
        before.SaveChanges();

        using var more = db.MigrateTo(db.Styled(Model(typeof(Ant), typeof(Cat), typeof(Dog))));
        Assert.Equal(1, more.Set<Cat>().Select(cat => cat.Team.Id).Single());
        using var fewer = db.MigrateTo(db.Styled(Model(typeof(Dog))));
        Assert.Equal(2, fewer.Set<Dog>().Select(dog => dog.Team.Id).Single());
    }

    private static Action<ModelBuilder> Named(params string[] lines) =>
        model =>
        {
            var team = Teams(model);
            foreach (var line in lines)
            {
                var table = line switch
                {
                    "Members" => "squad",
                    "Captains" => "armband",
                    _ => "stand",
                };
                team.HasMany(line).WithMany().UsingEntity(join => join.ToTable(table));
            }
        };

    private static EntityTypeBuilder<Team> Teams(ModelBuilder model)
    {
        model.Entity<Player>();
        return model.Entity<Team>().Ignore("Members").Ignore("Captains").Ignore("Fans").Ignore("Watchers");
    }

    private static TestDatabase Filled(Engine engine, Action<ModelBuilder> model)
    {
        var db = new TestDatabase(engine);
        Fill(db.MigrateTo(db.Styled(model)));
        return db;
    }

    // Each navigation gets a player who is named after it.
    private static void Fill(DbContext context)
    {
        foreach (var navigation in context.Add(new Team()).Collections)
        {
            ((List<Player>)navigation.CurrentValue).Add(new Player { Name = navigation.Metadata.Name });
        }

        context.SaveChanges();
    }

    private static List<string> NavigationsWithTheirRows(DbContext context)
    {
        context.ChangeTracker.Clear();
        return
        [
            .. from navigation in context.Entry(context.Set<Team>().Single()).Collections
            from player in navigation.Query().Cast<Player>().ToList()
            orderby navigation.Metadata.Name
            select player.Name == navigation.Metadata.Name
                ? player.Name
                : $"{player.Name} in {navigation.Metadata.Name}",
        ];
    }

    public class Team
    {
        public int Id { get; set; }
        public List<Player> Members { get; set; } = [];
        public List<Player> Captains { get; set; } = [];
        public List<Player> Fans { get; set; } = [];
        public List<Player> Watchers { get; set; } = [];
    }

    public class Mascot
    {
        public int Id { get; set; }
    }

    public class Ant : Mascot
    {
        public Team? Team { get; set; }
    }

    public class Cat : Mascot
    {
        public Team? Team { get; set; }
    }

    public class Dog : Mascot
    {
        public Team? Team { get; set; }
    }

    public class Player
    {
        public int Id { get; set; }
        public string Name { get; set; }
    }
}
