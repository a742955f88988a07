namespace Vim9ify.Evaluator;

/// <summary>The commands that open, close and go to windows.</summary>
internal static class WindowCommands
{
    // With more, it would depend on the screen whether there is room.
    private const int MostWindows = 8;

    public static bool Run(Interpreter vim, ExCommand command)
    {
        var editor = vim.Editor;
        var windows = editor.Windows;
        if (Addresses.ReadCounts(command.Range, editor.NumberOf(editor.Window), 1, windows.Count) is not { } range)
        {
            return false;
        }

        var target = windows[Math.Clamp(range.Last, 1, windows.Count) - 1];
        switch (command.Name)
        {
            case "wincmd":
                return command.Argument.Length == 1 && RunKey(vim, command.Argument[0], range.Given == 0 ? 0 : range.Last);
            case "windo":
                foreach (var window in range.Given == 0 ? windows : windows[(range.Checked(windows.Count, false).First - 1)..range.Last])
                {
                    if (editor.NumberOf(window) > 0)
                    {
                        editor.Enter(window);
                        command.RunBody(vim);
                    }
                }

                return true;
            case "close" or "quit":
                return command.Argument.Length == 0 && (command.Name == "close" || windows.Count > 1) && Close(editor, target, command.Bang, command.Name == "quit");
            case "hide" when windows.Count > 1 && command.Argument.Length == 0:
                editor.Close(target, keepsBuffer: true);
                return true;
            case "hide":
                return false;
            case "only":
                return Only(vim, target, command.Bang);
            default:
                return FileArguments.Of(vim, command) is { } name && (name.Length == 0 || vim.Files.Covers(name))
                    && Split(vim, command.Name[0] == 'v', command.Name.EndsWith("new", StringComparison.Ordinal) || name.Length > 0 ? name : null);
        }
    }

    /// <summary>What CTRL-W and a key do.</summary>
    public static bool RunKey(Interpreter vim, char key, int count)
    {
        var editor = vim.Editor;
        var windows = editor.Windows;
        int index = windows.IndexOf(editor.Window);
        var target = key switch
        {
            'w' or 'W' or '\x17' when count > 0 => windows[Math.Min(count, windows.Count) - 1],
            'w' or '\x17' => windows[(index + 1) % windows.Count],
            'W' => windows[(index + windows.Count - 1) % windows.Count],
            'p' => editor.PreviousWindow ?? editor.Window,
            't' => windows[0],
            'b' => windows[^1],
            _ => null,
        };
        if (target is not null)
        {
            editor.Enter(target);
            return true;
        }

        return count == 0 && key switch
        {
            's' or 'v' or 'n' => Split(vim, key == 'v', key == 'n' ? "" : null),
            'c' => Close(editor, editor.Window, forces: false, quits: false),
            'o' => Only(vim, editor.Window, forces: false),
            _ => false,
        };
    }

    /// <param name="file">What to edit in the new window: empty for a new buffer, null for the same one.</param>
    private static bool Split(Interpreter vim, bool inRow, string? file)
    {
        var editor = vim.Editor;
        if (editor.Windows.Count == MostWindows || editor.NumberOf(editor.Window) == 0)
        {
            return false;
        }

        inRow |= vim.HasModifier("vertical");
        bool atEdge = vim.HasModifier("topleft") || vim.HasModifier("botright");
        bool after = vim.HasModifier("botright") || vim.HasModifier("belowright") || vim.HasModifier("rightbelow")
            || (!atEdge && !vim.HasModifier("aboveleft") && !vim.HasModifier("leftabove") && editor.Options.IsOn(inRow ? "splitright" : "splitbelow"));
        var old = editor.Window;
        editor.Split(inRow, after, atEdge);
        if (file is not null && (file.Length == 0 || editor.FindFile(file) != editor.Buffer))
        {
            BufferCommands.Edit(vim, file, forces: false);
            old.Alternate = vim.HasModifier("keepalt") ? old.Alternate : editor.Buffer;
        }

        return true;
    }

    private static bool Close(Editor editor, Window window, bool forces, bool quits)
    {
        if (editor.Layout.Leaf is not null)
        {
            throw new VimError(444, "Cannot close last window");
        }

        if (editor.NumberOf(editor.Window) == 0)
        {
            return false;
        }

        bool isUnsaved = editor.WouldLoseChanges(window);
        editor.Close(isUnsaved && !forces ? throw BufferCommands.Unsaved() : window, keepsBuffer: isUnsaved && !quits);
        return true;
    }

    private static bool Only(Interpreter vim, Window kept, bool forces)
    {
        var editor = vim.Editor;
        if (editor.Layout.Leaf is not null)
        {
            vim.Messages.Show("Already only one window");
            return true;
        }

        editor.Enter(kept);
        foreach (var window in editor.Windows.Where(window => window != kept && (forces || !editor.WouldLoseChanges(window))))
        {
            editor.Close(window, keepsBuffer: editor.WouldLoseChanges(window));
        }

        return editor.Layout.Leaf is not null ? true : throw new VimError(445, "Other window contains changes");
    }
}
