using System.Globalization;
using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>printf().</summary>
internal static class Printf
{
    private const int MaxFloatPrecision = 340;

    [Builtin("printf")]
    public static Value Format(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var parser = new FormatParser(vim.ToText(args[0]));
        var values = args[1..];
        var result = new StringBuilder();
        var next = 0;
        foreach (var item in parser.Parse(values.Length))
        {
            if (item.WidthArgument is { } widthArgument)
            {
                var width = ReadAmount(vim, Take(values, widthArgument, ref next), widthArgument);
                (item.Width, item.AlignLeft) = ((int)Math.Min(Math.Abs((long)width), int.MaxValue), item.AlignLeft || width < 0);
            }

            if (item.PrecisionArgument is { } precisionArgument)
            {
                item.Precision = Math.Max(-1, ReadAmount(vim, Take(values, precisionArgument, ref next), precisionArgument));
            }

            vim.Budget.Reserve(item.Width);
            Append(vim, result.Append(item.TextBefore), item, item.TakesArgument ? Take(values, item.Argument, ref next) : default);
        }

        if (values.Length > Math.Max(next, parser.PositionCount))
        {
            throw new VimError(767, "Too many arguments for printf()");
        }

        // A NUL from %c ends a Vim string.
        vim.Budget.Reserve(result.Length);
        var text = result.ToString();
        return text.IndexOf('\0') is >= 0 and var end ? text[..end] : text;
    }

    private static Value Take(ReadOnlySpan<Value> values, int position, ref int next) =>
        position != FormatSpecifier.NextArgument ? values[position - 1]
        : next < values.Length ? values[next++]
        : throw new VimError(766, "Insufficient arguments for printf()");

    private static int ReadAmount(Interpreter vim, Value value, int position) =>
        (int)vim.ToNumber(value) is <= FormatParser.Largest and var amount
            ? amount
            : throw new VimError(1510, $"Value too large: {(position > 0 ? position : "")}");

    private static void Append(Interpreter vim, StringBuilder result, FormatSpecifier item, Value value)
    {
        switch (item.Conversion)
        {
            case 's':
                var text = ValueText.Echo(vim, value);
                Pad(result, item, "", item.Precision >= 0 && item.Precision < text.Length ? text[..item.Precision] : text, item.PadWithZeros);
                break;
            case 'S':
                AppendCells(result, item, ValueText.Echo(vim, value));
                break;
            case 'c' or '%':
                Pad(result, item, "", item.Conversion == '%' ? "%" : $"{(char)(byte)vim.ToNumber(value)}", item.PadWithZeros);
                break;
            case 'p':
                throw vim.NotModelled("printf() with %p");
            case 'f' or 'F' or 'e' or 'E' or 'g' or 'G':
                AppendFloat(result, item, value.IsFloat || value.IsNumber ? Coercion.ToFloat(value) : throw new VimError(807, "Expected Float argument for printf()"));
                break;
            case var _ when item.TakesArgument:
                AppendInteger(result, item, vim.ToNumber(value));
                break;
            case not '\0':
                result.Append(item.Conversion);
                break;
        }
    }

    private static void Pad(StringBuilder result, FormatSpecifier item, string prefix, string body, bool withZeros)
    {
        var room = Math.Max(0, item.Width - prefix.Length - body.Length);
        _ = item.AlignLeft ? result.Append(prefix).Append(body).Append(' ', room)
            : withZeros ? result.Append(prefix).Append('0', room).Append(body)
            : result.Append(' ', room).Append(prefix).Append(body);
    }

    private static void AppendCells(StringBuilder result, FormatSpecifier item, string text)
    {
        var (end, cells) = (0, 0);
        while (end < text.Length && cells + DisplayWidth.OfCharacter(text, end) is var more && (item.Precision < 0 || more <= item.Precision))
        {
            (end, cells) = (end + Utf8.ClusterLength(text, end), more);
        }

        item.Width += item.Width == 0 ? 0 : end - cells;
        Pad(result, item, "", text[..end], item.PadWithZeros);
    }

    private static void AppendInteger(StringBuilder result, FormatSpecifier item, long number)
    {
        var signed = item.Conversion is 'd' or 'i' or 'D';
        if (item.Size == "h" && item.Conversion is not ('b' or 'B' or 'D' or 'U' or 'O'))
        {
            number = signed ? (short)number : (ushort)number;
        }

        var digits = number == 0 && item.Precision == 0 ? "" : item.Conversion switch
        {
            'x' => $"{number:x}",
            'X' => $"{number:X}",
            'o' or 'O' => Convert.ToString(number, 8),
            'b' or 'B' => Convert.ToString(number, 2),
            _ => $"{(ulong)(signed && number < 0 ? -number : number)}",
        };
        var prefix = signed ? (number < 0 ? "-" : item.PositiveSign)
            : item.Alternate && number != 0 && item.Conversion is 'x' or 'X' or 'b' or 'B' ? $"0{item.Conversion}"
            : "";
        digits = item.Alternate && item.Conversion is 'o' or 'O' && !digits.StartsWith('0') ? "0" + digits : digits;
        Pad(result, item, prefix, digits.PadLeft(Math.Max(0, item.Precision), '0'), item.PadWithZeros && item.Precision < 0);
    }

    private static void AppendFloat(StringBuilder result, FormatSpecifier item, double number)
    {
        var size = Math.Abs(number);
        var shortest = item.Conversion is 'g' or 'G';
        var isFixed = shortest ? size is 0 or (>= 0.001 and < 10_000_000) : item.Conversion is 'f' or 'F';
        var isFinite = double.IsFinite(number) && !(isFixed && size > 1e307);
        var sign = double.IsNaN(number) ? "" : double.IsNegative(number) ? "-" : item.PositiveSign;
        var body = !isFinite ? (double.IsNaN(number) ? "nan" : "inf") : Digits(size, isFixed, shortest, item.Precision);
        body = char.IsAsciiLetterUpper(item.Conversion) ? body.ToUpperInvariant() : body;

        // Zeros go after a sign even when the number is aligned left.
        item.AlignLeft &= !(isFinite && item.PadWithZeros && sign.Length > 0);
        Pad(result, item, sign, body, isFinite && item.PadWithZeros);
    }

    private static string Digits(double size, bool isFixed, bool shortest, int precision)
    {
        var limit = MaxFloatPrecision - (isFixed && size > 1 ? (int)Math.Log10(size) : 0);
        var parts = size.ToString($"{(isFixed ? 'F' : 'e')}{(precision < 0 ? 6 : Math.Min(precision, limit))}", CultureInfo.InvariantCulture).Split('e');
        var digits = shortest && precision < 0 ? parts[0].TrimEnd('0') : parts[0];
        digits += digits.EndsWith('.') ? "0" : "";
        if (isFixed)
        {
            return digits;
        }

        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return shortest ? $"{digits}e{exponent}" : $"{digits}e{exponent:+00;-00}";
    }
}
