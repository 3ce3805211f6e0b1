using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Design;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests;

/// <summary>
/// The test rig for migrations: an app with its folder of them. EF's own scaffolder writes them from the last compiled
/// snapshot, and EF's own migrator applies or scripts them. Each command gets a new context, as in <c>dotnet ef</c>.
/// </summary>
/// <param name="source">The app's database. One that is only scripted needs none.</param>
public sealed class Project(ContextSource? source = null)
{
    private const string Snapshot = "Snapshot";

    private readonly Stack<(string Name, string? SnapshotBefore)> _added = [];
    private (DbContextOptions Options, Type Context, Func<DbContextOptions, DbContext> Create) _app;

    /// <summary>The C# of each migration, its designer file and the snapshot, by name.</summary>
    public Dictionary<string, string> Files { get; } = [];

    /// <summary>Whether the scaffolder warned of data loss when it wrote the last migration.</summary>
    public bool WarnedOfDataLoss { get; private set; }

    public bool HasPendingChanges => With(context => context.Database.HasPendingModelChanges());

    /// <summary>The names of the migrations that the history table has.</summary>
    public List<string> Applied => With(context => NamesOf(context.Database.GetAppliedMigrations()));

    /// <summary>An app with two migrations, "Legacy" and "Adopt", one for each context.</summary>
    public static Project Of(DbContext legacy, DbContext adopted)
    {
        var app = new Project();
        app.Use(legacy).Add("Legacy");
        app.Use(adopted).Add("Adopt");
        return app;
    }

    /// <summary>Whether an app whose last migration is that of one context has pending changes as another.</summary>
    public static bool HasChangesBetween(DbContext before, DbContext after)
    {
        var app = new Project();
        app.Use(before).Add("Legacy");
        return app.Use(after).HasPendingChanges;
    }

    /// <summary>Gives the app a model, without the library.</summary>
    public Project Plain(Action<ModelBuilder> model) => Use(source.PlainOptions().Options, model);

    public Project Styled(Action<ModelBuilder> model, Action<StyleBuilder>? style = null) =>
        Use(source.Options(style), model);

    /// <summary>Gives the app the class and the options of a context.</summary>
    public Project Use(DbContext context)
    {
        var options = (DbContextOptions)context.GetService<IDbContextOptions>();
        if (context is TestContext test)
        {
            return Use(options, test.BuildModel);
        }

        _app = (options, context.GetType(), own => (DbContext)Activator.CreateInstance(context.GetType(), own));
        return this;
    }

    /// <summary>A context of the app as it is now.</summary>
    public DbContext Open(Action<DbContextOptionsBuilder>? configure = null)
    {
        var options = new DbContextOptionsBuilder(_app.Options);
        dynamic provider = RelationalOptionsExtension
            .Extract(_app.Options)
            .WithMigrationsAssembly(new MigrationsFolder(Files, _app.Context));
        ((IDbContextOptionsBuilderInfrastructure)options).AddOrUpdateExtension(provider);
        configure?.Invoke(options);
        return _app.Create(options.Options);
    }

    /// <summary>Does <c>dotnet ef migrations add</c>, and gives the migration's C#.</summary>
    public string Add(string name)
    {
        using var context = Open();
        WarnedOfDataLoss = false;
        using var services = context.DesignServices(warning => WarnedOfDataLoss |= warning.Contains("loss of data"));
        var scaffolded = services
            .GetRequiredService<IMigrationsScaffolder>()
            .ScaffoldMigration(name, rootNamespace: null, subNamespace: "App");

        // EF's ids are the time in seconds, which would not keep a test's migrations in order.
        var id = $"203001010000{Files.Count:00}_{name}";
        _added.Push((name, Files.GetValueOrDefault(Snapshot)));
        Files[name] = scaffolded.MigrationCode;
        Files[name + ".Designer"] = scaffolded.MetadataCode.Replace(scaffolded.MigrationId, id);
        Files[Snapshot] = scaffolded.SnapshotCode;
        return Files[name];
    }

    /// <summary>Deletes the last migration's files, and restores the snapshot from before it.</summary>
    public void Remove()
    {
        var (name, snapshot) = _added.Pop();
        Array.ForEach([name, name + ".Designer", Snapshot], file => Files.Remove(file));
        if (snapshot is not null)
        {
            Files[Snapshot] = snapshot;
        }
    }

    public void Edit(string name, Func<string, string> edit) => Files[name] = edit(Files[name]);

    /// <summary>Puts lines at the start and at the end of a migration's <c>Up</c> or <c>Down</c>.</summary>
    public void Paste(string name, string start, string end = "", string method = "Up") =>
        Edit(name, code => Pasted(code, start, end, method));

    /// <summary>Pastes the four parts of <c>ToMigrationCode()</c> where their comments say.</summary>
    public void PasteMend(string name, string lines) => Edit(name, code => Mended(code, lines));

    /// <summary>The same for a migration's text.</summary>
    public static string Mended(string code, string lines)
    {
        var parts = Regex.Split(lines, "^// At the (?:start|end) of (?:Up|Down):\n", RegexOptions.Multiline);
        return lines == "" ? code : Pasted(Pasted(code, parts[1], parts[2], "Up"), parts[3], parts[4], "Down");
    }

    /// <summary>Takes the database to a migration, forward or back. By default that is the last.</summary>
    public void Apply(Way way = Way.Migrate, string? target = null)
    {
        if (way is Way.Script or Way.IdempotentScript)
        {
            var from = Applied.LastOrDefault();
            ((TestDatabase)source).RunScript(Script(from, target, way == Way.IdempotentScript));
            return;
        }

        using var context = Open();
        if (way == Way.MigrateAsync)
        {
            Task.Run(() => context.Database.MigrateAsync(target)).GetAwaiter().GetResult();
            return;
        }

        context.Database.Migrate(target);
    }

    /// <summary>Does <c>dotnet ef migrations script</c>. One for SQL Server must parse.</summary>
    public string Script(string? from = "Legacy", string? to = null, bool isIdempotent = false)
    {
        using var context = Open();
        var options = isIdempotent ? MigrationsSqlGenerationOptions.Idempotent : MigrationsSqlGenerationOptions.Default;
        var script = context.GetService<IMigrator>().GenerateScript(from, to, options).ReplaceLineEndings("\n");
        if (context.Database.IsSqlServer())
        {
            TransactSql.AssertParses(script);
        }

        return script;
    }

    /// <summary>The script that takes "Adopt" back.</summary>
    public string DownScript() => Script("Adopt", "Legacy");

    public ConventionReport Check(Action<CheckBuilder>? configure = null) =>
        With(context => context.CheckDatabase(configure));

    private Project Use(DbContextOptions options, Action<ModelBuilder> model)
    {
        _app = (options, typeof(TestContext), own => new TestContext(own, model));
        return this;
    }

    private T With<T>(Func<DbContext, T> read)
    {
        using var context = Open();
        return read(context);
    }

    private static List<string> NamesOf(IEnumerable<string> ids) => [.. ids.Select(id => id.Split('_', 2)[1])];

    private static string Pasted(string code, string start, string end, string method)
    {
        code = code.ReplaceLineEndings("\n");
        var first = code.IndexOf('{', code.IndexOf($"void {method}(", StringComparison.Ordinal)) + 1;
        var last = code.IndexOf("\n        }\n", first, StringComparison.Ordinal);
        return $"{code[..first]}\n{start}{code[first..last]}\n{end}{code[last..]}";
    }
}
