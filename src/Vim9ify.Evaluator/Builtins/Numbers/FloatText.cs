using System.Globalization;

namespace Vim9ify.Evaluator;

/// <summary>Reads floats as C's strtod() does.</summary>
internal static class FloatText
{
    /// <summary>The float at the start of a text, or 0 if there is none, and the bytes that it takes.</summary>
    public static double Parse(ReadOnlySpan<char> text, out int length)
    {
        var start = Math.Max(0, text.IndexOfAnyExcept(" \t\n\v\f\r"));
        var sign = text[start..] is ['-', ..] ? -1 : 1;
        start += text[start..] is ['-' or '+', ..] ? 1 : 0;
        text = text[start..];
        if (text.StartsWith("inf", StringComparison.OrdinalIgnoreCase) || text.StartsWith("nan", StringComparison.OrdinalIgnoreCase))
        {
            length = start + 3;
            return text[0] is 'i' or 'I' ? sign * double.PositiveInfinity : double.NaN;
        }

        var isHex = text is ['0', 'x' or 'X', ..] && MantissaLength(text[2..], hex: true) > 0;
        var mantissaEnd = isHex ? 2 + MantissaLength(text[2..], hex: true) : MantissaLength(text, hex: false);
        var end = mantissaEnd + ExponentLength(text[mantissaEnd..], isHex ? 'p' : 'e');
        length = mantissaEnd == 0 ? 0 : start + end;
        return mantissaEnd == 0 ? 0
            : isHex ? sign * ParseHex(text[2..mantissaEnd], text[mantissaEnd..end])
            : sign * double.Parse(text[..end], CultureInfo.InvariantCulture);
    }

    private static int DigitsEnd(ReadOnlySpan<char> text, int index, bool hex = false)
    {
        while (index < text.Length && (hex ? char.IsAsciiHexDigit(text[index]) : char.IsAsciiDigit(text[index])))
        {
            index++;
        }

        return index;
    }

    private static int MantissaLength(ReadOnlySpan<char> text, bool hex)
    {
        var whole = DigitsEnd(text, 0, hex);
        var end = text[whole..] is ['.', ..] ? DigitsEnd(text, whole + 1, hex) : whole;
        return whole == 0 && end <= 1 ? 0 : end;
    }

    private static int ExponentLength(ReadOnlySpan<char> text, char letter)
    {
        var digits = text is [_, '-' or '+', ..] ? 2 : 1;
        return text.Length > digits && (text[0] | 0x20) == letter && char.IsAsciiDigit(text[digits]) ? DigitsEnd(text, digits) : 0;
    }

    private static double ParseHex(ReadOnlySpan<char> mantissa, ReadOnlySpan<char> exponent)
    {
        double number = 0;
        foreach (var digit in mantissa)
        {
            number = digit == '.' ? number : (number * 16) + IntegerText.DigitValue(digit);
        }

        var fractionDigits = mantissa.IndexOf('.') is >= 0 and var point ? mantissa.Length - point - 1 : 0;
        var power = exponent.IsEmpty ? 0 : double.Parse(exponent[1..], CultureInfo.InvariantCulture);
        return Math.ScaleB(number, (int)Math.Clamp(power - (4.0 * fractionDigits), -9999, 9999));
    }
}
