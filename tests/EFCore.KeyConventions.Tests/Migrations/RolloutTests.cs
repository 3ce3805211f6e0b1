using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

public class RolloutTests
{
    private static readonly Action<StyleBuilder> Names = style =>
        style.Without(Convention.JoinTables | Convention.AuditColumns);

    [Fact]
    public void The_old_and_new_names_are_listed()
    {
        static void Model(ModelBuilder model) => model.Link("Post", "Tag").ToTable("links|all");
        var source = new Offline();

        var changes = source
            .Plain(Model)
            .CompareNames(source.With(Convention.KeyNames | Convention.JoinTables | Convention.TableNames, Model));

        Assert.StartsWith(
            """
            | Old table | Old column | New table | New column |
            | --- | --- | --- | --- |
            | Post |  | post |  |
            | Post | Id | post | post_id |
            | Tag |  | tag |  |
            | Tag | Id | tag | tag_id |
            | links\|all | Id | links\|all |  |
            | links\|all | PostId | links\|all | post_id |
            | links\|all | TagId | links\|all | tag_id |

            """,
            changes.ToMarkdown()
        );
        Assert.Equal(new NameChange("Post", "Id", "post", "post_id"), changes.Names[1]);
    }

    [SkippableFact]
    public void The_listed_keys_indexes_and_sequences_are_those_that_the_migration_changes()
    {
        static void Model(ModelBuilder model)
        {
            model.HasSequence("TicketNumbers");
            _ = (model.Link("Post", "Tag"), model.Bag("Tag", "Code").HasAlternateKey("Code"));
            var post = model.Bag("Post", "Rank").ToTable(table => table.HasCheckConstraint("Positive", "\"Rank\" > 0"));
            _ = (post.HasIndex("Rank"), post.HasIndex(["Rank"], "Ranked").IsUnique());
        }
        using var db = new TestDatabase(Engine.PostgreSql);
        using TestContext plain = db.MigrateTo(db.Plain(Model)),
            styled = db.Styled(Model, style => style.OverrideExplicitNames());
        var before = InCatalog();

        db.MigrateTo(styled);

        var table = plain.CompareNames(styled).ToMarkdown().Split("\n\n")[1];
        var rows = table
            .TrimEnd()
            .Split('\n')
            .Skip(2)
            .Select(row => row.Split('|', StringSplitOptions.TrimEntries))
            .ToList();
        Assert.Equal(before.Except(InCatalog()), rows.Select(row => row[3]).Except([""]).Order(StringComparer.Ordinal));
        Assert.Equal(InCatalog().Except(before), rows.Select(row => row[4]).Except([""]).Order(StringComparer.Ordinal));
        Assert.Contains("| index | post | IX_Post_Rank | ix_post_rank |", table);
        Assert.Contains("| sequence | post | Post_Id_seq | post_post_id_seq |", table);

        List<string> InCatalog() =>
            db.Query(
                "SELECT relname FROM pg_class WHERE relkind IN ('i', 'S') AND relnamespace = 'public'::regnamespace "
                    + "UNION SELECT conname FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1"
            );
    }

    [Fact]
    public void New_columns_are_listed_too()
    {
        static void Model(ModelBuilder model) => model.Bag("t");
        var source = new Offline();
        var audited = source.With(Convention.AuditColumns, Model, style =>
            style.Audit(audit => audit.Without(AuditColumn.CreatedBy | AuditColumn.UpdatedBy))
        );

        Assert.Equal(
            [new NameChange("t", null, "t", "created"), new NameChange("t", null, "t", "updated")],
            source.Plain(Model).CompareNames(audited).Names
        );
    }

    [Theory]
    [InlineData("PostgreSql", "Blog, Tags", "note, page")]
    [InlineData("MariaDb", "Blog, Tags", "page")]
    [InlineData("SqlServer", "Tags", "page")]
    public void A_view_is_needed_only_where_the_database_tells_the_names_apart(
        string provider,
        string views,
        string problems
    )
    {
        static Action<ModelBuilder> Model(bool renamed) =>
            model =>
            {
                _ = (
                    model.Bag("same"),
                    model.Bag("Tags").ToTable(renamed ? "tag" : "Tags"),
                    model.Bag("Blog").ToTable(renamed ? "blog" : "Blog")
                );
                model.Bag("note", "Size").Property("Size").HasColumnName(renamed ? "size" : "Size");
                model.Bag("page", "Size").Property("Size").HasColumnName(renamed ? "length" : "Size");
            };
        var source = new Offline(provider);

        var script = source
            .Plain(Model(renamed: false))
            .CompareNames(source.Plain(Model(renamed: true)))
            .OldNameViews();

        Assert.Equal(
            views.Split(", "),
            Regex.Matches(script.DropSql, @"EXISTS \W?(\w+)").Select(match => match.Groups[1].Value)
        );
        Assert.Equal(problems.Split(", "), script.Problems.Select(problem => problem.Split('\'')[1]));
    }

