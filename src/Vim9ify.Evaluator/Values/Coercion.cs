using System.Globalization;

namespace Vim9ify.Evaluator;

/// <summary>Vim's automatic conversions, and its errors where there is none. Vim9 allows fewer than legacy script.</summary>
public static class Coercion
{
    public static long ToNumber(Value value, bool vim9) => value.IsNumber ? value.AsNumber : value.Kind switch
    {
        ValueKind.String when vim9 => throw new VimError(1030, $"Using a String as a Number: \"{value.AsString}\""),
        ValueKind.String => ParseNumber(value.AsString),
        ValueKind.Bool when vim9 => throw new VimError(1138, "Using a Bool as a Number"),
        ValueKind.Bool => value.AsBool ? 1 : 0,
        ValueKind.Special when vim9 => throw new VimError(611, "Using a Special as a Number"),
        ValueKind.Special => 0,
        _ => throw NotANumber(value),
    };

    /// <summary>The truth of a condition.</summary>
    public static bool ToBool(Value value, bool vim9) => value.Kind switch
    {
        ValueKind.Number when vim9 && (ulong)value.AsNumber > 1 => throw new VimError(1023, $"Using a Number as a Bool: {value.AsNumber}"),
        ValueKind.Number => value.AsNumber != 0,
        ValueKind.Bool => value.AsBool,
        ValueKind.Special => false,
        ValueKind.String when vim9 => throw new VimError(1135, $"Using a String as a Bool: \"{value.AsString}\""),
        ValueKind.String => ParseNumber(value.AsString) != 0,
        _ => throw NotANumber(value),
    };

    /// <summary>The opposite of empty(), which Vim9's <c>!</c> and the <c>??</c> operator test.</summary>
    public static bool IsTruthy(Value value) => value.Kind switch
    {
        ValueKind.Number => value.AsNumber != 0,
        ValueKind.Float => value.AsFloat != 0,
        ValueKind.Bool => value.AsBool,
        ValueKind.String => value.AsString.Length > 0,
        ValueKind.List => value.AsList.Count > 0,
        ValueKind.Dict => value.AsDict.Count > 0,
        ValueKind.Blob => value.AsBlob.Count > 0,
        ValueKind.Func => !value.IsNull,
        _ => false,
    };

    public static double ToFloat(Value value) => value.Kind switch
    {
        ValueKind.Number => value.AsNumber,
        ValueKind.Float => value.AsFloat,
        ValueKind.Func => throw new VimError(891, "Using a Funcref as a Float"),
        ValueKind.String => throw new VimError(892, "Using a String as a Float"),
        ValueKind.List => throw new VimError(893, "Using a List as a Float"),
        ValueKind.Dict => throw new VimError(894, "Using a Dictionary as a Float"),
        ValueKind.Bool => throw new VimError(362, "Using a boolean value as a Float"),
        ValueKind.Special => throw new VimError(907, "Using a special value as a Float"),
        ValueKind.Job => throw new VimError(911, "Using a Job as a Float"),
        ValueKind.Channel => throw new VimError(914, "Using a Channel as a Float"),
        ValueKind.Blob => throw new VimError(975, "Using a Blob as a Float"),
        ValueKind.Object => throw new VimError(1322, "Using an Object as a Float"),
        _ => throw NotAValue(value),
    };

