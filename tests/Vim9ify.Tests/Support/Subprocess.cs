using System.Diagnostics;
using System.Text;

namespace Vim9ify.Tests.Support;

/// <summary>How a program ended. The texts hold one byte in each character.</summary>
public sealed record Outcome(int ExitCode, string Output, string Errors);

public static class Subprocess
{
    /// <summary>Only ends a test that hangs; generous, so that a busy machine never reaches it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static Outcome Run(
        string program, IEnumerable<string> arguments, string folder, string input = "", Dictionary<string, string?>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        var output = Drain(process.StandardOutput.BaseStream);
        var errors = Drain(process.StandardError.BaseStream);
        process.StandardInput.BaseStream.Write(Encoding.Latin1.GetBytes(input));
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{program} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, errors.Result);
    }

    private static Task<string> Drain(Stream stream) => Task.Factory.StartNew(
        () =>
        {
            using var bytes = new MemoryStream();
            stream.CopyTo(bytes);
            return Encoding.Latin1.GetString(bytes.ToArray());
        },
        TaskCreationOptions.LongRunning);
}
