using System.CommandLine;
using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Reports;

namespace Vim9ify.Cli.Commands;

/// <summary>diff and check, which write no file.</summary>
internal static class PreviewCommands
{
    public static Command CreateDiff(Host host) =>
        Create(host, Mode.Diff, new("diff", "Print the conversion as a patch that git apply accepts. Writes nothing."));

    public static Command CreateCheck(Host host) =>
        Create(host, Mode.Check, new("check", "List the files that would change. Writes nothing."));

    private static Command Create(Host host, Mode mode, Command command)
    {
        var flags = new SharedFlags(command, offersHtml: mode == Mode.Diff);
        command.SetAction(parsed => Run(flags.Read(parsed, host) with { Mode = mode }));
        return command;
    }

    private static int Run(Invocation invocation)
    {
        if (invocation.Paths.Contains("-"))
        {
            throw new UserError("only convert reads standard input.");
        }

        var report = Migration.Run(invocation, Planner.ForPaths(invocation));
        Reporter.Write(invocation, report);
        return report.HasErrors ? ExitCode.Trouble : report.Changed.Any() ? ExitCode.Found : ExitCode.Done;
    }
}
