using System.CommandLine;
using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Files;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Reports;

namespace Vim9ify.Cli.Commands;

internal static class ConvertCommand
{
    public static Command Create(Host host)
    {
        var write = SharedFlags.Switch("--write", "Convert the files in place.", "-w");
        var outFolder = new Option<string>("--out") { Description = "Write a converted copy into this new or empty folder.", HelpName = "dir" };
        var inputName = new Option<string>("--stdin-filename") { Description = "The place of standard input in its plugin.", HelpName = "file" };
        var command = new Command("convert", "Convert files in place, into a folder, or to standard output. The path - is standard input.")
        {
            write, outFolder, inputName,
        };
        var flags = new SharedFlags(command);
        command.SetAction(parsed => Run(flags.Read(parsed, host), parsed.GetValue(write), parsed.GetValue(outFolder), parsed.GetValue(inputName)));
        return command;
    }

    private static int Run(Invocation invocation, bool write, string? outFolder, string? inputName)
    {
        bool readsInput = invocation.Paths.Contains("-");
        if (WrongUsage(invocation, readsInput, write, outFolder, inputName) is { } problem)
        {
            // A name with a space that an editor did not quote ends here, and must not cost it the buffer.
            if (readsInput && inputName is not null)
            {
                invocation.Host.OpenInput().CopyTo(invocation.Host.Output);
            }

            throw new UserError(problem);
        }

        invocation = invocation with { Mode = write ? Mode.Write : outFolder is null ? Mode.Print : Mode.Out };
        var report = write ? InPlace(invocation)
            : outFolder is not null ? IntoFolder(invocation, outFolder)
            : readsInput ? Filter(invocation, inputName)
            : Print(invocation);

        // Vim's :%! puts standard error into the buffer, so a quiet filter keeps even its errors to the exit code.
        if (!(readsInput && invocation.Verbosity == Verbosity.Quiet))
        {
            Reporter.Write(invocation, report);
        }

        return report.HasErrors ? ExitCode.Trouble : ExitCode.Done;
    }

    private static string? WrongUsage(Invocation invocation, bool readsInput, bool write, string? outFolder, string? inputName)
    {
        bool several = invocation.Paths.Count > 1;
        bool prints = !write && outFolder is null;
        return write && outFolder is not null ? "--write and --out cannot be used together."
            : readsInput && several && inputName is not null ? "--stdin-filename takes one name. In Vim, %:S quotes one that holds a space."
            : readsInput && (several || !prints) ? "the path - stands alone, without --write or --out."
            : inputName is not null && !readsInput ? "--stdin-filename goes with the path -."
            : outFolder is "" ? "--out needs the name of a folder."
            : outFolder is not null && several ? "--out takes one file or one folder."
            : prints && (several || Directory.Exists(invocation.Host.FullPath(invocation.Paths[0])))
                ? "only one file can be printed. Add --write to convert in place or --out DIR for a copy, or preview with 'vim9ify diff'."
            : null;
    }

    private static RunReport InPlace(Invocation invocation)
    {
        var report = Migration.Run(invocation, Planner.ForPaths(invocation));
        using var writer = new AtomicWriter();
        report.Save([.. report.Changed], file => writer.Replace(file.Script.RealPath, file.Script.Bytes, file.NewBytes));
        return report;
    }

    private static RunReport IntoFolder(Invocation invocation, string folder)
    {
        string source = invocation.Host.FullPath(invocation.Paths[0]);
        var plan = Planner.ForPaths(invocation);
        using var copy = new OutputFolder(source, invocation.Host.FullPath(folder), folder, plan);
        if (!Path.Exists(source))
        {
            return plan.Report;
        }

        // A check takes long enough to be interrupted, which should leave no half-filled folder.
        var report = Migration.Run(invocation, plan, invocation.Check is null ? copy.CopyOthers : null);
        copy.CopyOthers();
        copy.WriteScripts();
        return report;
    }

    private static RunReport Print(Invocation invocation)
    {
        string path = invocation.Host.FullPath(invocation.Paths[0]);
        var report = Migration.Run(invocation, Planner.ForPaths(invocation));
        if (report.Files is [var file])
        {
            invocation.Output.WriteScript(file.NewBytes);
        }
        else if (!report.HasErrors)
        {
            invocation.Output.WriteScript(ScriptFile.Read(path, path, isNamed: true).Bytes);
        }

        invocation.Output.Flush();
        return report;
    }

    /// <summary>Whatever goes wrong, the input comes back, since an editor replaces its buffer with the output.</summary>
    private static RunReport Filter(Invocation invocation, string? name)
    {
        var input = invocation.Host.OpenInput();
        byte[] bytes = ScriptFile.ReadUpToLimit(input);
        byte[] result = bytes;
        try
        {
            var report = Migration.Run(invocation, Planner.ForInput(invocation, name, bytes));
            result = report.Files is [var file] ? file.NewBytes : bytes;
            return report;
        }
        finally
        {
            invocation.Output.WriteScript(result);
            invocation.Output.Flush();
            if (bytes.Length > ScriptFile.MaxBytes)
            {
                input.CopyTo(invocation.Host.Output);
            }
        }
    }
}