    public static string ToText(Value value, bool vim9) => value.Kind switch
    {
        ValueKind.String => value.AsString,
        ValueKind.Number => value.AsNumber.ToString(CultureInfo.InvariantCulture),
        ValueKind.Float => ValueText.Float(value.AsFloat),
        ValueKind.Bool => value.AsBool ? (vim9 ? "true" : "v:true") : (vim9 ? "false" : "v:false"),
        ValueKind.Special => value.IsNone ? "v:none" : vim9 ? "null" : "v:null",
        ValueKind.Func => throw new VimError(729, "Using a Funcref as a String"),
        ValueKind.List => throw new VimError(730, "Using a List as a String"),
        ValueKind.Dict => throw new VimError(731, "Using a Dictionary as a String"),
        ValueKind.Blob => throw new VimError(976, "Using a Blob as a String"),
        ValueKind.Job => vim9 ? throw new VimError(908, "Using an invalid value as a String: job") : "no process",
        ValueKind.Channel => vim9 ? throw new VimError(908, "Using an invalid value as a String: channel") : "channel fail",
        ValueKind.Object when value.AsObject is { Class.IsEnum: true } member =>
            throw new VimError(1425, $"Using an Enum \"{member.Class.Name}\" as a String"),
        ValueKind.Object => throw new VimError(1324, "Using an Object as a String"),
        _ => throw NotAValue(value),
    };

    /// <summary>Fails for a class or a type alias, which can be named but not stored or passed.</summary>
    public static void CheckIsValue(Value value)
    {
        if (value.Kind is ValueKind.Class or ValueKind.TypeAlias)
        {
            throw NotAValue(value);
        }
    }

    /// <summary>The number at the start of a text, as legacy script reads it: with 0x, 0b, 0o and a leading 0 for octal.</summary>
    public static long ParseNumber(ReadOnlySpan<char> text)
    {
        bool negative = text.StartsWith('-');
        text = negative ? text[1..] : text;
        uint radix = 10;
        if (text.Length > 1 && text[0] == '0')
        {
            uint marked = char.ToLowerInvariant(text[1]) switch { 'x' => 16, 'b' => 2, 'o' => 8, _ => 0 };
            if (text.Length > 2 && DigitOf(text[2]) < marked)
            {
                radix = marked;
                text = text[2..];
            }
            else if (text.IndexOfAnyExceptInRange('0', '7') is int end && (end < 0 || !char.IsAsciiDigit(text[end])))
            {
                radix = 8;
            }
        }

        ulong total = 0;
        foreach (char c in text)
        {
            uint digit = DigitOf(c);
            if (digit >= radix)
            {
                break;
            }

            total = total > (ulong.MaxValue - digit) / radix ? ulong.MaxValue : (total * radix) + digit;
        }

        return total > long.MaxValue ? (negative ? long.MinValue : long.MaxValue) : negative ? -(long)total : (long)total;
    }

    private static uint DigitOf(char c) =>
        char.IsAsciiDigit(c) ? (uint)(c - '0') : char.IsAsciiHexDigit(c) ? (uint)((c | 0x20) - 'a' + 10) : uint.MaxValue;

    private static VimError NotANumber(Value value) => value.Kind switch
    {
        ValueKind.Float => new VimError(805, "Using a Float as a Number"),
        ValueKind.Func => new VimError(703, "Using a Funcref as a Number"),
        ValueKind.List => new VimError(745, "Using a List as a Number"),
        ValueKind.Dict => new VimError(728, "Using a Dictionary as a Number"),
        ValueKind.Job => new VimError(910, "Using a Job as a Number"),
        ValueKind.Channel => new VimError(913, "Using a Channel as a Number"),
        ValueKind.Blob => new VimError(974, "Using a Blob as a Number"),
        ValueKind.Object => value.AsObject switch
        {
            null => new VimError(1324, "Using an Object as a String"),
            { Class.IsEnum: true } member => new VimError(1424, $"Using an Enum \"{member.Class.Name}\" as a Number"),
            _ => new VimError(1320, "Using an Object as a Number"),
        },
        _ => NotAValue(value),
    };

    private static VimError NotAValue(Value value) => value.Kind switch
    {
        ValueKind.Class when value.AsClass is { IsEnum: true } type => new VimError(1421, $"Enum \"{type.Name}\" cannot be used as a value"),
        ValueKind.Class => new VimError(1405, $"Class \"{value.AsClass?.Name}\" cannot be used as a value"),
        ValueKind.TypeAlias => new VimError(1403, $"Type alias \"{value.AsTypeAlias.Name}\" cannot be used as a value"),
        _ => new VimError(1031, "Cannot use void value"),
    };
}
