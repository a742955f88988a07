namespace Vim9ify.Evaluator;

/// <summary>The commands that load and list scripts.</summary>
internal static class SourcingCommands
{
    public static void Source(Frame frame, ExCommand command)
    {
        Interpreter vim = frame.Vim;
        if (command is { Range: "" or "%", Bang: false, Argument: "" })
        {
            vim.Scripts.Source(vim.Editor.Buffer);
        }
        else if (command.Range.Length > 0 || command.Bang)
        {
            vim.Editor.Run(command);
        }
        else if (FileName(vim, command.Argument) is var name && (name.AsSpan().ContainsAny("*?`%~$<") || !vim.Files.Covers(name) || vim.Probe?.ExpectsFile(name) == true))
        {
            vim.World.RunCommand(vim, command);
        }
        else
        {
            vim.Source(name);
        }
    }

    public static void Runtime(Frame frame, ExCommand command)
    {
        Interpreter vim = frame.Vim;
        string[] names = command.Argument.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        bool any = false;
        foreach (string folder in vim.Scripts.RuntimeFolders().Where(vim.Files.Covers))
        {
            foreach (string path in names.SelectMany(name => Matching(vim, vim.Files.FullPath($"{folder}/{name}"))))
            {
                any = true;
                vim.Source(path);
                if (!command.Bang)
                {
                    return;
                }
            }
        }

        // Vim's own runtime may have the file.
        if (!any)
        {
            vim.World.RunCommand(vim, command);
        }
    }

    public static void List(Frame frame, ExCommand command)
    {
        if (command.Range.Length + command.Argument.Length > 0 || command.HasModifier("filter"))
        {
            frame.Vim.World.RunCommand(frame.Vim, command);
            return;
        }

        foreach (ScriptState script in frame.Vim.Scripts.All)
        {
            frame.Vim.Messages.Show($"{script.Id,3}{(script.Sourcings == 0 ? " A" : "")}: {script.Path}");
        }
    }

    private static IEnumerable<string> Matching(Interpreter vim, string path) =>
        path.AsSpan().ContainsAny("*?[{") ? vim.Call("glob", [path, 1, 1]).AsList.Select(item => item.AsString)
        : vim.Files.Covers(path) && vim.Files.IsFile(path) ? [path]
        : [];

    /// <summary>Expands a leading &lt;sfile&gt; or &lt;script&gt; with its modifiers, and takes out backslashes.</summary>
    private static string FileName(Interpreter vim, string argument)
    {
        string? item = Array.Find(["<sfile>", "<script>"], known => argument.StartsWith(known, StringComparison.Ordinal));
        if (item is not null)
        {
            int end = item.Length;
            while (argument.AsSpan(end) is [':', 'p' or 'h' or 't' or 'r' or 'e', ..])
            {
                end += 2;
            }

            argument = vim.Call("fnamemodify", [vim.ExpandScriptItem(item), argument[item.Length..end]]).AsString + argument[end..];
        }

        return string.Join('\\', argument.Split(@"\\").Select(part => part.Replace(@"\", "")));
    }
}
