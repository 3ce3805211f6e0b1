using System.Data.Common;
using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>A migration is checked for what it has when it runs, and works without the library.</summary>
public class EditedTests
{
    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script, Way.IdempotentScript)]
    public void A_stop_gives_the_line_that_accepts_the_object(Engine engine, Way way)
    {
        using var app = new BloggingApp(engine, Reader(engine));

        var line = Regex.Match(app.Stop(way), @"migrationBuilder\.AcceptDependents\(.*?\);").Value;
        app.Project.Paste("Adopt", line);
        app.Up(way);

        Assert.Equal("""migrationBuilder.AcceptDependents("mine");""", line);
        Assert.Equal(["Hacksaws"], app.Db.Query("SELECT title FROM post"));
    }

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script)]
    public void The_users_own_SQL_keeps_its_place(Engine engine, Way way)
    {
        using var app = new BloggingApp(engine, Reader(engine));
        var drop = engine == Engine.PostgreSql ? "DROP FUNCTION mine;" : "DROP VIEW mine;";

        app.Project.Paste(
            "Adopt",
            $"""migrationBuilder.Sql("{drop}");""",
            """migrationBuilder.Sql("CREATE VIEW mine AS SELECT tag_id FROM tag;");"""
        );
        app.Up(way);

        Assert.Equal(["1"], app.Db.Query("SELECT tag_id FROM mine"));
    }

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script)]
    public void A_rename_that_is_deleted_is_not_checked_and_one_that_is_added_is(Engine engine, Way way)
    {
        using var app = new BloggingApp(engine, Reader(engine), style => style.Only(Convention.KeyNames));
        app.Stop(way);

        app.Project.Edit(
            "Adopt",
            code => Regex.Replace(code, @"migrationBuilder.RenameColumn\(\s+name: ""Id"",\s+table: ""Tags"",[^;]*;", "")
        );
        app.Project.Paste("Adopt", "", """migrationBuilder.RenameColumn("Gone", "Blogs", "gone");""");
        var message = app.Stop(way);
        app.Project.Edit("Adopt", code => code.Replace("\"Gone\"", "\"DisplayName\""));
        app.Up(way);

        Assert.Contains("column Blogs.Gone", message);
        Assert.DoesNotContain("mine", message);
        Assert.Equal(["1|Tools"], app.Db.Query("""SELECT "Id", gone FROM "Tags", "Blogs" """));
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql)]
    [OnMariaDbAndMySql]
    public void A_constraints_new_name_can_be_edited(Engine engine)
    {
        using var app = new BloggingApp(engine);

        app.Project.Edit("Adopt", code => code.Replace("fk_post_blog_blog_id", "post_blog"));
        app.Up();

        Assert.Contains("post_blog", app.Db.Schema.ConstraintNames("post"));
    }

    [SkippableFact]
    public void A_table_whose_operations_are_deleted_is_not_locked()
    {
        using var app = new BloggingApp(
            Engine.PostgreSql,
            style: style => style.Only(Convention.AuditColumns).LockTimeout(total: TimeSpan.FromMilliseconds(200))
        );
        using var holder = app.Db.Open();
        using var command = holder.CreateCommand();
        command.CommandText = """BEGIN; SELECT * FROM "Tags" """;
        command.ExecuteNonQuery();
        Assert.Contains("Time ran out", app.Stop());

        app.Project.Edit(
            "Adopt",
            code =>
                Regex.Replace(
                    code,
                    @"migrationBuilder.AddColumn<\w+>\(\s+name: ""\w+"",\s+table: ""Tags"",.*?""\);",
                    "",
                    RegexOptions.Singleline
                )
        );
        app.Up();

        Assert.Contains("created", app.Db.Schema.Columns("Posts"));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Without_the_package_a_migration_gives_the_same_tables_columns_and_keys(Engine engine)
    {
        using TestDatabase db = new(engine),
            bare = new(engine);
        var (app, without) = (new Project(db), new Project(bare).Plain(Blogging.WithReaders));
        app.Plain(Blogging.WithReaders).Add("Legacy");
        app.Styled(Blogging.WithReaders).Add("Adopt");
        app.Files.Where(file => file.Key != "Snapshot")
            .ToList()
            .ForEach(file => without.Files.Add(file.Key, file.Value));

        // PostgreSQL's own names for sequences and NOT NULL constraints are the library's doing.
        static string[] Describe(TestDatabase database) =>
            [
                .. database
                    .Schema.ToString()
                    .Split('\n')
                    .Where(line => !line.Contains(" not null "))
                    .Select(line => Regex.Replace(line, @" public\.\S+", ""))
                    .Order(),
            ];

        foreach (var target in (string[])["Adopt", "Legacy"])
        {
            app.Apply(target: target);
            without.Apply(target: target);
            Assert.Equal(Describe(db), Describe(bare));
        }

        Assert.DoesNotContain("using EFCore", app.Files["Adopt"]);
    }

    [Theory]
    [InlineData("PostgreSql", "Title")]
    [InlineData("PostgreSql", "BlogId")]
    [InlineData("SqlServer", "BlogId")]
    [InlineData("MariaDb", "BlogId")]
    public void An_everyday_rename_that_was_scaffolded_for_another_database_runs_on_SQLite(
        string provider,
        string property
    )
    {
        void Renamed(ModelBuilder model)
        {
            Blogging.Model(model);
            model.Entity<Blogging.Post>().Property(property).HasColumnName("other");
        }

        var source = new Offline(provider);
        using var db = new TestDatabase();
        var other = Project.Of(source.Styled(Blogging.Model), source.Styled(Renamed));
        db.MigrateTo(db.Styled(Blogging.Model));
        db.Project.Edit(db.AddMigration(db.Styled(Renamed)), _ => other.Files["Adopt"]);

        db.Project.Apply();

        Assert.Contains("other", db.Schema.Columns("post"));
    }

    [Theory]
    [InlineData("\"KeyConventions:Check\", 1", "\"KeyConventions:Check\", 2", "Upgrade the package")]
    [InlineData("new[] { \"blog_id\" }", "7", "'KeyConventions:Index' must be a String[]")]
    public void An_annotation_that_cannot_be_read_is_an_error_that_says_so(string from, string to, string message)
    {
        using var app = new BloggingApp(Engine.Sqlite);

        app.Project.Edit("Adopt", code => code.Replace(from, to));

        Assert.Contains(message, Assert.Throws<InvalidOperationException>(() => app.Up()).Message);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public async Task With_a_connection_a_stop_has_the_whole_report(Engine engine)
    {
        var names = Enumerable.Range(10, 40).Select(i => $"report_number_{i}").ToList();
        using var app = new BloggingApp(
            engine,
            string.Concat(names.Select(name => Reader(engine).Replace("mine", name)))
        );
        using var context = app.Project.Open();

        var error = await Assert.ThrowsAnyAsync<DbException>(() => context.Database.MigrateAsync());

        Assert.StartsWith("Nothing was changed. The migration would break", error.Message);
        Assert.All(names, name => Assert.Contains($"\"{name}\"", error.Message));
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, "RENAME CONSTRAINT", "VALIDATE CONSTRAINT")]
    [InlineData(Engine.OracleMySql, "RENAME COLUMN", "CHANGE")]
    public void A_statement_that_is_edited_past_recognition_stops_the_migration(Engine engine, string from, string to)
    {
        using var app = new BloggingApp(engine);
        app.Project.Edit("Adopt", code => code.Replace(from, to));

        Assert.Matches(
            $"{to}.*cannot be checked. Nothing was changed",
            Assert.Throws<InvalidOperationException>(() => app.Up()).Message
        );
        Assert.Contains("Posts", app.Db.Schema.Tables);
    }

    private static string Reader(Engine engine) =>
        engine == Engine.PostgreSql
            ? """CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS 'SELECT "Id" FROM "Tags"';"""
            : """CREATE VIEW mine AS SELECT "Id" FROM "Tags";""";
}
