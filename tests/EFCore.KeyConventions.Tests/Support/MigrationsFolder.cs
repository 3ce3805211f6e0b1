using System.Collections.Concurrent;
using System.Reflection;
using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>An app's compiled migrations and snapshot.</summary>
/// <remarks>Each class is compiled by itself, so that the many tests with the same migration compile it once.</remarks>
public sealed class MigrationsFolder(Dictionary<string, string> files, Type context) : Assembly
{
    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> Compiled = new();

    private readonly List<string[]> _classes =
    [
        .. files.GroupBy(file => file.Key.Split('.')[0], file => file.Value).Select(parts => parts.ToArray()),
    ];

    public override string FullName => "App";

    public override IEnumerable<TypeInfo> DefinedTypes =>
        _classes.SelectMany(parts => Compile(parts).DefinedTypes).Select(type => new OfContext(type, context));

    public override AssemblyName GetName(bool copiedName) => new(FullName);

    private static Assembly Compile(string[] parts) =>
        Compiled
            .GetOrAdd(string.Concat(parts), _ => new(() => Compiler.CompileMigration(parts.Select(WithoutContext))))
            .Value;

    // The contexts of EF's specification fixtures are not public, so C# cannot name them.
    private static string WithoutContext(string code) => Regex.Replace(code, @"\[DbContext\(.*\)\]", "");

    private sealed class OfContext(Type type, Type context) : TypeDelegator(type)
    {
        public override object[] GetCustomAttributes(Type attributeType, bool inherit) =>
            attributeType == typeof(DbContextAttribute)
                ? new[] { new DbContextAttribute(context) }
                : base.GetCustomAttributes(attributeType, inherit);
    }
}
