namespace Vim9ify.Evaluator;

/// <summary>The commands that edit, write, switch and remove buffers.</summary>
internal static class BufferCommands
{
    public static bool Run(Interpreter vim, ExCommand command)
    {
        var editor = vim.Editor;
        if (command.Name is "buffer" or "bdelete" or "bwipeout" or "bunload")
        {
            return RunOnNamed(vim, command);
        }

        if (command.Range.Length > 0)
        {
            return false;
        }

        var listed = editor.Buffers.FindAll(BufferNames.IsListed);
        switch (command.Name)
        {
            case "bufdo":
                foreach (var buffer in listed.Where(each => editor.Buffers.Contains(each)))
                {
                    Switch(vim, buffer, command.Bang, describes: false);
                    command.RunBody(vim);
                }

                return true;
            case "bnext" or "bprevious" when command.Argument.Length == 0 && listed.Contains(editor.Buffer):
                Switch(vim, listed[(listed.IndexOf(editor.Buffer) + listed.Count + (command.Name == "bnext" ? 1 : -1)) % listed.Count], command.Bang, describes: true);
                return true;
            case "enew":
                Edit(vim, "", command.Bang);
                return true;
            case "bnext" or "bprevious":
                return false;
            case "find":
                return Find(vim, command);
        }

        return FileArguments.Of(vim, command) is { } name && (name.Length == 0 || vim.Files.Covers(name)) && RunOnFile(vim, command, name);
    }

    /// <summary>Shows a file in the current window, or a new buffer if the name is empty.</summary>
    public static void Edit(Interpreter vim, string name, bool forces)
    {
        var (editor, old) = (vim.Editor, vim.Editor.Buffer);
        var buffer = name.Length == 0 ? null : editor.FindFile(name);
        if (!forces && (buffer == old ? editor.GetOption("modified").AsNumber != 0 : editor.WouldLoseChanges(editor.Window)))
        {
            throw Unsaved();
        }

        if (buffer is null && old is { Name: "", Lines.IsEmpty: true, IsModified: false } && !editor.IsShownElsewhere(old))
        {
            // An unused buffer keeps its number, and nothing else.
            old.Name = "unused";
            editor.Discard(old, "delete");
            (buffer, old.Name) = (old, name);
        }

        buffer ??= editor.AddBuffer(name, isListed: true);
        buffer.Options = buffer.Options.SetItem("buflisted", 1);
        buffer.IsLoaded &= buffer != old;
        bool reads = !buffer.IsLoaded;
        editor.Show(buffer);
        if (reads)
        {
            editor.MoveToIndent(editor.CursorLine);
        }

        if (name.Length > 0)
        {
            Describe(vim, reads);
        }
    }

    public static VimError Unsaved() => new(37, "No write since last change (add ! to override)");

    /// <summary>Only 'findfunc' is modelled, since 'path' leads out of the script's folder.</summary>
    private static bool Find(Interpreter vim, ExCommand command)
    {
        if (vim.Editor.Options.Text("findfunc").Length == 0 || FileArguments.Of(vim, command) is not { Length: > 0 } wanted)
        {
            return false;
        }

        var found = vim.Editor.WithTextLocked(() => OptionCallbacks.Call(vim, "findfunc", [wanted, Value.False]));
        if (!found.IsList || found.AsList.Count == 0)
        {
            throw found.IsList ? new VimError(345, $"Can't find file \"{wanted}\" in path") : new VimError(1514, "'findfunc' did not return a List type");
        }

        return found.AsList[0] is { IsString: true, AsString: { Length: > 0 } name } && vim.Files.Covers(name) && RunOnFile(vim, command, name);
    }

    private static bool RunOnFile(Interpreter vim, ExCommand command, string name)
    {
        var editor = vim.Editor;
        string OrCurrent() => name.Length > 0 ? name : editor.Buffer.Name.Length > 0 ? editor.Buffer.Name : throw new VimError(32, "No file name");

        switch (command.Name)
        {
            case "edit" when name.Length == 0 && editor.Buffer.Name.Length == 0:
            case "file" when name.Length == 0:
                return false;
            case "edit" or "find":
                Edit(vim, OrCurrent(), command.Bang);
                break;
            case "badd":
                var added = editor.FindFile(name) ?? editor.AddBuffer(name, isListed: true);
                added.Options = added.Options.SetItem("buflisted", 1);
                break;
            case "file":
                Rename(vim, name);
                break;
            case "write":
            case "update" when editor.Buffer.IsModified:
                Write(vim, OrCurrent(), command.Bang);
                break;
        }

        return true;
    }

    private static void Rename(Interpreter vim, string name)
    {
        var editor = vim.Editor;
        if (editor.FindFile(name) is { } other && other != editor.Buffer)
        {
            editor.Discard(other.IsLoaded ? throw new VimError(95, "Buffer with this name already exists") : other, "wipe");
        }

        string old = editor.Buffer.Name;
        editor.Buffer.Name = name;
        if (old.Length > 0 && editor.FindFile(old) is null)
        {
            var former = editor.AddBuffer(old, isListed: false);
            editor.Window.Alternate = vim.HasModifier("keepalt") ? editor.Window.Alternate : former;
        }

        Describe(vim, wasRead: false, "[Not edited] ");
    }

