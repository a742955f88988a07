using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands :command, :delcommand and :comclear.</summary>
internal static class CommandDefinitions
{
    private const string Addresses = " lines arguments buffers loaded_buffers windows tabs quickfix other ";

    private const string Completions = " arglist augroup behave breakpoint buffer color command compiler cscope custom customlist diff_buffer dir dir_in_path "
        + "environment event expression file file_in_path filetype function help highlight history keymap locale mapclear mapping menu messages option "
        + "packadd runtime scriptnames shellcmd shellcmdline sign syntax syntime tag tag_listfiles user var ";

    public static bool Run(Interpreter vim, ExCommand command)
    {
        var commands = vim.Editor.UserCommands;
        int buffer = vim.Editor.Buffer.Number;
        switch (command.Name)
        {
            case "comclear":
                commands.All = commands.All.RemoveRange(commands.All.Keys.Where(key => key.Buffer == 0 || key.Buffer == buffer));
                return true;
            case "delcommand":
                bool onlyLocal = command.Argument.StartsWith("-buffer ", StringComparison.Ordinal);
                string name = onlyLocal ? command.Argument[8..].TrimStart() : command.Argument;
                commands.All = commands.All.ContainsKey((buffer, name)) ? commands.All.Remove((buffer, name))
                    : onlyLocal ? throw new VimError(1237, $"No such user-defined command in current buffer: {name}")
                    : commands.All.ContainsKey((0, name)) ? commands.All.Remove((0, name))
                    : throw new VimError(184, $"No such user-defined command: {name}");
                return true;
            default:
                return command.Syntax is UserCommandStatement syntax && Define(vim, command, syntax);
        }
    }

    /// <summary>The body of a command or autocommand. The lines of a block are one Vim9 script.</summary>
    public static string BodyOf(ExCommand command, out bool isBlock)
    {
        var syntax = (HostStatement)command.Syntax;
        isBlock = syntax.Body is [ScopeStatement, ..] && command.Tree.Text.AsSpan(syntax.BodyStart..syntax.End).Contains('\n');
        return command.Text(syntax.BodyStart, syntax.End);
    }

    private static bool Define(Interpreter vim, ExCommand source, UserCommandStatement syntax)
    {
        var command = new UserCommand(syntax.CommandName, BodyOf(source, out bool isBlock), Origin.Of(vim)) { IsBlock = isBlock, Sourcing = vim.Context.Script.Sourcings };
        int buffer = 0;
        foreach (var attribute in syntax.Attributes)
        {
            command = With(command, attribute.Name.ToLowerInvariant(), attribute.Value, ref buffer, vim.Editor);
        }

        if (command.Name == "X" || "Next".StartsWith(command.Name, StringComparison.Ordinal))
        {
            throw new VimError(841, "Reserved name, cannot be used for user defined command");
        }

        if (command is { Completion: not null, ArgumentCount: '0' })
        {
            // Legacy script only warns.
            var error = new VimError(1208, "-complete used without allowing arguments");
            vim.VimVariables["warningmsg"] = source.IsVim9 ? throw error : error.Message;
            vim.Messages.Show(error.Message, MessageKind.Message);
            return true;
        }

        var commands = vim.Editor.UserCommands;
        if (!source.Bang && commands.All.TryGetValue((buffer, command.Name), out var old)
            && (old.Origin.Context.Script != command.Origin.Context.Script || old.Sourcing == command.Sourcing))
        {
            throw new VimError(174, $"Command already exists: add ! to replace it: {command.Name} {command.Body}");
        }

        commands.All = commands.All.SetItem((buffer, command.Name), command);
        return true;
    }

    private static UserCommand With(UserCommand command, string name, string? value, ref int buffer, Editor editor)
    {
        bool Is(string attribute) => attribute.StartsWith(name, StringComparison.Ordinal) && value is null;
        bool Has(string attribute) => attribute.StartsWith(name, StringComparison.Ordinal);
        long Count() => command.DefaultCount is not null ? throw new VimError(177, "Count cannot be specified twice")
            : value is null ? 0
            : long.TryParse(value, out long count) ? Math.Max(count, 0)
            : throw new VimError(178, "Invalid default value for count");

        if (name.Length == 0)
        {
            throw new VimError(175, "No attribute specified");
        }

        if (!Is("bang") && Is("buffer"))
        {
            buffer = editor.Buffer.Number;
            return command;
        }

        return name switch
        {
            _ when Is("bang") => command with { TakesBang = true },
            _ when Is("register") => command with { TakesRegister = true },
            _ when Is("keepscript") => command with { KeepsScript = true },
            _ when Is("bar") => command with { EndsAtBar = true },
            _ when Has("nargs") => command with { ArgumentCount = value is ['0' or '1' or '*' or '?' or '+'] ? value[0] : throw new VimError(176, "Invalid number of arguments") },
            _ when Has("range") => command with
            {
                TakesRange = true,
                DefaultsToAll = value == "%",
                DefaultCount = value is null or "%" ? command.DefaultCount : Count(),
                Address = command.Address ?? "lines",
            },
            _ when Has("count") => command with { TakesRange = true, TakesCount = true, DefaultCount = Count(), Address = command.Address ?? "other" },
            _ when Has("complete") => command with { Completion = CheckedCompletion(value ?? throw new VimError(179, "Argument required for -complete")) },
            _ when Has("addr") => command with
            {
                TakesRange = true,
                Address = value is null ? throw new VimError(179, "Argument required for -addr")
                    : Addresses.Contains($" {value} ", StringComparison.Ordinal) ? value
                    : throw new VimError(180, $"Invalid address type value: {value}"),
            },
            _ => throw new VimError(181, $"Invalid attribute: {name}"),
        };
    }

    private static string CheckedCompletion(string value)
    {
        string kind = value.Split(',')[0];
        bool isCustom = kind is "custom" or "customlist";
        return !Completions.Contains($" {kind} ", StringComparison.Ordinal) ? throw new VimError(180, $"Invalid complete value: {value}")
            : isCustom == value.Contains(',') ? value
            : throw (isCustom ? new VimError(467, "Custom completion requires a function argument") : new VimError(468, "Completion argument only allowed for custom completion"));
    }
}
