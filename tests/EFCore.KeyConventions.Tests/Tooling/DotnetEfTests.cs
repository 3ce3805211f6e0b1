using System.IO.Compression;
using System.Text.RegularExpressions;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Tests;

[Collection(nameof(LocalFeed))]
public class DotnetEfTests(LocalFeed feed)
{
    [Fact]
    public void The_package_has_its_readme_docs_symbols_licence_and_range()
    {
        using var package = ZipFile.OpenRead(
            Path.Combine(feed.Root, "feed", $"EFCore.KeyConventions.{LocalFeed.Version}.nupkg")
        );
        using var manifest = new StreamReader(package.GetEntry("EFCore.KeyConventions.nuspec").Open());

        Assert.Subset(
            package.Entries.Select(entry => entry.FullName).ToHashSet(),
            new HashSet<string> { "README.md", "LICENSE", "lib/net10.0/EFCore.KeyConventions.xml" }
        );
        Assert.Equal(
            [
                "id=\"Humanizer.Core\" version=\"2.14.1\"",
                "id=\"Microsoft.EntityFrameworkCore.Relational\" version=\"[10.0.0, 11.0.0)\"",
            ],
            manifest.ReadToEnd().Split("<dependency ").Skip(1).Select(dependency => dependency.Split(" exclude")[0])
        );
        Assert.Single(Directory.GetFiles(Path.Combine(feed.Root, "feed"), "*.snupkg"));
    }

    [SkippableTheory]
    [InlineData("2.14.1", "10.0.0")]
    [InlineData("3.0.10", null)]
    public void The_sample_installed_from_the_package_scaffolds_its_checked_in_migration_and_then_an_empty_one(
        string humanizer,
        string? ef
    )
    {
        LongRun.Only();

        using var db = new TestDatabase();
        var app = new ScratchApp(feed, [.. ScratchApp.Sqlite(ef), $"Humanizer.Core@{humanizer}"]);
        Array.ForEach(["Model.cs", "Tracker.cs"], file =>
            app.Write(file, File.ReadAllText(Repository.PathTo($"samples/BugTracker/{file}")))
        );
        app.Write(
            "Awkward.cs",
            """
            using Microsoft.EntityFrameworkCore;
            public record Taxes(int Id); public record Drives(int Id); public record Quota(int Id); public record Bonus(int Id); public record Cafes(int Id);
            public class Awkward : DbContext
            {
                protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite("Data Source=:memory:").UseKeyConventions();
                protected override void OnModelCreating(ModelBuilder model) => _ = (model.Entity<Taxes>(), model.Entity<Drives>(), model.Entity<Quota>(), model.Entity<Bonus>(), model.Entity<Cafes>());
            }
            """
        );
        app.Write(
            "Program.cs",
            """
            using Microsoft.EntityFrameworkCore;
            using var own = new Awkward();
            own.Database.OpenConnection();
            own.Database.EnsureCreated();
            own.Add(new Taxes(1));
            own.SaveChanges();
            Console.Write(IsLoaded());
            var model = new Humanized().Model;
            Console.Write($" {model.FindEntityType(typeof(Taxes))!.GetTableName()} {model.FindEntityType(typeof(Quota))!.GetTableName()} {IsLoaded()}");
            static bool IsLoaded() => AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.GetName().Name == "Humanizer");
            class Humanized : Awkward
            {
                protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite()
                    .UseKeyConventions(style => style.Inflector<EFCore.KeyConventions.HumanizerInflector>().Uncountable("quota"));
            }
            """
        );
        static string Body(string migration) =>
            migration[migration.IndexOf("void Up", StringComparison.Ordinal)..].ReplaceLineEndings();

        var first = app.AddMigration("Initial", "--context", "Tracker");
        var second = app.AddMigration("Second", "--context", "Tracker");
        app.Ef("database", "update", "--no-build", "--context", "Tracker", "--connection", db.ConnectionString);
        db.Execute(
            app.Ef("dbcontext", "script", "--no-build", "--context", "Awkward").Split("CREATE TABLE", 2)
                is [_, var script]
                ? "CREATE TABLE" + script
                : ""
        );

        Assert.Equal(
            Body(
                File.ReadAllText(
                    Directory.GetFiles(Repository.PathTo("samples/BugTracker/Migrations"), "*_Initial.cs").Single()
                )
            ),
            Body(first)
        );
        Assert.DoesNotContain("migrationBuilder.", second);
        Assert.Equal(
            ["bonus", "bug", "bug_label", "cafe", "drive", "label", "person", "project", "quota", "tax"],
            db.Schema.Tables
        );
        Assert.Equal("False taxis quota True", app.Run("dotnet", ["run", "--no-build"]).Trim());
    }

