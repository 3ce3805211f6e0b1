using System.Diagnostics;

namespace EFCore.KeyConventions.Tests;

/// <summary>How a program ended, and what it printed.</summary>
public sealed record ProgramResult(int Code, string Output, string Errors)
{
    public string Succeeded()
    {
        Assert.True(Code == 0, Errors + Output);
        return Output;
    }
}

public static class Programs
{
    public static ProgramResult Run(ProcessStartInfo start, string input = "")
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start);
        var (output, errors) = (ReadAll(process.StandardOutput), ReadAll(process.StandardError));
        try
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // A client that stops at an error does not read the rest.
        }

        process.WaitForExit();
        return new ProgramResult(process.ExitCode, output.Result, errors.Result);
    }

    // On a thread of its own, since the tests keep those of the pool busy.
    private static Task<string> ReadAll(StreamReader stream) =>
        Task.Factory.StartNew(stream.ReadToEnd, TaskCreationOptions.LongRunning);
}
