namespace EFCore.KeyConventions.Tests;

/// <summary>The guides from top to bottom, with the real <c>dotnet ef</c> and the packed package.</summary>
[Collection(nameof(LocalFeed))]
public class JourneyTests(LocalFeed feed)
{
    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void An_app_adopts_with_old_names_goes_on_cleans_up_and_goes_back(Engine engine)
    {
        LongRun.Only();
        using var db = new TestDatabase(engine);
        var isPostgreSql = engine == Engine.PostgreSql;
        var app = new ScratchApp(feed, [.. ScratchApp.Sqlite(), "Npgsql.EntityFrameworkCore.PostgreSQL@10.0.3"]);
        void Write(string style, string more = "") =>
            app.Write("Program.cs", $$"""
                using EFCore.KeyConventions;
                using Microsoft.EntityFrameworkCore;

                using var db = new Blogging();
                if (args is [var title]) { db.Add(new Post { Title = title, BlogId = 1 }); db.SaveChanges(); }
                Console.Write(string.Join(' ', db.Posts.OrderBy(post => post.Id).Select(post => post.Title)));

                public class Blog { public int Id { get; set; } public List<Post> Posts { get; } = []; }
                public class Post { public int Id { get; set; } public int BlogId { get; set; } public string Title { get; set; } = ""; {{more}} }
                public class Blogging : DbContext
                {
                    public DbSet<Blog> Blogs => Set<Blog>();
                    public DbSet<Post> Posts => Set<Post>();
                    protected override void OnConfiguring(DbContextOptionsBuilder options) =>
                        options.{{(isPostgreSql ? "UseNpgsql" : "UseSqlite")}}(@"{{db.ConnectionString}}"){{style}};
                }
                """);
        string Run(string folder, params string[] arguments) => app.Run("dotnet", [$"{folder}/App.dll", .. arguments]).Trim();
        const string Build = "bin/Debug/net10.0";
        const string Likes = "public int? Likes { get; set; }";
        var serving = $".UseKeyConventions(style => style.ServeOldNames(){(isPostgreSql ? ".OneTableAtATime()" : "")})";

        // The legacy app, of which one build stays in use.
        Write("");
        app.AddMigration("Legacy");
        app.Ef("database", "update");
        db.Execute("""INSERT INTO "Blogs" VALUES (1)""");
        Run(Build, "first");
        var oldBuild = Path.Combine(feed.Root, db.Name);
        Directory.Move(Path.Combine(app.Root, Build), oldBuild);
        var legacy = db.Schema.ToString();

        // It adopts the style, and the old build goes on working. SQLite's views only read.
        Write(serving);
        Assert.DoesNotContain("CreateTable", app.AddMigration("Adopt"));
        app.Ef("database", "update");
        Run(Build, "new");
        Run(isPostgreSql ? oldBuild : Build, "old");
        Assert.Equal("first new old", Run(oldBuild));

        // An ordinary migration is added, removed and added again.
        Write(serving, Likes);
        var ordinary = app.AddMigration("Likes");
        app.Ef("migrations", "remove");
        Assert.Equal(ordinary, app.AddMigration("Likes"));
        Assert.DoesNotContain("Rename", ordinary);

        // A report on an old name stops the clean-up, until the lines in the message are pasted.
        app.Ef("database", "update");
        var report = isPostgreSql ? "SELECT report()" : "SELECT n FROM report";
        db.Execute(isPostgreSql
            ? """CREATE FUNCTION report() RETURNS int LANGUAGE sql AS 'SELECT max("Id") FROM "Posts"'"""
            : """CREATE VIEW report AS SELECT max("Id") AS n FROM "Posts" """);
        Write(".UseKeyConventions()", Likes);
        var cleanUp = app.AddMigration("CleanUp");
        var stop = app.Run("dotnet", ["ef", "database", "update"], succeeds: false).ReplaceLineEndings("\n");
        File.WriteAllText(app.MigrationFile("CleanUp"), Project.Mended(cleanUp, stop[stop.LastIndexOf("// At the start of Up", StringComparison.Ordinal)..]));
        app.Ef("migrations", "bundle", "--output", "bundle.exe");
        app.Run(Path.Combine(app.Root, "bundle.exe"), []);
        Assert.Equal(["3"], db.Query(report));
        app.Run("dotnet", [$"{oldBuild}/App.dll"], succeeds: false);

        // The bundle takes it all back, with every row.
        app.Run(Path.Combine(app.Root, "bundle.exe"), ["Likes"]);
        Assert.Equal(["3"], db.Query(report));
        db.Execute(isPostgreSql ? "DROP FUNCTION report" : "DROP VIEW report");
        app.Run(Path.Combine(app.Root, "bundle.exe"), ["Legacy"]);
        Assert.Equal(legacy, db.Schema.ToString());
        Assert.Equal("first new old", Run(oldBuild));
    }
}