    [Theory]
    [InlineData(null, "CREATE VIEW here.t AS SELECT \"Id\" AS \"Id\" FROM there.t;\n")]
    [InlineData("views", "CREATE VIEW views.t AS SELECT \"Id\" AS \"Id\" FROM there.t;\n")]
    public void A_view_goes_in_the_given_schema_or_else_in_the_one_that_the_code_expects(string? schema, string sql)
    {
        var source = new Offline("PostgreSql");

        var changes = source
            .Plain(model => model.HasDefaultSchema("here").Bag("t"))
            .CompareNames(source.Plain(model => model.HasDefaultSchema("there").Bag("t")));

        Assert.Equal(sql, changes.OldNameViews(schema).CreateSql);
    }

    [SkippableFact]
    public void Old_code_reads_and_writes_through_views_while_new_code_uses_the_tables()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var old = db.MigrateTo(new Kitchen(db.PlainOptions().Options));
        using var current = db.MigrateTo(new Kitchen(db.Options(style => style.Without(Convention.JoinTables))));
        var views = old.CompareNames(current).OldNameViews();

        db.Execute(views.CreateSql);
        old.Fill();
        current.Recipes.Single().Minutes = 50;
        current.SaveChanges();
        old.Recipes.Single().Author = old.Chefs.Single(chef => chef.FullName == "Ann");
        old.Remove(old.Labels.First());
        old.SaveChanges();

        Assert.Empty(views.Problems);
        Assert.Equal(50, old.Recipes.Single().Minutes);
        Assert.Equal(["Ann 1"], current.Recipes.Select(recipe => recipe.Author.FullName + " " + recipe.Labels.Count));
        db.Execute(views.DropSql);
        Assert.Empty(db.Query("SELECT 1 FROM pg_views WHERE schemaname = 'public'"));
    }

    // A server that ignores case has no room for a view beside a table whose name changes only in that.
    [SkippableTheory]
    [OnEveryEngine]
    [InlineData(Engine.OracleMySql)]
    [InlineData(Engine.PostgreSql18)]
    public void New_code_reads_through_views_before_the_migration(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var old = db.MigrateTo(new Kitchen(db.PlainOptions().Options)).Fill();
        using var next = new Kitchen(db.Options(Names));
        var views = old.CompareNames(next).NewNameViews();

        db.Execute(views.CreateSql);

        Assert.Equal(["Bo 2"], next.Recipes.Select(recipe => recipe.Author.FullName + " " + recipe.Ingredients.Count));
        db.Execute(views.DropSql);
        Assert.Single(db.MigrateTo(next).Recipes);
    }

    [SkippableFact]
    public void A_view_that_cannot_have_its_name_or_a_column_is_reported_and_a_schema_makes_room()
    {
        static void Model(ModelBuilder model) => model.Link("Post", "Tag");
        using var db = new TestDatabase(Engine.PostgreSql);
        using var current = db.Create(db.With(Convention.KeyNames | Convention.JoinTables, Model));
        var changes = db.Plain(Model).CompareNames(current);

        Assert.Contains(
            "-- The view 'Post' cannot have its name, because the table 'Post' has it.",
            changes.OldNameViews().CreateSql
        );
        Assert.Contains("has no column 'Id'", Assert.Single(changes.OldNameViews("old").Problems));
        db.Execute("CREATE SCHEMA old;" + changes.OldNameViews("old").CreateSql);
        Assert.Equal(["1"], db.Query("""INSERT INTO old."Post" DEFAULT VALUES RETURNING "Id" """));
    }

    [Fact]
    public void SQL_Servers_views_parse_and_impossible_requests_are_refused()
    {
        var (server, sqlite) = (new Offline("SqlServer"), new Offline());
        var views = new Kitchen(server.PlainOptions().Options)
            .CompareNames(new Kitchen(server.Options(Names)))
            .OldNameViews("old");

        TransactSql.AssertParses(views.CreateSql + views.DropSql);
        Assert.Contains("EXEC(N'CREATE VIEW [old].[Recipes] AS SELECT [recipe_id] AS [Id],", views.CreateSql);
        Assert.Contains(
            "no schemas",
            Assert
                .Throws<ArgumentException>(() =>
                    sqlite.Plain(_ => { }).CompareNames(sqlite.Plain(_ => { })).OldNameViews("old")
                )
                .Message
        );
        Assert.Contains(
            "same relational provider",
            Assert.Throws<ArgumentException>(() => sqlite.Plain(_ => { }).CompareNames(server.Plain(_ => { }))).Message
        );
    }
}
