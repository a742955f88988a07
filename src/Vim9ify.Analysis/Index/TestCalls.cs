using System.Text.RegularExpressions;

namespace Vim9ify.Analysis;

/// <summary>Reads which kinds of argument the plugin's tests pass to its public functions. A test need not be Vim script throughout.</summary>
internal static partial class TestCalls
{
    private const int LongestBuiltin = 30;

    public static void Find(PluginIndex index, string test)
    {
        foreach (var call in Call().EnumerateMatches(test))
        {
            var functions = index.Functions(test.Substring(call.Index, call.Length - 1));
            var at = call.Index + call.Length;
            for (var position = 0; functions.Count > 0 && at < test.Length; position++)
            {
                at = Start(test, at);
                foreach (var function in functions.Where(function => position < function.Parameters.Count))
                {
                    function.Parameters[position].TestedKinds |= KindAt(test, at);
                    function.Parameters[position].IsTestedWithOthers |= KindAt(test, at) == Kinds.None;
                    function.Parameters[position].TestedItemKinds |= KindAt(test, at) == Kinds.List ? KindAt(test, Start(test, at + 1)) : Kinds.None;
                }

                at = AfterComma(test, at);
            }
        }
    }

    private static int Start(string text, int at) => text.AsSpan(at).IndexOfAnyExcept(" \t\n\\") is >= 0 and var skipped ? at + skipped : text.Length;

    /// <summary>None for anything but a literal or a call of a builtin.</summary>
    private static Kinds KindAt(string text, int at) => text.AsSpan(at) switch
    {
        ['\'' or '"', ..] => Kinds.String,
        ['[', ..] => Kinds.List,
        ['{', ..] or ['#', '{', ..] => Kinds.Dict,
        ['v', ':', 't', 'r', 'u', 'e', ..] or ['v', ':', 'f', 'a', 'l', 's', 'e', ..] => Kinds.Bool,
        ['v', ':', 'n', 'u', 'l', 'l', ..] => Kinds.Special,
        ['-' or (>= '0' and <= '9'), .. var rest] => rest.TrimStart("0123456789") is ['.', ..] ? Kinds.Float : Kinds.Number,
        var rest => BuiltinTable.Find(rest[..Math.Max(0, rest[..Math.Min(rest.Length, LongestBuiltin)].IndexOf('('))].ToString())?.Returns switch
        {
            "number" => Kinds.Number,
            "string" => Kinds.String,
            "list_string" => Kinds.List,
            _ => Kinds.None,
        },
    };

    /// <summary>The start of the next argument, or the end of the text if the call has no more.</summary>
    private static int AfterComma(string text, int at)
    {
        for (var depth = 0; at < text.Length && depth >= 0; at++)
        {
            switch (text[at])
            {
                case ',' when depth == 0:
                    return at + 1;
                case '\n' when !text.AsSpan(at + 1).TrimStart(" \t").StartsWith('\\'):
                    return text.Length;
                case '\'' or '"':
                    var quote = text[at++];
                    while (at < text.Length && text[at] != quote && text[at] != '\n')
                    {
                        at += quote == '"' && text[at] == '\\' ? 2 : 1;
                    }

                    break;
                default:
                    depth += text[at] is '(' or '[' or '{' ? 1 : text[at] is ')' or ']' or '}' ? -1 : 0;
                    break;
            }
        }

        return text.Length;
    }

    [GeneratedRegex(@"(?<![\w#])(?>[A-Za-z][\w#]*)\(")]
    private static partial Regex Call();
}
