using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Finds the code for an editor command. Each handler gives false for a form that it leaves to the world.</summary>
internal static class CommandDispatch
{
    public static bool TryRun(Interpreter vim, ExCommand command) => command.Name switch
    {
        "" => LineCommands.GoTo(vim, command),
        "set" or "setlocal" or "setglobal" => SetCommand.Run(vim, command),
        "setfiletype" => SetFileType(vim, command),
        "command" or "delcommand" or "comclear" => CommandDefinitions.Run(vim, command),
        "autocmd" or "augroup" or "doautocmd" => AutocommandCommands.Run(vim, command),
        "@" => RunRegister(vim, command),
        "normal" => vim.Editor.Keyboard.RunNormal(command),
        "delete" or "yank" or "put" when vim.Editor.Autocommands.AnyFor("TextYankPost") => false,
        "delete" or "yank" or "put" or "copy" or "t" or "move" or "join" or "<" or ">" or "mark" or "k" or "print" or "number" or "#" or "="
            or "append" or "insert" or "change" or "left" => LineCommands.Run(new LineCommand(vim, command)),
        "substitute" or "smagic" or "snomagic" or "&" or "~" => SubstituteCommand.Run(new LineCommand(vim, command)),
        "global" or "vglobal" => GlobalCommand.Run(new LineCommand(vim, command)),
        "sort" => SortCommand.Run(new LineCommand(vim, command)),
        "edit" or "find" or "enew" or "file" or "write" or "update" or "buffer" or "badd" or "bnext" or "bprevious" or "bdelete" or "bwipeout" or "bunload"
            or "bufdo" => CanSwitch(vim) && BufferCommands.Run(vim, command),
        "new" or "vnew" or "split" or "vsplit" or "close" or "quit" or "hide" or "only" or "wincmd" or "windo" => CanSwitch(vim) && WindowCommands.Run(vim, command),
        [>= 'A' and <= 'Z', ..] and not ("Next" or "X") => CommandCalls.Run(vim, command),
        _ => MappingCommands.Run(vim, command),
    };

    /// <summary>The events that Vim sends when buffers and windows change are not modelled, so nothing may wait for them.</summary>
    public static bool CanSwitch(Interpreter vim)
    {
        vim.Editor.CheckUnlocked();
        return !vim.Editor.Autocommands.AnyFor("Buf") && !vim.Editor.Autocommands.AnyFor("Win") && !vim.Editor.Autocommands.AnyFor("Quit") && !vim.HasModifier("tab");
    }

    private static bool RunRegister(Interpreter vim, ExCommand command)
    {
        if (command.Range.Length > 0 || command.Argument is not [not '_' and var name] || !Registers.IsWritable(name) || vim.Editor.ReadRegister(name) is not { } register
            || register.Lines.Exists(line => line.TrimStart().StartsWith('\\')))
        {
            return false;
        }

        vim.ExecuteLines(string.Join('\n', register.Lines));
        return true;
    }

    private static bool SetFileType(Interpreter vim, ExCommand command)
    {
        if (!vim.Editor.Autocommands.HasSetFileType)
        {
            vim.Editor.SetOption("filetype", 'l', command.Argument.Replace("FALLBACK ", ""));
        }

        return true;
    }
}
