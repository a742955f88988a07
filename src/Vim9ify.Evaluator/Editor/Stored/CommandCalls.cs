using System.Text;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Runs a user command: reads its range and arguments, and fills them into its body.</summary>
internal static class CommandCalls
{
    private static readonly string[] ModifierOrder =
    [
        "browse", "confirm", "hide", "keepalt", "keepjumps", "keepmarks", "keeppatterns", "lockmarks", "noswapfile", "unsilent", "noautocmd", "sandbox",
        "legacy", "silent", "verbose", "aboveleft", "belowright", "botright", "tab", "topleft", "vertical", "horizontal",
    ];

    public static bool Run(Interpreter vim, ExCommand source)
    {
        var editor = vim.Editor;
        var (name, argument) = (source.Name, source.Argument);
        if (!source.IsVim9 && !editor.HasUserCommand(name) && name.TrimEnd("0123456789".ToCharArray()) is var letters && editor.HasUserCommand(letters))
        {
            (name, argument) = (letters, $"{name[letters.Length..]} {argument}".TrimEnd());
        }

        if (!editor.HasUserCommand(name))
        {
            editor.Fire("CmdUndefined", name);
        }

        if (source.IsVim9 && !editor.HasUserCommand(name) && name.AsSpan().IndexOfAnyInRange('0', '9') is > 0 and var digit && editor.HasUserCommand(name[..digit]))
        {
            throw new VimError(1144, $"Command \"{name[..digit]}\" is not followed by white space: {name}");
        }

        var found = editor.UserCommands.Matching(name);
        if (found.Count == 0 && vim.World.Exists(vim, $":{name}"))
        {
            return false;
        }

        string written = source.Quoted;
        var command = found.Count == 1 ? found[0]
            : throw (found.Count == 0 ? new VimError(492, $"Not an editor command: {written}") : new VimError(464, $"Ambiguous use of user-defined command: {written}"));
        string? next = command.EndsAtBar ? CutAtBar(ref argument, source.IsVim9) : null;
        if (Read(vim, source, command, argument, written) is not { } call)
        {
            return false;
        }

        var context = command.KeepsScript ? vim.Context : command.Origin.Context;
        vim.Execute(Expand(vim, call), command.IsBlock ? context with { IsVim9 = true } : context, seesLocals: true);
        if (next is not null)
        {
            vim.Execute(next);
        }

        return true;
    }

    /// <summary>The parser cuts at the bar only if it has seen the command's definition.</summary>
    private static string? CutAtBar(ref string argument, bool isVim9)
    {
        string? next = null;
        var kept = new StringBuilder();
        for (int index = 0; index < argument.Length; index++)
        {
            char c = argument[index];
            bool ends = c is '|' or '\n' || (isVim9 ? c == '#' && (index == 0 || argument[index - 1] is ' ' or '\t' or '\\') : c == '"');
            if (ends && (index == 0 || argument[index - 1] != '\\'))
            {
                next = c is '|' or '\n' ? argument[(index + 1)..] : null;
                break;
            }

            kept.Length -= ends ? 1 : 0;
            kept.Append(c);
        }

        argument = kept.ToString().TrimEnd(' ', '\t');
        return next;
    }

    private static Call? Read(Interpreter vim, ExCommand source, UserCommand command, string argument, string written)
    {
        if (source.Bang && !command.TakesBang)
        {
            throw new VimError(477, "No ! allowed");
        }

        if (source.Range.Length > 0 && !command.TakesRange)
        {
            throw new VimError(481, "No range allowed");
        }

        if (RangeOf(vim, source, command) is not { } lines)
        {
            return null;
        }

        string register = "";
        if (command.TakesRegister && argument is [var first, ..] && Registers.IsWritable(first) && !(command.TakesCount && char.IsAsciiDigit(first)))
        {
            (register, argument) = (argument[..1], argument[1..].TrimStart(' ', '\t'));
        }

        long? count = null;
        if (command.TakesCount && argument is [>= '0' and <= '9', ..])
        {
            count = IntegerText.Parse(argument, 10, skipQuotes: true, out int length);
            argument = argument[length..].TrimStart(' ', '\t');
            lines = command.Address == "lines"
                ? new LineRange(lines.Last, Columns.Clamp(Math.Min(lines.Last + count.Value - 1, vim.Editor.Buffer.LineCount)), Math.Min(lines.Given + 1, 2))
                : lines with { Last = Columns.Clamp(count.Value), Given = Math.Max(lines.Given, 1) };
            count = command.Address == "lines" ? lines.Last : count;
        }

        if (command.ArgumentCount == '0' && argument.Length > 0 && argument[0] != '"')
        {
            throw new VimError(488, $"Trailing characters: {argument}: {written}");
        }

        if (command.ArgumentCount is '1' or '+' && argument.Length == 0)
        {
            throw new VimError(471, "Argument required");
        }

        // File arguments have their wildcards and special names expanded first.
        bool expands = command.Completion is "file" or "dir" or "file_in_path" or "shellcmdline" && argument.AsSpan().ContainsAny("%#<`$~*?");
        return expands ? null : new Call(command, source, lines, count ?? (lines.Given > 0 ? lines.Last : command.DefaultCount ?? -1), register, argument);
    }

