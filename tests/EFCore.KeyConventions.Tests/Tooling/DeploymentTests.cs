namespace EFCore.KeyConventions.Tests;

/// <summary>Ways to build and start an app that only a process of its own can show.</summary>
[Collection(nameof(LocalFeed))]
public class DeploymentTests(LocalFeed feed)
{
    private const string Model = """
        using Microsoft.EntityFrameworkCore;
        public class Note { public int Id { get; set; } public string? Text { get; set; } }
        public class Notebook : DbContext
        {
            public DbSet<Note> Notes => Set<Note>();
            protected override void OnConfiguring(DbContextOptionsBuilder options) =>
                options.UseSqlite("Data Source=notes.db").UseKeyConventions(style => style.Audit(audit => audit.User(_ => "ann")));
        }
        """;

    private const string CreateTable = """
        using Microsoft.EntityFrameworkCore;
        using var context = new Notebook();
        context.Database.ExecuteSqlRaw(
            "CREATE TABLE note (note_id INTEGER PRIMARY KEY, text, created, created_by, updated, updated_by)");
        context.Add(new Note { Text = "a" });
        context.SaveChanges();

        """;

    [SkippableFact]
    public void A_trimmed_app_with_a_compiled_model_stamps_its_writes_and_the_library_has_no_trim_warning()
    {
        LongRun.Only();
        var app = new ScratchApp(feed, ScratchApp.Sqlite());
        app.Write("Model.cs", Model);
        app.Write(
            "Program.cs",
            CreateTable
                + """
                context.Database.ExecuteSqlRaw("INSERT INTO note (text) VALUES ('b')");
                context.Notes.Where(note => note.Text == "b").ExecuteUpdate(set => set.SetProperty(note => note.Text, "c"));
                Console.Write(string.Join(' ', context.Notes.Select(note => note.Text + EF.Functions.UpdatedBy(note))));
                """
        );
        app.Ef("dbcontext", "optimize");

        // The design package is for dotnet-ef alone, and the trimmer would go through all of Roslyn.
        app.RemovePackage("Microsoft.EntityFrameworkCore.Design");
        string[] trimmed = ["-p:PublishTrimmed=true", "-p:TrimmerSingleWarn=false", "--use-current-runtime"];
        var log = app.Run("dotnet", ["publish", "-o", "out", .. trimmed]);

        Assert.Contains("Optimizing assemblies for size", log);
        Assert.DoesNotContain(log.Split('\n'), line => line.Contains(": EFCore.KeyConventions."));
        Assert.Equal("aann cann", app.Run(Path.Combine(app.Root, "out", "App"), []));
    }

    [SkippableFact]
    public void A_precompiled_query_reads_the_audit_functions()
    {
        LongRun.Only();
        var app = new ScratchApp(feed, ScratchApp.Sqlite());
        app.Write("Model.cs", Model);
        app.Write(
            "Program.cs",
            CreateTable
                + """
                var users = context.Notes.Where(note => EF.Functions.UpdatedBy(note) == "ann").Select(note => EF.Functions.CreatedBy(note)).ToList();
                Console.Write(users[0]);
                """
        );

        app.Ef("dbcontext", "optimize", "--precompile-queries", "--nativeaot");
        app.Run("dotnet", ["build", "-p:InterceptorsNamespaces=Microsoft.EntityFrameworkCore.GeneratedInterceptors"]);

        var generated = Directory
            .GetFiles(app.Root, "Program.EFInterceptors*.cs", SearchOption.AllDirectories)
            .Single();
        Assert.Contains("updated_by", File.ReadAllText(generated));
        Assert.Equal("ann", app.Run("dotnet", ["bin/Debug/net10.0/App.dll"]));
    }

    [SkippableFact]
    public void Under_Npgsqls_legacy_timestamps_stamps_are_read_as_UTC()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        var app = new ScratchApp(feed, "Npgsql.EntityFrameworkCore.PostgreSQL@10.0.3");
        app.Write(
            "Program.cs",
            $$"""
            using Microsoft.EntityFrameworkCore;
            Environment.SetEnvironmentVariable("TZ", "Asia/Tokyo");
            AppContext.SetSwitch("Npgsql.EnableLegacyTimestampBehavior", true);
            using var context = new Notebook();
            context.Database.EnsureCreated();
            var written = context.Add(new Note());
            context.SaveChanges();
            var stamp = written.Audit().Created;
            context.ChangeTracker.Clear();
            var read = context.Entry(context.Set<Note>().Single()).Audit();
            Console.Write($"{read.Created?.Kind} {read.Updated?.Kind} {read.Created == stamp} {read.Updated == stamp}");

            public class Note { public int Id { get; set; } public DateTime Updated { get; set; } }
            public class Notebook : DbContext
            {
                protected override void OnConfiguring(DbContextOptionsBuilder options) =>
                    options.UseNpgsql("{{db.ConnectionString}};Timezone=America/Lima").UseKeyConventions();
                protected override void OnModelCreating(ModelBuilder model) =>
                    model.Entity<Note>().Property(note => note.Updated).HasColumnType("timestamptz");
            }
            """
        );
        app.Run("dotnet", ["build"]);

        Assert.Equal("Utc Utc True True", app.Run("dotnet", ["bin/Debug/net10.0/App.dll"]));
    }
}
