using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Design.Internal;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests;

/// <summary>Compiles C# against everything that the tests reference.</summary>
public static class Compiler
{
    // Each compilation is made from one of these, which has read its references already.
    private static readonly Lazy<CSharpCompilation> WithEverything = new(() => Referencing("."));

    // The compiler looks each name up in every reference, so a migration gets only those that it can need.
    private static readonly Lazy<CSharpCompilation> ForMigrations = new(() =>
        Referencing(
            @"EntityFramework|^EFCore|^Npgsql|^NodaTime|^System\.(Private\.CoreLib|Runtime|Collections|Linq|Linq\.Expressions|Net\.Primitives)$"
        )
    );

    public static Assembly Compile(params IEnumerable<string> sources) =>
        Compile(OutputKind.DynamicallyLinkedLibrary, sources);

    public static Assembly Compile(OutputKind kind, params IEnumerable<string> sources) =>
        Compile(WithEverything.Value, kind, sources);

    public static Assembly CompileMigration(IEnumerable<string> sources) =>
        Compile(ForMigrations.Value, OutputKind.DynamicallyLinkedLibrary, sources);

    private static CSharpCompilation Referencing(string pattern) =>
        CSharpCompilation.Create(
            "App",
            references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
                .Split(Path.PathSeparator)
                .Where(path => Regex.IsMatch(Path.GetFileNameWithoutExtension(path), pattern))
                .Select(path => MetadataReference.CreateFromFile(path)),
            options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false)
        );

    private static Assembly Compile(CSharpCompilation empty, OutputKind kind, IEnumerable<string> sources)
    {
        empty.GetSpecialType(SpecialType.System_Object);
        var compilation = empty
            .WithOptions(empty.Options.WithOutputKind(kind))
            .AddSyntaxTrees(sources.Select(source => CSharpSyntaxTree.ParseText(source)));
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.True(
            result.Success,
            string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        );
        return Assembly.Load(image.ToArray());
    }

    /// <summary>The services that <c>dotnet ef</c> builds for a context.</summary>
    public static ServiceProvider DesignServices(this DbContext context, Action<string>? warn = null)
    {
#pragma warning disable EF1001 // dotnet-ef prints its warnings through this.
        var reporter = new OperationReporter(new OperationReportHandler(warningHandler: warn));
#pragma warning restore EF1001
        var services = new ServiceCollection()
            .AddEntityFrameworkDesignTimeServices(reporter)
            .AddDbContextDesignTimeServices(context);
        var provider = context
            .GetService<IDbContextOptions>()
            .Extensions.Single(extension => extension.Info.IsDatabaseProvider)
            .GetType()
            .Assembly;
        (
            (IDesignTimeServices)
                Activator.CreateInstance(
                    provider.GetType(provider.GetCustomAttribute<DesignTimeProviderServicesAttribute>().TypeName)
                )
        ).ConfigureDesignTimeServices(services);
        return services.BuildServiceProvider();
    }
}
