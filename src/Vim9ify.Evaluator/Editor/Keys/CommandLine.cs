using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Reads what is typed after :, / and CTRL-R =.</summary>
internal sealed class CommandLine(Interpreter vim, Typeahead keys, ScriptContext context)
{
    /// <summary>Reads up to Enter. An Esc from a script counts as Enter too, but running out of keys gives up.</summary>
    /// <param name="isExCommand">The line comes after a colon, where Tab completes commands.</param>
    public Outcome Read(string start, out string line, bool isExCommand = false)
    {
        var typed = new TypedLine(start);
        line = "";
        if (vim.Editor.Autocommands.AnyFor("Cmdline") || vim.Editor.Mappings.In(MapModes.CommandLine, abbreviations: true).Any())
        {
            return Outcome.Unmodelled;
        }

        // Vim shows the line as it is typed, so the next message goes below it.
        vim.World.IsMessageLineInUse |= vim.Messages.Silence == 0 && keys.LastMapping?.Attributes.Contains("silent") != true;
        while (!keys.IsEmpty)
        {
            string key = keys.Read(MapModes.CommandLine);
            vim.Budget.Reserve(typed.Text.Length);
            switch (key)
            {
                case KeyText.Escape when keys.WasTyped:
                case "\x03":
                case var _ when KeyText.Erases(key) && typed.Text.Length == 0:
                    return Outcome.Failed;
                case "\r" or "\n" or KeyText.Escape:
                    line = typed.Text;
                    return Outcome.Done;
                default:
                    if (!(key == "\t" && keys.WasTyped ? isExCommand && Complete(typed) : Edit(typed, key)))
                    {
                        return Outcome.Unmodelled;
                    }

                    break;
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

    /// <summary>False if the key is not modelled.</summary>
    private bool Edit(TypedLine typed, string key)
    {
        int? place = key == "\x02" || key == KeyText.Home ? 0
            : key == "\x05" || key == KeyText.End ? typed.Text.Length
            : key == KeyText.Left ? typed.Previous
            : key == KeyText.Right ? typed.Next
            : null;
        if (place is not null)
        {
            typed.Cursor = place.Value;
            return true;
        }

        (int from, string? text) = key switch
        {
            "\x15" => (0, ""),
            "\x16" when keys.Read(MapModes.None) is var literal && !char.IsAsciiLetterOrDigit(literal[0]) => (typed.Cursor, literal),
            "\x12" when ReadRegister() is { } inserted && !inserted.AsSpan().ContainsAnyInRange('\x01', '\x1F') => (typed.Cursor, inserted),
            _ when KeyText.Erases(key) => (typed.Previous, ""),
            _ when key == KeyText.ScriptNumber => (typed.Cursor, "<SNR>"),
            _ => (typed.Cursor, KeyText.IsText(key) || key == "\t" ? key : null),
        };
        typed.Replace(from, text ?? "");
        return text is not null;
    }

    /// <summary>Choosing among several candidates is not modelled.</summary>
    private bool Complete(TypedLine typed)
    {
        var options = vim.Editor.Options;
        if (!typed.IsAtEnd || options.Number("wildchar") != '\t' || options.Text("wildmode") != "full"
            || CommandCompletion.Candidates(vim, typed.Text, out int start) is not { Count: <= 1 } found)
        {
            return false;
        }

        found.ForEach(only => typed.Replace(start, only));
        return true;
    }
}
