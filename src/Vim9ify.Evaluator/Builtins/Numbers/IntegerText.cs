namespace Vim9ify.Evaluator;

/// <summary>Reads whole numbers in a given base.</summary>
internal static class IntegerText
{
    /// <summary>The value of a hexadecimal digit; 16 for any other character.</summary>
    public static int DigitValue(char digit) =>
        char.IsAsciiDigit(digit) ? digit - '0' : char.IsAsciiHexDigit(digit) ? (digit | 0x20) - 'a' + 10 : 16;

    /// <summary>The number at the start of a text, which may have a minus and its base's prefix. One too large is the largest.</summary>
    public static long Parse(ReadOnlySpan<char> text, int radix, bool skipQuotes, out int length)
    {
        var negative = text is ['-', ..];
        length = negative ? 1 : 0;
        if (text[length..] is ['0', var marker, var first, ..]
            && (radix, marker | 0x20) is (2, 'b') or (8, 'o') or (16, 'x')
            && DigitValue(first) < radix)
        {
            length += 2;
        }

        Int128 total = 0;
        while (length < text.Length && DigitValue(text[length]) is var digit && digit < radix)
        {
            total = Int128.Min((total * radix) + digit, ulong.MaxValue);
            length += skipQuotes && text[length..] is [_, '\'', var next, ..] && DigitValue(next) < radix ? 2 : 1;
        }

        return long.CreateSaturating(negative ? -total : total);
    }
}
