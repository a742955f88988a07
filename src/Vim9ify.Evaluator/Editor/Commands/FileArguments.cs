using System.Text;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Expands what stands for a file name: %, #, items in angle brackets and environment variables.</summary>
internal static class FileArguments
{
    /// <summary>The one file that a command names. Null if it has options or wildcards.</summary>
    public static string? Of(Interpreter vim, ExCommand command)
    {
        string argument = command.Argument;
        if (command.Syntax is RawStatement { Backticks: [_, ..] expressions } syntax)
        {
            return WithBackticks(vim, command, syntax.ArgumentStart, expressions);
        }

        if (argument is ['+' or '!' or '>', ..] || argument.AsSpan().ContainsAny("*?[{`"))
        {
            return null;
        }

        var name = new StringBuilder();
        for (int index = 0; index < argument.Length;)
        {
            // Vim9 script writes the alternate file as %%.
            bool isAlternate = command.IsVim9 && argument.AsSpan(index).StartsWith("%%");
            if (Special(vim, isAlternate ? "#" + argument[(index + 2)..] : argument[index..], out int length) is { } value)
            {
                name.Append(value.Length > 0 ? value : throw (argument[index] == '#' || isAlternate
                    ? new VimError(194, "No alternate file name to substitute for '#'")
                    : new VimError(499, "Empty file name for '%' or '#', only works with \":p:h\"")));
                index += isAlternate ? length + 1 : length;
                continue;
            }

            index += argument[index] == '\\' && index + 1 < argument.Length ? 1 : 0;
            name.Append(argument[index++]);
        }

        return WithEnvironment(vim, name.ToString());
    }

    /// <summary>The value of the item that starts a text, after its modifiers. Null if none does, or it is not modelled.</summary>
    public static string? Special(Interpreter vim, string text, out int length)
    {
        var editor = vim.Editor;
        length = text is ['<', ..] ? text.IndexOf('>') + 1 : Math.Min(1, text.Length);
        string? value = text[..length] switch
        {
            "%" => editor.Buffer.Name,
            "#" when text is [_, >= '0' and <= '9', ..] => editor.FindBuffer(Addresses.ReadNumber(text, ref length))?.Name ?? "",
            "#" => editor.Window.Alternate?.Name ?? "",
            "<sfile>" or "<script>" or "<stack>" or "<slnum>" or "<sflnum>" or "<SID>" => vim.ExpandScriptItem(text[..length]),
            "<afile>" => editor.Autocommands.Running?.File ?? "",
            "<amatch>" => editor.Autocommands.Running?.Match ?? "",
            "<abuf>" => $"{editor.Autocommands.Running?.Buffer}",
            "<cword>" or "<cWORD>" => Words.Under(vim, isBig: text[2] == 'W').Text,
            _ => null,
        };
        if (value is null || length == text.Length)
        {
            return value;
        }

        if (text[length] == '<')
        {
            length++;
            return FileNameModifiers.Apply(vim, value, ":r", out _);
        }

        bool namesFolder = text.AsSpan(length).StartsWith(":p:h");
        string modified = FileNameModifiers.Apply(vim, value, text[length..], out int used);
        length += used;
        return value.Length > 0 || (namesFolder && text[0] == '%') ? modified : "";
    }

    public static string WithEnvironment(Interpreter vim, string text)
    {
        if (!text.AsSpan().ContainsAny('$', '~'))
        {
            return text;
        }

        return vim.Patterns.Substitute(text, @"\C\$\(\w\+\)\|\${\(\w\+\)}\|\%(^\|,\)\@1<=\~\ze\%(/\|$\|,\)", match =>
            vim.Environment.TryGetValue(match.Value == "~" ? "HOME" : match.Group(1) + match.Group(2), out var value) ? value.AsString : match.Value, all: true);
    }

    private static string? WithBackticks(Interpreter vim, ExCommand command, int start, Expr[] expressions)
    {
        // Only compiled code allows plain text around the backticks.
        string[] around = [.. expressions.Select(each => each.End).Prepend(start).Zip(expressions.Select(each => each.Start).Append(command.Syntax.End), command.Text)
            .Select(text => text.Replace("`=", "").Trim('`', ' '))];
        return Array.Exists(around, text => !text.All(c => vim.IsCompiled && (char.IsAsciiLetterOrDigit(c) || c is '.' or '/' or '_' or '-')))
            ? null
            : around[0] + string.Concat(expressions.Select((each, index) => vim.ToText(command.Evaluate(vim, each)) + around[index + 1]));
    }
}
