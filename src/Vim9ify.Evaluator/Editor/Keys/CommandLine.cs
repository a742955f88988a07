using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Reads what is typed after :, / and CTRL-R =.</summary>
internal sealed class CommandLine(Interpreter vim, Typeahead keys, ScriptContext context)
{
    /// <summary>Reads up to Enter. An Esc from a script counts as Enter too, but running out of keys gives up.</summary>
    public Outcome Read(string start, out string line)
    {
        var text = new StringBuilder(start);
        line = "";
        if (vim.Editor.Autocommands.AnyFor("Cmdline") || vim.Editor.Mappings.In(MapModes.CommandLine, abbreviations: true).Any())
        {
            return Outcome.Unmodelled;
        }

        while (!keys.IsEmpty)
        {
            string key = keys.Read(MapModes.CommandLine);
            switch (key)
            {
                case KeyText.Escape when keys.WasTyped:
                    return Outcome.Failed;
                case "\r" or "\n" or KeyText.Escape:
                    line = text.ToString();
                    return Outcome.Done;
                case "\x03":
                    return Outcome.Failed;
                case "\x15":
                    text.Clear();
                    break;
                case "\x16" when keys.Read(MapModes.None) is var literal && !char.IsAsciiLetterOrDigit(literal[0]):
                    text.Append(literal);
                    break;
                case "\x12" when ReadRegister() is { } inserted && !inserted.AsSpan().ContainsAnyInRange('\x01', '\x1F'):
                    text.Append(inserted);
                    break;
                case var _ when key == KeyText.ScriptNumber || KeyText.IsText(key):
                    text.Append(key == KeyText.ScriptNumber ? "<SNR>" : key);
                    break;
                default:
                    return Outcome.Unmodelled;
            }
        }

        return Outcome.Failed;
    }

    /// <summary>The text that CTRL-R and the keys after it stand for. Null if that is not modelled.</summary>
    public string? ReadRegister()
    {
        var editor = vim.Editor;
        switch (keys.Read(MapModes.None))
        {
            case "=" when Read("", out string expression) == Outcome.Done && expression.Length > 0:
                editor.KeyMemory = editor.KeyMemory with { Expression = expression };
                return Edits.TextToPut(vim, vim.Evaluate(expression, context, seesLocals: true));
            case [not ('=' or ':' or '.') and var name] when Registers.IsValid(name):
                return editor.GetRegister(name);
            default:
                return null;
        }
    }

    /// <summary>Runs the command that follows a Cmd or ScriptCmd key.</summary>
    public Outcome RunMapped(bool inOwnScript)
    {
        var origin = inOwnScript ? keys.LastMapping?.Origin.Context : null;
        var text = new StringBuilder();
        for (string key = ""; key is not ("\r" or "\n"); key = keys.IsEmpty ? throw new VimError(1255, "<Cmd> mapping must end with <CR>") : keys.Read(MapModes.None))
        {
            text.Append(key == KeyText.ScriptNumber ? "<SNR>" : key);
        }

        return Run(text.ToString(), origin);
    }

    public Outcome Run(string commands, ScriptContext? origin = null)
    {
        bool hadFailed = vim.HasFailed;
        vim.Execute(commands, origin ?? context, seesLocals: true);
        return vim.HasFailed && !hadFailed ? Outcome.Failed : Outcome.Done;
    }
}
