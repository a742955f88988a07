using System.Text;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Keys as Vim keeps them in strings, where a special key is the byte 0x80 and two more.</summary>
internal static class KeyText
{
    public const string Escape = "\e";

    public static readonly string ScriptNumber = Named("<SNR>");
    public static readonly string Command = Named("<Cmd>");
    public static readonly string ScriptCommand = Named("<ScriptCmd>");
    public static readonly string Backspace = Named("<BS>");
    public static readonly string Ignore = Named("<Ignore>");
    public static readonly string Left = Named("<Left>");
    public static readonly string Right = Named("<Right>");
    public static readonly string Home = Named("<Home>");
    public static readonly string End = Named("<End>");

    /// <summary>Turns key notation into keys, as a mapping's definition does.</summary>
    /// <param name="simplifies">CTRL and a letter become one control character.</param>
    public static string Translate(Interpreter vim, string text, bool simplifies = true)
    {
        var keys = new StringBuilder();
        for (int index = 0; index < text.Length;)
        {
            string name = text[index] == '<' && text.IndexOf('>', index, Math.Min(text.Length - index, 14)) is > 0 and var close ? text[index..(close + 1)].ToLowerInvariant() : "";
            int length = name.Length;
            if (name is "<leader>" or "<localleader>")
            {
                keys.Append(vim.Globals.TryGetValue($"map{name[1..^1]}", out var leader) && vim.ToText(leader) is { Length: > 0 } chosen ? chosen : "\\");
            }
            else if (name == "<sid>")
            {
                keys.Append(ScriptPrefix(vim, text.AsSpan(index + length), out int used));
                length += used;
            }
            else if (text[index] == '<' && KeyNotation.TryRead(simplifies ? text.AsSpan(index) : "<*" + text[(index + 1)..], out string bytes, out length))
            {
                keys.Append(bytes);
                length -= simplifies ? 0 : 1;
            }
            else
            {
                length = text[index] == '\x16' && index + 1 < text.Length ? 2 : 1;
                keys.Append(text[index + length - 1]);
            }

            index += length;
        }

        return keys.ToString();
    }

    public static List<string> Split(string keys)
    {
        var split = new List<string>();
        for (int index = 0; index < keys.Length; index += split[^1].Length)
        {
            split.Add(Utf8.Part(keys, index, LengthAt(keys, index)));
        }

        return split;
    }

    /// <summary>Keys in notation, as maparg() shows them.</summary>
    public static string Spelled(Interpreter vim, string keys, bool spellsSpaces) =>
        string.Concat(Split(keys).Select(key => IsText(key) && !(spellsSpaces && key == " ") ? key : EscapingBuiltins.ToKeyNames(vim, [key]).AsString));

    public static bool Erases(string key) => key == "\b" || key == Backspace;

    public static bool IsText(string key) => key[0] is >= ' ' and not ('\x7F' or '\x80');

    /// <summary>What the SID key stands for. Before the name of an import and a dot, it takes those in and names the imported script.</summary>
    private static string ScriptPrefix(Interpreter vim, ReadOnlySpan<char> after, out int used)
    {
        used = after.IndexOf('.') + 1;
        if (used > 1 && vim.Context.Script.Imports.TryGetValue(after[..(used - 1)].ToString(), out var import))
        {
            return ScriptHeaders.AutoloadPrefixOf(import.Script.Path) ?? $"{ScriptNumber}{import.Script.Id}_";
        }

        used = 0;
        return $"{ScriptNumber}{vim.Context.Script.Id}_";
    }

    private static int LengthAt(string keys, int index) => keys.AsSpan(index) switch
    {
        ['\x80', '\xFC', _, _, ..] => 3 + (keys.AsSpan(index + 3) is ['\x80', _, _, ..] ? 3 : Utf8.CharLength(keys, index + 3)),
        ['\x80', _, _, ..] => 3,
        _ => Utf8.CharLength(keys, index),
    };

    private static string Named(string notation) => KeyNotation.TryRead(notation, out string bytes, out _) ? bytes : throw new ArgumentException(notation);
}
