using EFCore.KeyConventions.Tool;

string[] secrets = [.. args, Environment.GetEnvironmentVariable(SourceOptions.Variable) ?? ""];
return CommandLine.Run(args, new Terminal(Console.Out, Console.Error, isScreen: !Console.IsOutputRedirected, secrets));
