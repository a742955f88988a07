using System.Text;

namespace Vim9ify.Syntax;

/// <summary>Turns key names in angle brackets into the bytes that stand for them inside Vim.</summary>
public static partial class KeyNotation
{
    private const int Shift = 2;
    private const int Control = 4;
    private const int Alt = 8;
    private const int LongestKey = 40;

    private static readonly Dictionary<string, string> Named = Rows().ToDictionary(key => key.Name, key => key.Bytes, StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads the key at the start of a text, as a double-quoted string does after a backslash.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, out string bytes, out int length)
    {
        (bytes, length) = ("", 0);
        text = text[..Math.Min(text.Length, LongestKey)];
        bool simplifies = text is not ['<', '*', ..];
        int start = simplifies ? 1 : 2;
        int modifiers = 0;
        for (; text[start..] is [var letter, '-', _, _, ..] && ModifierOf(letter) != 0; start += 2)
        {
            modifiers |= ModifierOf(letter);
        }

        int close = text[start..].IndexOf('>');
        close = close == 0 && text[start..] is [_, '>', ..] ? 1 : close;
        if (close <= 0 || KeyOf(text.Slice(start, close), modifiers != 0) is not { } key)
        {
            return false;
        }

        bytes = Combine(text.Slice(start, close), key, modifiers, simplifies);
        length = start + close + 1;
        return true;
    }

    /// <summary>The notation of the special key whose three bytes start a text, or null.</summary>
    public static string? NameOf(ReadOnlySpan<char> text)
    {
        if (text is not ['\x80', _, _, ..])
        {
            return null;
        }

        // Of several names Vim shows the shortest, with a few exceptions.
        string bytes = text[..3].ToString();
        string? name = Named.Where(key => key.Value == bytes).Select(key => key.Key)
            .Where(known => known is not ("Ins" or "S-Ins" or "MouseUp" or "MouseDown")).MinBy(known => known.Length);
        return name is null ? null : $"<{name}>";
    }

    private static int ModifierOf(char letter) => char.ToUpperInvariant(letter) switch
    {
        'S' => Shift,
        'C' => Control,
        'M' or 'A' => Alt,
        'T' => 0x10,
        '2' => 0x20,
        '3' => 0x40,
        '4' => 0x60,
        'D' => 0x80,
        _ => 0,
    };

    private static string? KeyOf(ReadOnlySpan<char> name, bool hasModifier)
    {
        if (hasModifier && name is ['\\', '"'])
        {
            return "\"";
        }

        if (hasModifier && name is [not '"'] or [>= '\xC2', >= '\x80', ..])
        {
            return name.ToString();
        }

        if (name.StartsWith("char-", StringComparison.OrdinalIgnoreCase) && name.Length > 5
            && NumberLiterals.ReadInteger(name[5..], false, out long code) == name.Length - 5)
        {
            return Utf8((uint)code);
        }

        return name is ['t', '_', var first, var second] ? $"\x80{first}{second}" : Named.GetValueOrDefault(name.ToString());
    }

    private static string Combine(ReadOnlySpan<char> name, string key, int modifiers, bool simplifies)
    {
        foreach (var (modifier, prefix) in (ReadOnlySpan<(int, string)>)[(Shift, "S-"), (Control, "C-")])
        {
            if ((modifiers & modifier) != 0 && Named.TryGetValue($"{prefix}{name}", out string? own))
            {
                return WithModifiers(own, modifiers & ~modifier);
            }
        }

        if (key is not [< '\x80' and var c])
        {
            return WithModifiers(key, modifiers);
        }

        if (char.IsAsciiLetter(c) && (modifiers & (Shift | Control)) != 0)
        {
            c = char.ToUpperInvariant(c);
            modifiers = modifiers is Shift or (Shift | Alt) or (Shift | 0x10) ? modifiers & ~Shift : modifiers;
        }

        if (simplifies && (modifiers & Control) != 0 && c is >= '?' and <= '_')
        {
            c = (char)(c ^ 0x40);
            modifiers &= ~Control;
        }

        if (c == '\0')
        {
            return WithModifiers(Named["Nul"], modifiers);
        }

        return simplifies && modifiers == Alt ? Utf8(c | 0x80u) : WithModifiers(c.ToString(), modifiers);
    }

    private static string WithModifiers(string key, int modifiers) => modifiers == 0 ? key : $"\x80\xFC{(char)modifiers}{key}";

    private static string Utf8(uint code)
    {
        var bytes = new StringBuilder();
        StringEscapes.AppendUtf8(bytes, code);
        return bytes.ToString();
    }
}
