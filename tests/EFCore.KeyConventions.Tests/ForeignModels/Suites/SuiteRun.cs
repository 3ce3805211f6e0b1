using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace EFCore.KeyConventions.Tests.Suites;

/// <summary>Runs every test of one of EF's suites as xUnit would, and keeps the outcomes for comparison.</summary>
public static class SuiteRun
{
    /// <summary>Each test with its arguments, and its error or null. Tests that EF itself skips are not run.</summary>
    public static async Task<Dictionary<string, Exception?>> Outcomes<TStore>(string name)
        where TStore : SuiteStore, new()
    {
        var suite = typeof(On<>).GetNestedType(name, BindingFlags.NonPublic).MakeGenericType(typeof(TStore));
        var parameters = suite.GetConstructors().Single().GetParameters();
        var fixture = (IAsyncLifetime)Activator.CreateInstance(parameters[0].ParameterType);
        object[] arguments = parameters.Length == 1 ? [fixture] : [fixture, new NoOutput()];
        await fixture.InitializeAsync();

        var outcomes = new Dictionary<string, Exception?>();
        foreach (var test in suite.GetMethods().Where(IsTest).OrderBy(test => test.Name, StringComparer.Ordinal))
        {
            var rows = test.GetCustomAttributes<DataAttribute>().SelectMany(data => data.GetData(test));
            foreach (var row in rows.DefaultIfEmpty([]))
            {
                outcomes[$"{test.Name}({string.Join(", ", row)})"] = await Record.ExceptionAsync(() =>
                    Run(Activator.CreateInstance(suite, arguments), test, row)
                );
            }
        }

        await fixture.DisposeAsync();
        return outcomes;
    }

    private static bool IsTest(MethodInfo method) => method.GetCustomAttribute<FactAttribute>() is { Skip: null };

    private static async Task Run(object instance, MethodInfo test, object[] row)
    {
        var lifetime = instance as IAsyncLifetime;
        await (lifetime?.InitializeAsync() ?? Task.CompletedTask);
        try
        {
            await (
                test.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, row, null) as Task ?? Task.CompletedTask
            );
        }
        finally
        {
            await (lifetime?.DisposeAsync() ?? Task.CompletedTask);
        }
    }

    private sealed class NoOutput : ITestOutputHelper
    {
        public void WriteLine(string message) { }

        public void WriteLine(string format, params object[] args) { }
    }
}
