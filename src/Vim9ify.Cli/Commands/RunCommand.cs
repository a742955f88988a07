using System.CommandLine;
using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Running;
using Vim9ify.Evaluator;
using Paths = Vim9ify.Cli.Files.Paths;

namespace Vim9ify.Cli.Commands;

/// <summary>run, which sources one script in the evaluator.</summary>
internal static class RunCommand
{
    public static Command Create(Host host)
    {
        var defaults = new Limits();
        var file = new Argument<string>("file") { Description = "A script of either dialect." };
        var steps = Limit("--max-steps", "Stop after this many commands, calls and units of a builtin's work.", defaults.Steps);
        var depth = Limit("--max-depth", "Stop when calls, scripts and executed strings nest deeper than this.", defaults.Depth);
        var memory = Limit("--max-memory", "Stop when the script's values need more MiB than this.", defaults.Memory >> 20);
        var command = new Command("run", "Run a script without Vim. It can read its own folder or plugin, and changes nothing.") { file, steps, depth, memory };
        command.SetAction(parsed => Run(host, parsed.GetRequiredValue(file), new Limits
        {
            Steps = parsed.GetValue(steps),
            Depth = (int)Math.Min(parsed.GetValue(depth), int.MaxValue),
            Memory = Math.Min(parsed.GetValue(memory), int.MaxValue) << 20,
            WatchHeap = true,
        }));
        return command;
    }

    private static Option<long> Limit(string name, string description, long fallback) => new(name)
    {
        Description = description,
        HelpName = "n",
        DefaultValueFactory = _ => fallback,
        CustomParser = result =>
        {
            if (!long.TryParse(result.Tokens[0].Value, out long limit) || limit <= 0)
            {
                result.AddError($"{name} needs a number above 0.");
            }

            return limit;
        },
    };

    private static int Run(Host host, string name, Limits limits)
    {
        string path = Paths.Real(host.FullPath(name));
        if (!File.Exists(path))
        {
            throw new UserError(Directory.Exists(path) ? $"{name}: is a folder; run takes one script" : $"{name}: no such file");
        }

        string folder = Path.GetDirectoryName(path)!;
        string root = new Folders().PluginRoot(folder) ?? folder;
        string working = Paths.Real(host.WorkingFolder);
        var world = new ConsoleWorld(host);
        var files = new VirtualFiles(new FolderSource(root), FolderSource.ToScript(Paths.IsWithin(working, root) ? working : folder));
        var vim = new Interpreter(world, files, limits);
        vim.Editor.SetOption("runtimepath", '\0', FolderSource.ToScript(root));
        int status = Source(vim, world, FolderSource.ToScript(path));
        world.Flush();
        return status;
    }

    private static int Source(Interpreter vim, ConsoleWorld world, string path)
    {
        bool gaveUp = false;
        try
        {
            vim.Attempt(() => vim.Source(path));
        }
        catch (QuitException quit)
        {
            gaveUp = quit.Status != 0;
        }
        catch (RunEndedException ended)
        {
            world.Complain(ended.Place, ended.Message);
            return ended is NotModelledException ? ExitCode.NotModelled : ExitCode.Trouble;
        }

        foreach (Value failure in vim.VimVariables["errors"].AsList)
        {
            world.Complain(null, ValueText.Echo(null, failure));
        }

        return gaveUp || world.HasErrors ? ExitCode.Found : ExitCode.Done;
    }
}
