using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Expands the replacement text of substitute() and <c>:substitute</c>.</summary>
public static class Replacement
{
    /// <summary>What <see cref="Append"/> writes in a buffer where the line is to be split. It is no byte.</summary>
    public const char LineBreak = RegexProgram.LineBreak;

    /// <summary>Whether the replacement is an expression, which the caller evaluates for each match.</summary>
    public static bool IsExpression(string replacement) => replacement.StartsWith(@"\=", StringComparison.Ordinal);

    /// <summary>Replaces the first match in a string, or all of them, as substitute() does.</summary>
    /// <param name="matcher">The matcher to use.</param>
    /// <param name="regex">The pattern.</param>
    /// <param name="text">The string.</param>
    /// <param name="all">Whether to go on after the first match.</param>
    /// <param name="append">Appends what takes the place of a match.</param>
    public static string Substitute(RegexMatcher matcher, VimRegex regex, string text, bool all, Action<StringBuilder, RegexMatch> append)
    {
        StringBuilder? result = null;
        var tail = 0;
        var lastEmpty = -1;
        while (matcher.Find(regex, text, tail, out var start, out var end))
        {
            result ??= new StringBuilder(text.Length + 16);
            if (start == end && start == lastEmpty)
            {
                var length = Utf8.ClusterLength(text, tail);
                result.Append(text, tail, length);
                tail += length;
                continue;
            }

            lastEmpty = start == end ? start : lastEmpty;
            append(result.Append(text, tail, start - tail), matcher.LastMatch());
            tail = end;
            if (!all || tail == text.Length)
            {
                break;
            }
        }

        return result?.Append(text, tail, text.Length - tail).ToString() ?? text;
    }

    /// <summary>Appends a replacement with its <c>&amp;</c>, <c>\1</c>, <c>\u</c> and the like resolved.</summary>
    /// <param name="result">Where to append.</param>
    /// <param name="replacement">The replacement, in which the caller has already resolved any <c>~</c>.</param>
    /// <param name="match">The match to replace.</param>
    /// <param name="magic">Whether <c>&amp;</c> needs no backslash.</param>
    /// <param name="inBuffer">Whether <c>\r</c> and a CR split the line, and so are written as <see cref="LineBreak"/>.</param>
    public static void Append(StringBuilder result, string replacement, RegexMatch match, bool magic = true, bool inBuffer = false)
    {
        var writer = new CaseWriter(result);
        var carriageReturn = inBuffer ? LineBreak : '\r';
        for (var i = 0; i < replacement.Length;)
        {
            var escaped = replacement[i] == '\\' && i + 1 < replacement.Length;
            i += escaped ? 1 : 0;
            var next = replacement[i];
            var length = 1;
            switch (next)
            {
                case '&' when escaped != magic:
                    writer.Write(match.Span(0));
                    break;
                case >= '0' and <= '9' when escaped:
                    writer.Write(match.Span(next - '0'));
                    break;
                case 'u' or 'l' or 'U' or 'L' or 'e' or 'E' when escaped:
                    writer.Switch(next);
                    break;
                case 'r' when escaped:
                case '\r' when !escaped:
                    writer.Write([carriageReturn]);
                    break;
                case 'n' or 't' or 'b' when escaped:
                    writer.Write([next == 'n' ? '\n' : (char)PatternScanner.ControlCharacter(next)]);
                    break;
                default:
                    length = Utf8.CharLength(replacement, i);
                    writer.Write(replacement.AsSpan(i, length));
                    break;
            }

            i += length;
        }
    }

    /// <summary>Writes text under the case modifiers that are in force.</summary>
    private struct CaseWriter(StringBuilder result)
    {
        private char _once;
        private char _always;

        public void Switch(char letter) => (_once, _always) = letter switch
        {
            'u' or 'l' => (letter, _always),
            'U' or 'L' => (_once, letter),
            _ => ('\0', '\0'),
        };

        public void Write(ReadOnlySpan<char> text)
        {
            while (!text.IsEmpty && (_once != 0 || _always != 0))
            {
                var code = Utf8.Decode(text, 0, out var length);
                if (text[0] == LineBreak)
                {
                    result.Append(LineBreak);
                }
                else
                {
                    var upper = (_once != 0 ? _once : _always) is 'u' or 'U';
                    result.AppendCodePoint(upper ? Unicode.ToUpper(code) : Unicode.ToLower(code));
                    _once = '\0';
                }

                text = text[length..];
            }

            result.Append(text);
        }
    }
}
