using System.Globalization;

namespace Vim9ify.Syntax;

/// <summary>Reads numbers, floats and blobs.</summary>
internal static class NumberLiterals
{
    /// <param name="wantsString">The literal follows a concatenation, where legacy script reads 1.2 as two numbers.</param>
    public static Expr Parse(Scanner scanner, bool wantsString)
    {
        int start = scanner.Offset;
        int floatEnd = wantsString ? -1 : FloatEnd(scanner);
        if (floatEnd >= 0)
        {
            string digits = scanner.Slice(scanner.Index, floatEnd).ToString().Replace("'", "");
            scanner.Index = floatEnd;
            return scanner.Finish(new FloatExpr { Value = double.Parse(digits, CultureInfo.InvariantCulture) }, start);
        }

        if (scanner.Current == '0' && scanner.Peek() is 'z' or 'Z')
        {
            return scanner.Finish(new BlobExpr { Value = ReadBlob(scanner) }, start);
        }

        int length = ReadInteger(scanner.Rest, scanner.Version >= 4, out long value);
        if (length == 0 || char.IsAsciiLetterOrDigit(scanner.Peek(length)))
        {
            throw scanner.Error(15);
        }

        scanner.Advance(length);
        return scanner.Finish(new NumberExpr { Value = value }, start);
    }

    /// <summary>Reads an integer in any base and gives its length. One that is too large becomes the largest number.</summary>
    /// <param name="isModern">From scriptversion 4, quotes may separate digits and a leading zero does not mean octal.</param>
    public static int ReadInteger(ReadOnlySpan<char> text, bool isModern, out long value)
    {
        int radix = text is ['0', var letter, var digit, ..] && RadixOf(letter) is var prefixed && IsDigit(digit, prefixed) ? prefixed : 10;
        int index = radix == 10 ? 0 : 2;
        if (radix == 10 && !isModern && text is ['0', ..])
        {
            int end = text.IndexOfAnyExceptInRange('0', '7');
            radix = end < 0 || !char.IsAsciiDigit(text[end]) ? 8 : 10;
        }

        for (value = 0; index < text.Length && IsDigit(text[index], radix); index++)
        {
            int next = Chars.HexValue(text[index]);
            value = value > (long.MaxValue - next) / radix ? long.MaxValue : (value * radix) + next;
            if (isModern && text[(index + 1)..] is ['\'', var after, ..] && IsDigit(after, radix))
            {
                index++;
            }
        }

        return index;
    }

    private static int RadixOf(char letter) => (letter | 0x20) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 10 };

    private static bool IsDigit(char c, int radix) => char.IsAsciiHexDigit(c) && Chars.HexValue(c) < radix;

    private static int FloatEnd(Scanner scanner)
    {
        int end = scanner.EndOf(scanner.Index, char.IsAsciiDigit);
        while (scanner.Version >= 4 && scanner[end] == '\'' && char.IsAsciiDigit(scanner[end + 1]))
        {
            end = scanner.EndOf(end + 1, char.IsAsciiDigit);
        }

        if (scanner[end] != '.' || !char.IsAsciiDigit(scanner[end + 1]))
        {
            return -1;
        }

        end = scanner.EndOf(end + 1, char.IsAsciiDigit);
        if (scanner[end] is 'e' or 'E')
        {
            end += scanner[end + 1] is '+' or '-' ? 2 : 1;
            if (!char.IsAsciiDigit(scanner[end]))
            {
                return -1;
            }

            end = scanner.EndOf(end, char.IsAsciiDigit);
        }

        return char.IsAsciiLetter(scanner[end]) || scanner[end] == '.' ? -1 : end;
    }

    private static byte[] ReadBlob(Scanner scanner)
    {
        var bytes = new List<byte>();
        scanner.Advance(2);
        while (char.IsAsciiHexDigit(scanner.Current))
        {
            if (!char.IsAsciiHexDigit(scanner.Peek()))
            {
                throw scanner.Error(973);
            }

            bytes.Add((byte)((Chars.HexValue(scanner.Current) << 4) | Chars.HexValue(scanner.Peek())));
            scanner.Advance(scanner.Peek(2) == '.' && char.IsAsciiHexDigit(scanner.Peek(3)) ? 3 : 2);
        }

        return [.. bytes];
    }
}
