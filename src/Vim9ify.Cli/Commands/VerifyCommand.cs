using System.CommandLine;
using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Reports;
using Vim9ify.Cli.Terminal;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Commands;

/// <summary>Compares the behaviour of two files or two trees, whoever converted them.</summary>
internal static class VerifyCommand
{
    public static Command Create(Host host)
    {
        var old = new Argument<string>("old") { Description = "The original file or folder." };
        var converted = new Argument<string>("new") { Description = "Its conversion." };
        var check = new CheckFlags();
        var quiet = SharedFlags.Switch("--quiet", "Print only the differences and the summary.", "-q");
        var color = SharedFlags.ColorOption();
        var command = new Command("verify", "Run two files or trees on the same inputs, and compare what they do.") { old, converted, check.Seed, check.Effort, color, quiet };
        command.SetAction(parsed =>
        {
            string when = parsed.GetRequiredValue(color);
            var invocation = new Invocation(host, [parsed.GetRequiredValue(old), parsed.GetRequiredValue(converted)], Screen.ForOutput(host, when), Screen.ForErrors(host, when))
            {
                Mode = Mode.Print,
                Verbosity = parsed.GetValue(quiet) ? Verbosity.Quiet : Verbosity.Normal,
            };
            return Run(invocation, check.Read(parsed));
        });
        return command;
    }

    private static int Run(Invocation invocation, VerifyOptions options)
    {
        var trees = new TreePair(invocation);
        var files = trees.Plugins.SelectMany(plugin => new PluginCheck(plugin.Scripts, options) is var check ? plugin.Wanted.Select(path => (Plugin: plugin, Check: check, Path: path)) : []).ToList();
        VerifiedFile[] results;
        using (var progress = ProgressBar.For(invocation, files.Count))
        {
            results = Workers.Map(files, file =>
            {
                var units = EquivalenceCheck.Guarded(file.Check, file.Path, fault => trees.AddFault(file.Plugin.Shown[file.Path].Old, fault));
                progress?.Advance();
                return new VerifiedFile(file.Plugin, file.Path, units);
            });
        }

        VerifyReport.Write(invocation, results, trees.Findings);
        return trees.Findings.Any(finding => finding.Severity == Severity.Error) ? ExitCode.Trouble
            : results.Any(file => file.Units.Any(unit => unit.Verdict == Verdict.Differs)) ? ExitCode.Found
            : ExitCode.Done;
    }
}
