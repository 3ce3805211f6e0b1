using BenchmarkDotNet.Running;
using EFCore.KeyConventions.Benchmarks;

switch (args)
{
    case ["app", var variant]:
        SmallApp.Run(variant);
        break;
    case ["adoption", var server]:
        Adoption.On(server).Measure();
        break;
    case ["cold-start"]:
        InTurns.ColdStart();
        break;
    case ["models"]:
        InTurns.Models();
        break;
    case ["saves"]:
        InTurns.Saves();
        break;
    case ["routines"]:
        Routines.Measure();
        break;
    case ["traffic", .. var arguments]:
        Traffic.Measure(arguments);
        break;
    case ["tool", var path]:
        ToolScale.Measure(path);
        break;
    default:
        RunBenchmarks(args);
        break;
}

// In a method of its own, so that the small app does not load BenchmarkDotNet.
static void RunBenchmarks(string[] args) => BenchmarkSwitcher.FromAssembly(typeof(SmallApp).Assembly).Run(args);