    private static void Write(Interpreter vim, string name, bool forces)
    {
        var (editor, buffer) = (vim.Editor, vim.Editor.Buffer);
        bool isOwn = editor.FindFile(name) == buffer;
        bool exists = vim.Files.IsFile(name);
        if (isOwn && editor.Options.Text("buftype").Length > 0)
        {
            throw new VimError(382, "Cannot write, 'buftype' option is set");
        }

        if (!forces && (isOwn ? editor.Options.IsOn("readonly") : exists))
        {
            throw isOwn ? new VimError(45, "'readonly' option is set (add ! to override)") : new VimError(13, "File exists (add ! to override)");
        }

        string lineEnd = editor.Options.Text("fileformat") switch { "dos" => "\r\n", "mac" => "\r", _ => "\n" };
        string text = string.Concat(buffer.Lines.Select(line => line.Replace('\n', '\0') + lineEnd));
        vim.Budget.Reserve(text.Length);
        if (!vim.Files.Write(name, text))
        {
            throw new VimError(212, "Can't open file for writing");
        }

        if (isOwn || buffer.Name.Length == 0)
        {
            (buffer.Name, buffer.IsModified) = (isOwn ? buffer.Name : name, false);
        }
        else
        {
            editor.Window.Alternate = editor.FindFile(name) ?? editor.AddBuffer(name, isListed: false);
        }

        vim.Messages.Show($"\"{name}\" {(exists ? "" : "[New] ")}{buffer.Lines.Count}L, {text.Length}B written");
    }

    private static void Describe(Interpreter vim, bool wasRead, string note = "")
    {
        var buffer = vim.Editor.Buffer;
        string? file = buffer.Name.Length > 0 && vim.Files.Covers(buffer.Name) ? vim.Files.Read(buffer.Name) : "";
        string size = buffer.Lines.IsEmpty ? "--No lines in buffer--" : $"{Editor.Plural(buffer.LineCount, "line")} --{vim.Editor.CursorLine * 100L / buffer.LineCount}%--";
        string state = (buffer.IsModified ? "[Modified]" : "") + note.TrimEnd() + (file is null ? "[New]" : "");
        string facts = wasRead ? (file is null ? "[New]" : $"{buffer.Lines.Count}L, {file.Length}B") : $"{state} {size}".TrimStart();
        if (!vim.Editor.Options.Text("shortmess").Contains('F'))
        {
            vim.Messages.Show($"\"{(buffer.Name.Length > 0 ? buffer.Name : "[No Name]")}\" {facts}");
        }
    }

    private static void Switch(Interpreter vim, TextBuffer buffer, bool forces, bool describes)
    {
        if (buffer == vim.Editor.Buffer)
        {
            return;
        }

        bool reads = !buffer.IsLoaded;
        vim.Editor.Show(forces || !vim.Editor.WouldLoseChanges(vim.Editor.Window) ? buffer : throw Unsaved());
        if (describes && reads && buffer.Name.Length > 0)
        {
            Describe(vim, wasRead: true);
        }
    }

    private static bool RunOnNamed(Interpreter vim, ExCommand command)
    {
        var editor = vim.Editor;
        string name = command.Range.Length > 0 ? command.Range + command.Argument : command.Argument;
        bool isNumber = name.Length > 0 && name.All(char.IsAsciiDigit);
        if (!isNumber && (command.Range.Length > 0 || name.StartsWith('+') || name.Contains(' ')))
        {
            return false;
        }

        var buffer = isNumber ? editor.FindBuffer(Coercion.ParseNumber(name)) : BufferNames.Matching(vim, name == "%%" ? "#" : name) switch
        {
            [] => throw new VimError(94, $"No matching buffer for {name}"),
            [var only] => only,
            _ => throw new VimError(93, $"More than one match for {name}"),
        };
        if (command.Name == "buffer")
        {
            Switch(vim, buffer ?? throw new VimError(86, $"Buffer {name} does not exist"), command.Bang, describes: true);
            return true;
        }

        return buffer is not null && (buffer.IsLoaded || command.Name == "bwipeout" || BufferNames.IsListed(buffer))
            && Remove(editor, buffer, command.Name switch { "bwipeout" => "wipe", "bdelete" => "delete", _ => "unload" }, command.Bang);
    }

    private static bool Remove(Editor editor, TextBuffer buffer, string how, bool forces)
    {
        if (!forces && editor.Options.Get(OptionStore.Modified, 'l', editor.WindowFor(buffer)).AsNumber != 0)
        {
            throw new VimError(89, $"No write since last change for buffer {buffer.Number} (add ! to override)");
        }

        // Among several buffers Vim picks the successor from the jump list, which is not kept.
        var others = editor.Buffers.FindAll(other => other != buffer && BufferNames.IsListed(other));
        if (editor.Windows.TrueForAll(window => window.Buffer == buffer) && (others.Count > 1 || how == "unload"))
        {
            return false;
        }

        foreach (var window in editor.Windows.Where(window => window.Buffer == buffer).OrderBy(window => window == editor.Window))
        {
            if (editor.Layout.Leaf is null)
            {
                editor.Close(window);
            }
            else
            {
                editor.Show(others is [var only] ? only : editor.AddBuffer("", isListed: true));
            }
        }

        editor.Discard(buffer, how);
        return true;
    }
}
