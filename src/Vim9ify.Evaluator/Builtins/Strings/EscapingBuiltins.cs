using System.Text;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that make text safe for a command, a shell or the screen.</summary>
internal static class EscapingBuiltins
{
    private const char SpecialKeyByte = '\x80';

    private static readonly string[] CommandLineItems =
    [
        "%", "#", "<SID>", "<abuf>", "<afile>", "<amatch>", "<cWORD>", "<cexpr>", "<cfile>", "<cword>", "<script>", "<sfile>",
        "<sflnum>", "<slnum>", "<stack>",
    ];

    [Builtin("escape")]
    public static Value Escape(Interpreter vim, ReadOnlySpan<Value> args) => Escape(vim, vim.ToText(args[0]), vim.ToText(args[1]));

    [Builtin("fnameescape")]
    public static Value EscapeFileName(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var name = Escape(vim, vim.ToText(args[0]), " \t\n*?[{`$\\%#'\"|!<");
        return name is "-" or ['>' or '+', ..] ? "\\" + name : name;
    }

    [Builtin("shellescape")]
    public static Value EscapeForShell(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var special = args.Length > 1 && args[1].Kind is ValueKind.Number or ValueKind.Bool or ValueKind.String && Coercion.IsTruthy(args[1]);
        return QuoteForShell(vim, vim.ToText(args[0]), special);
    }

    [Builtin("strtrans")]
    public static Value ToPrintable(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = vim.ToText(args[0]);
        vim.Budget.Reserve(4L * text.Length);
        var result = new StringBuilder(text.Length);
        for (int i = 0, length; i < text.Length; i += length)
        {
            var code = Utf8.Decode(text, i, out var size);
            length = Utf8.ClusterLength(text, i);
            if (Unicode.IsPrintable(code) && (code < 0x80 || size > 1))
            {
                result.Append(text, i, length);
            }
            else
            {
                result.Append(code == '\n' ? "^@" : code < 0x80 ? $"^{(char)(code ^ 0x40)}" : code > 0xFF ? $"<{code:x4}>" : $"<{code:x2}>");
            }
        }

        return result.ToString();
    }

    [Builtin("keytrans")]
    public static Value ToKeyNames(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = args.StrictString(0);
        vim.Budget.Reserve(8L * text.Length);
        var result = new StringBuilder(text.Length);
        for (int i = 0, length; i < text.Length; i += length)
        {
            if (KeyNotation.NameOf(text.AsSpan(i)) is { } name)
            {
                result.Append(name);
                length = 3;
                continue;
            }

            if (Utf8.Decode(text, i, out length) >= SpecialKeyByte && length == 1)
            {
                return vim.CallWorld("keytrans", args);
            }

            result.Append(text[i] switch
            {
                ' ' => "<Space>",
                '<' => "<lt>",
                '\t' => "<Tab>",
                '\n' => "<NL>",
                '\r' => "<CR>",
                '\e' => "<Esc>",
                < ' ' => $"<C-{(char)(text[i] + '@')}>",
                _ => text.Substring(i, length),
            });
        }

        return result.ToString();
    }

    /// <summary>Quotes text for 'shell'; if <paramref name="special"/>, also for a <c>:!</c> command.</summary>
    public static string QuoteForShell(Interpreter vim, string text, bool special)
    {
        vim.Budget.Reserve(4L * text.Length);
        var shell = PathText.Tail(vim.GetOption("shell").AsString);
        var isCsh = shell.Contains("csh");
        var quote = shell.Contains("pwsh") || shell.Contains("powershell") ? "''" : @"'\''";
        var result = new StringBuilder("'");
        for (var i = 0; i < text.Length; i++)
        {
            var backslashes = text[i] switch
            {
                '\n' or '!' => (isCsh ? 1 : 0) + (special ? 1 : 0),
                '\\' => shell.Contains("fish") ? 1 : 0,
                _ => special && StartsCommandLineItem(text.AsSpan(i)) ? 1 : 0,
            };
            result.Append('\\', backslashes).Append(text[i] == '\'' ? quote : text.AsSpan(i, 1));
        }

        return result.Append('\'').ToString();
    }

    private static bool StartsCommandLineItem(ReadOnlySpan<char> text)
    {
        foreach (var item in CommandLineItems)
        {
            if (text.StartsWith(item))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Only single bytes are escaped: a multi-byte character never is.</summary>
    private static string Escape(Interpreter vim, string text, string characters)
    {
        vim.Budget.Reserve(text.Length * (2L + (characters.Length / 256)));
        if (text.AsSpan().IndexOfAny(characters) < 0 && Utf8.IsAscii(text))
        {
            return text;
        }

        var result = new StringBuilder(text.Length + 8);
        for (int i = 0, length; i < text.Length; i += length)
        {
            length = Utf8.ClusterLength(text, i);
            var listed = length == 1 && characters.Contains(text[i] < 0x80 ? text.AsSpan(i, 1) : Utf8.Encode(text[i]), StringComparison.Ordinal);
            result.Append('\\', listed ? 1 : 0).Append(text, i, length);
        }

        return result.ToString();
    }
}
