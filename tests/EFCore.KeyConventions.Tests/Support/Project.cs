using System.Reflection;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Design;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests;

/// <summary>An app's folder of migrations, which EF's own migrator applies and scripts.</summary>
public sealed class Project(ContextSource source)
{
    private const string Snapshot = "Snapshot";

    private Assembly _compiled;
    private (Action<ModelBuilder> Model, Func<DbContextOptionsBuilder, DbContextOptionsBuilder> Use) _app;

    /// <summary>The C# of each migration, its designer file and the snapshot, by name.</summary>
    public Dictionary<string, string> Files { get; } = [];

    /// <summary>Gives the app a model, without the library.</summary>
    public Project Plain(Action<ModelBuilder> model)
    {
        _app = (model, options => options);
        return this;
    }

    public Project Styled(Action<ModelBuilder> model, Action<StyleBuilder>? style = null)
    {
        _app = (model, options => options.UseKeyConventions(style));
        return this;
    }

    public TestContext Open()
    {
        var options = _app.Use(source.PlainOptions());
        if (Files.Count > 0)
        {
            _compiled ??= Compiler.Compile(Files.Values);
            dynamic provider = RelationalOptionsExtension.Extract(options.Options).WithMigrationsAssembly(_compiled);
            ((IDbContextOptionsBuilderInfrastructure)options).AddOrUpdateExtension(provider);
        }

        return new TestContext(options.Options, _app.Model);
    }

    /// <summary>Does what <c>dotnet ef migrations add</c> does, and gives the migration's C#.</summary>
    public string Add(string name)
    {
        using var context = Open();
        using var services = context.DesignServices();
        var code = services.GetRequiredService<IMigrationsCodeGenerator>();
        var differ = context.GetService<IMigrationsModelDiffer>();
        var snapshot = Files.Count == 0 ? null : context.GetService<IMigrationsAssembly>().ModelSnapshot.Model;
        var before = snapshot is null
            ? null
            : context.GetService<IModelRuntimeInitializer>().Initialize(snapshot).GetRelationalModel();
        var model = context.DesignModel();
        var up = differ.GetDifferences(before, model.GetRelationalModel());
        var down = differ.GetDifferences(model.GetRelationalModel(), before);

        var id = $"203001010000{Files.Count:00}_{name}";
        Files[name] = code.GenerateMigration("App", name, up, down);
        Files[name + ".Designer"] = code.GenerateMetadata("App", typeof(TestContext), name, id, model);
        Files[Snapshot] = code.GenerateSnapshot("App", typeof(TestContext), Snapshot, model);
        _compiled = null;
        return Files[name];
    }

    public void Edit(string name, Func<string, string> edit)
    {
        Files[name] = edit(Files[name]);
        _compiled = null;
    }

    /// <summary>Puts lines at the start and at the end of a migration's <c>Up</c> or <c>Down</c>.</summary>
    public void Paste(string name, string start, string end = "", string method = "Up") =>
        Edit(
            name,
            code =>
            {
                code = code.ReplaceLineEndings("\n");
                var first = code.IndexOf('{', code.IndexOf($"void {method}(", StringComparison.Ordinal)) + 1;
                var last = code.IndexOf("\n        }\n", first, StringComparison.Ordinal);
                return $"{code[..first]}\n{start}{code[first..last]}\n{end}{code[last..]}";
            }
        );

    public void Migrate(string? target = null)
    {
        using var context = Open();
        context.GetService<IMigrator>().Migrate(target);
    }

    public string Script(string? from, string? to = null, bool isIdempotent = false)
    {
        using var context = Open();
        var options = isIdempotent ? MigrationsSqlGenerationOptions.Idempotent : MigrationsSqlGenerationOptions.Default;
        var script = context.GetService<IMigrator>().GenerateScript(from, to, options).ReplaceLineEndings("\n");
        Grammars.AssertParses(context, script);
        return script;
    }
}
