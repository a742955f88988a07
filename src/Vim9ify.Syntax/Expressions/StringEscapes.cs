using System.Text;

namespace Vim9ify.Syntax;

/// <summary>The backslash escapes of a double-quoted string.</summary>
internal static class StringEscapes
{
    /// <summary>Appends the bytes of the escape whose backslash is just before the scanner, and moves past it.</summary>
    public static void Read(Scanner scanner, StringBuilder value)
    {
        char letter = scanner.Current;
        if (letter is 'x' or 'X' or 'u' or 'U' && char.IsAsciiHexDigit(scanner.Peek()))
        {
            scanner.Advance();
            uint code = ReadDigits(scanner, 16, letter switch { 'u' => 4, 'U' => 8, _ => 2 });
            if (letter is 'x' or 'X')
            {
                value.Append((char)code);
            }
            else
            {
                AppendUtf8(value, code);
            }
        }
        else if (letter is >= '0' and <= '7')
        {
            value.Append((char)(ReadDigits(scanner, 8, 3) & 0xFF));
        }
        else if (letter == '<' && KeyNotation.TryRead(scanner.Rest, out string bytes, out int length))
        {
            value.Append(bytes);
            scanner.Advance(length);
        }
        else
        {
            value.Append(letter switch { 'b' => '\b', 'e' => '\e', 'f' => '\f', 'n' => '\n', 'r' => '\r', 't' => '\t', _ => letter });
            scanner.Advance();
        }
    }

    /// <summary>Encodes as Vim does, which allows surrogates and up to 31 bits.</summary>
    public static void AppendUtf8(StringBuilder value, uint code)
    {
        if (code is < 0x80 or > int.MaxValue)
        {
            value.Append((char)(code & 0xFF));
            return;
        }

        int trailing = code switch { < 0x800 => 1, < 0x10000 => 2, < 0x200000 => 3, < 0x4000000 => 4, _ => 5 };
        value.Append((char)(((0xFF80u >> trailing) & 0xFF) | (code >> (6 * trailing))));
        while (trailing-- > 0)
        {
            value.Append((char)(0x80 | ((code >> (6 * trailing)) & 0x3F)));
        }
    }

    private static uint ReadDigits(Scanner scanner, uint radix, int most)
    {
        uint code = 0;
        for (; most > 0 && char.IsAsciiHexDigit(scanner.Current) && Chars.HexValue(scanner.Current) < radix; most--)
        {
            code = (code * radix) + (uint)Chars.HexValue(scanner.Current);
            scanner.Advance();
        }

        return code;
    }
}