    [SkippableFact]
    public void Chinook_is_scaffolded_baselined_and_adopted_with_every_row_unchanged()
    {
        var data = Environment.GetEnvironmentVariable("KEYCONVENTIONS_CHINOOK");
        Skip.If(string.IsNullOrEmpty(data), "No Chinook database: set KEYCONVENTIONS_CHINOOK to its folder.");
        using var db = new TestDatabase();
        File.WriteAllBytes(db.FilePath, File.ReadAllBytes(Path.Combine(data, "chinook.sqlite")));
        List<string> AllRows() =>
            [
                .. db
                    .Schema.Tables.SelectMany(table => db.Query($"SELECT '{Words.Fold(table)}', * FROM \"{table}\""))
                    .Order(StringComparer.Ordinal),
            ];
        var rows = AllRows();
        var app = new ScratchApp(feed, ScratchApp.Sqlite());
        void Configure(string style) =>
            app.Write(
                "Style.cs",
                $$"""
                using EFCore.KeyConventions;
                using Microsoft.EntityFrameworkCore;
                namespace App;
                public partial class Chinook
                {
                    public Chinook() { }
                    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite(@"{{db.ConnectionString}}"){{style}};
                }
                """
            );
        string[] NameFindings() =>
            [
                .. Regex
                    .Matches(
                        Dotnet.Run(app.Root, "bin/Debug/net10.0/App.dll"),
                        @"\b(foreign-key-name|key-name|table-number|name-case)\b"
                    )
                    .Select(match => match.Groups[1].Value)
                    .Distinct()
                    .Order(),
            ];

        app.Ef(
            "dbcontext",
            "scaffold",
            db.ConnectionString,
            "Microsoft.EntityFrameworkCore.Sqlite",
            "--context",
            "Chinook",
            "--no-onconfiguring"
        );
        app.Write(
            "Program.cs",
            "System.Console.Write(Microsoft.EntityFrameworkCore.KeyConventionsExtensions.CheckKeyConventions(new "
                + "App.Chinook()));"
        );
        Configure("");
        var baseline = app.AddMigration("Baseline");
        File.WriteAllText(
            app.MigrationFile("Baseline"),
            Regex.Replace(baseline, @"(void Up\([^)]*\)\s*\{)", "$1 return;")
        );
        Assert.Equal(["foreign-key-name", "key-name", "name-case"], NameFindings());

        Configure(".UseKeyConventions(style => style.Without(Convention.AuditColumns).OverrideExplicitNames())");
        Assert.DoesNotContain("EFCore.KeyConventions", app.AddMigration("Adopt"));
        app.Ef("database", "update");

        var schema = db.Schema;
        Assert.Equal(
            File.ReadLines(Path.Combine(data, "expected-names.tsv")).Skip(1).Order(),
            schema.Tables.SelectMany(table => schema.Columns(table).Select(column => $"{table}\t{column}")).Order()
        );
        Assert.Equal(15_607, rows.Count);
        Assert.Equal(rows, AllRows());
        Assert.Empty(db.Query("PRAGMA foreign_key_check"));
        Assert.Empty(NameFindings());
        app.Ef("migrations", "has-pending-model-changes", "--no-build");
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Adoption_survives_a_kill_and_works_from_an_idempotent_script_and_from_a_bundle(Engine engine)
    {
        LongRun.Only();
        using var db = new TestDatabase(engine);
        var (package, provider) = engine switch
        {
            Engine.Sqlite => ([], "UseSqlite(connection)"),
            Engine.PostgreSql => (["Npgsql.EntityFrameworkCore.PostgreSQL@10.0.3"], "UseNpgsql(connection)"),
            _ => (
                (string[])["Microting.EntityFrameworkCore.MySql@10.0.11"],
                $"UseMySql(connection, ServerVersion.Parse(\"{db.ServerVersion}\"))"
            ),
        };
        var app = new ScratchApp(feed, [.. ScratchApp.Sqlite(), .. package]);
        app.Write("Model.cs", File.ReadAllText(Repository.PathTo("samples/LegacyShop/Model.cs")));
        void Configure(string style) =>
            app.Write(
                "Program.cs",
                $$"""
                using EFCore.KeyConventions;
                using LegacyShop;
                using Microsoft.EntityFrameworkCore;
                new Shop { KillsAt = args[0] }.Database.Migrate();
                public class Shop : DbContext
                {
                    const string connection = @"{{db.ConnectionString}}";
                    public string KillsAt = "no such command";
                    protected override void OnModelCreating(ModelBuilder model) => model.Entity<Product>().HasMany(product => product.Categories).WithMany().UsingEntity<ProductCategory>();
                    protected override void OnConfiguring(DbContextOptionsBuilder options)
                        => options.{{provider}}{{style}}.LogTo(text => { if (text.Contains(KillsAt)) System.Diagnostics.Process.GetCurrentProcess().Kill(); });
                }
                """
            );
        void AssertAdopted() =>
            Assert.Equal(
                ["Saw|Saws|1"],
                db.Query(
                    "SELECT product.display_name, category.display_name, parent_category_id FROM product JOIN "
                        + "product_category USING (product_id) JOIN category USING (category_id)"
                )
            );

        Configure("");
        app.AddMigration("Legacy");
        Configure(
            ".UseKeyConventions(style => "
                + $"style{(engine.IsMySqlFamily() ? "" : ".Audit(audit => audit.Triggers())")}.Case(NameCase.Snake))"
        );
        app.AddMigration("Adopt");
        app.Ef("database", "update", "Legacy");
        db.Execute(
            """
            INSERT INTO "Category" ("DisplayName", "CategoryId") VALUES ('Tools', NULL), ('Saws', 1);
            INSERT INTO "Product" ("DisplayName") VALUES ('Saw'); INSERT INTO "ProductCategory" ("ProductId", "CategoryId") VALUES (1, 2);
            """
        );
        var legacy = db.Schema.ToString();

        // MariaDB has no transactions for schema changes.
        if (!engine.IsMySqlFamily())
        {
            app.Run("dotnet", ["bin/Debug/net10.0/App.dll", "CREATE TRIGGER"], succeeds: false);
            Assert.Equal(legacy, db.Schema.ToString());
        }

        if (engine == Engine.Sqlite)
        {
            // After any killed migration, EF's own lock is left behind.
            Assert.Single(db.Query("DELETE FROM __EFMigrationsLock RETURNING Id"));
            app.Ef("migrations", "bundle", "--output", "bundle.exe");
            app.Run(Path.Combine(app.Root, "bundle.exe"), []);
            AssertAdopted();
            app.Run(Path.Combine(app.Root, "bundle.exe"), ["Legacy"]);
        }
        else
        {
            app.Ef("migrations", "script", "--idempotent", "--no-build", "--output", "script.sql");

            db.RunScript(app.Read("script.sql"));
            db.RunScript(app.Read("script.sql"));
            AssertAdopted();
            app.Ef("database", "update", "Legacy", "--no-build");
        }

        Assert.Equal(legacy, db.Schema.ToString());
    }
}