    private static LineRange? RangeOf(Interpreter vim, ExCommand source, UserCommand command)
    {
        var editor = vim.Editor;
        string text = source.Range.Length == 0 && command.DefaultsToAll ? "%" : source.Range;
        var lines = command.Address switch
        {
            null or "lines" => Addresses.Read(vim, text).Checked(editor.Buffer.LineCount, allowsZero: command.DefaultCount is not null),
            "other" when text.Length == 0 => new LineRange(editor.CursorLine, 1, 0),
            "other" => Addresses.Read(vim, text).Checked(int.MaxValue, allowsZero: true),
            "windows" => Addresses.ReadCounts(text, editor.NumberOf(editor.Window), 1, editor.Windows.Count)?.Checked(editor.Windows.Count, allowsZero: true),
            "buffers" => Addresses.ReadCounts(text, editor.Buffer.Number, editor.Buffers[0].Number, editor.Buffers[^1].Number),
            _ => null,
        };
        return source.Range.Length == 0 && lines is { } implied ? implied with { Given = 0 } : lines;
    }

    private static string Expand(Interpreter vim, Call call)
    {
        string body = call.Command.Body;
        var text = new StringBuilder();
        for (int index = 0; index < body.Length;)
        {
            int close = body[index] == '<' ? body.IndexOf('>', index, Math.Min(body.Length - index, 20)) : -1;
            string? value = close < 0 ? null : ValueOf(call, body[(index + 1)..close].ToLowerInvariant()) ?? KeyOf(body.AsSpan(index..(close + 1)), call);
            vim.Budget.CheckSize(text.Append(value is null ? body.AsSpan(index, 1) : value).Length);
            index = value is null ? index + 1 : close + 1;
        }

        return text.ToString();
    }

    private static string? KeyOf(ReadOnlySpan<char> notation, Call call) =>
        notation.Equals("<SID>", StringComparison.OrdinalIgnoreCase) ? $"<SNR>{call.Command.Origin.Context.Script.Id}_"
        : notation.Equals("<SNR>", StringComparison.OrdinalIgnoreCase) ? null
        : KeyNotation.TryRead(notation, out string bytes, out _) ? bytes
        : null;

    private static string? ValueOf(Call call, string name)
    {
        char quoting = name is ['q' or 'f', '-', ..] ? name[0] : '\0';
        name = quoting == '\0' ? name : name[2..];
        string? value = name switch
        {
            "args" => call.Argument,
            "bang" => call.Source.Bang ? "!" : "",
            "line1" => $"{call.Lines.First}",
            "line2" => $"{call.Lines.Last}",
            "range" => $"{call.Lines.Given}",
            "count" => $"{call.Count}",
            "reg" or "register" => call.Register,
            "mods" => ModifiersOf(call.Source),
            _ => null,
        };
        return (quoting, name) switch
        {
            _ when value is null || quoting == '\0' => value,
            ('f', "args") when value.Length == 0 => "",
            ('f', "args") when call.Command.ArgumentCount is '*' or '+' => string.Join(", ", Words(value).Select(Quoted)),
            (_, "args") when value.Length == 0 => "''",
            (_, "reg" or "register") => $"'{value}'",
            _ => Quoted(value),
        };
    }

    private static string Quoted(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    private static List<string> Words(string text)
    {
        List<string> words = [];
        var word = new StringBuilder();
        for (int index = 0; index < text.Length; index++)
        {
            if (text[index] is not (' ' or '\t'))
            {
                index += text.AsSpan(index) is ['\\', '\\' or ' ' or '\t', ..] ? 1 : 0;
                word.Append(text[index]);
            }
            else if (word.Length > 0)
            {
                words.Add(word.ToString());
                word.Clear();
            }
        }

        return word.Length > 0 ? [.. words, word.ToString()] : words;
    }

    private static string ModifiersOf(ExCommand source) => string.Join(' ', source.Syntax.Modifiers
        .Select(modifier => (
            Name: modifier.Name switch { "leftabove" => "aboveleft", "rightbelow" => "belowright", var name => name },
            Count: string.Concat(source.Text(modifier.Start, modifier.End).TakeWhile(char.IsAsciiDigit)),
            modifier.Bang))
        .Where(modifier => ModifierOrder.Contains(modifier.Name))
        .OrderBy(modifier => Array.IndexOf(ModifierOrder, modifier.Name))
        .Select(modifier => $"{(modifier.Count == "1" ? "" : modifier.Count)}{modifier.Name}{(modifier.Bang ? "!" : "")}")
        .Distinct());

    private sealed record Call(UserCommand Command, ExCommand Source, LineRange Lines, long Count, string Register, string Argument);
}
