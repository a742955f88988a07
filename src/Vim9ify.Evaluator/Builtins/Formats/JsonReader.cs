using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>json_decode() and js_decode(), with Vim's leniency: any case for words, a comma before a closing bracket.</summary>
internal sealed class JsonReader(Interpreter vim, string text, bool isJavaScript)
{
    private const int MaxDepth = 1000;

    private static readonly (string Word, Value Value)[] Words =
    [
        ("false", Value.False), ("true", Value.True), ("null", Value.Null), ("NaN", Value.FromFloat(double.NaN)),
        ("Infinity", Value.FromFloat(double.PositiveInfinity)), ("-Infinity", Value.FromFloat(double.NegativeInfinity)),
    ];

    private int _index;

    private char Current => _index < text.Length ? text[_index] : '\0';

    private ReadOnlySpan<char> Rest => text.AsSpan(_index);

    [Builtin("json_decode")]
    public static Value DecodeJson(Interpreter vim, ReadOnlySpan<Value> args) => new JsonReader(vim, vim.ToText(args[0]), isJavaScript: false).Decode();

    [Builtin("js_decode")]
    public static Value DecodeJavaScript(Interpreter vim, ReadOnlySpan<Value> args) => new JsonReader(vim, vim.ToText(args[0]), isJavaScript: true).Decode();

    private Value Decode()
    {
        vim.Budget.ReserveItems(text.Length);
        var value = SkipBlanks() == '\0' ? Value.None : Read(depth: 0);
        return SkipBlanks() == '\0' ? value : throw new VimError(488, $"Trailing characters: {Rest}");
    }

    /// <summary>The error for the text at the position. If the text just ends too early, Vim shows all of it.</summary>
    private VimError Error(bool unfinished = false) => new(491, $"JSON decode error at '{(unfinished || Rest.IsEmpty ? text : Rest)}'");

    private char SkipBlanks()
    {
        while (_index < text.Length && text[_index] <= ' ')
        {
            _index++;
        }

        return Current;
    }

    private Value Read(int depth) => SkipBlanks() switch
    {
        '[' or '{' when depth == MaxDepth => throw new LimitException($"JSON is nested deeper than the limit of {MaxDepth}"),
        '[' => ReadList(depth + 1),
        '{' => ReadDict(depth + 1),
        '"' => ReadString(),
        '\'' when isJavaScript => ReadString(),
        ',' when isJavaScript => Value.None,
        _ => Rest is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..] ? ReadNumber() : ReadWord(),
    };

    private VimList ReadList(int depth)
    {
        var list = new VimList();
        for (_index++; SkipBlanks() != ']'; SkipComma(']'))
        {
            list.Add(Read(depth));
        }

        _index++;
        return list;
    }

    private VimDict ReadDict(int depth)
    {
        var dict = new VimDict();
        for (_index++; SkipBlanks() != '}'; SkipComma('}'))
        {
            var key = ReadKey(depth);
            _index = SkipBlanks() == ':' ? _index + 1 : throw Error();
            var value = Read(depth);
            dict[key] = dict.ContainsKey(key) ? throw new VimError(938, $"Duplicate key in JSON: \"{key}\"") : value;
        }

        _index++;
        return dict;
    }

    private void SkipComma(char closer) => _index = SkipBlanks() == ',' ? _index + 1 : Current == closer ? _index : throw Error();

    private string ReadKey(int depth)
    {
        if (Current is '[' or '{' or '\0')
        {
            throw Error();
        }

        if (!isJavaScript || Current is '"' or '\'')
        {
            return Read(depth) is { IsFloat: false } key ? vim.ToText(key) : throw new VimError(806, "Using a Float as a String");
        }

        var start = _index;
        while (Current is > ' ' and not ':')
        {
            _index++;
        }

        return text[start.._index];
    }

    private Value ReadNumber()
    {
        Value number = IntegerText.Parse(Rest, 10, skipQuotes: false, out var length);
        if (Rest[length..] is ['.' or 'e' or 'E', ..])
        {
            number = Value.FromFloat(FloatText.Parse(Rest, out length));
        }
        else if (length < Rest.Length && char.IsAsciiLetter(Rest[length]))
        {
            throw Error();
        }

        _index += length;
        return number;
    }

    private Value ReadWord()
    {
        var unfinished = false;
        foreach (var (word, value) in Words)
        {
            if (Rest.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                _index += word.Length;
                return value;
            }

            unfinished |= word.AsSpan().StartsWith(Rest, StringComparison.OrdinalIgnoreCase);
        }

        throw Error(unfinished);
    }

    private string ReadString()
    {
        var result = new StringBuilder();
        var start = _index;
        var quote = text[_index++];
        while (Current != quote)
        {
            if (Rest.Length < 2 || Utf8.CharLength(text, _index) < Utf8.SequenceLength(Current))
            {
                throw Error(unfinished: true);
            }

            if (Rest is ['\\', 'u', ..])
            {
                result.AppendCodePoint(ReadCodePoint(start));
            }
            else if (Current == '\\' && "\\\"btnfr".IndexOf(Rest[1]) is >= 0 and var escape)
            {
                result.Append("\\\"\b\t\n\f\r"[escape]);
                _index += 2;
            }
            else
            {
                // An unknown escape loses its backslash.
                result.Append(Current, Current == '\\' ? 0 : 1);
                _index++;
            }
        }

        _index++;
        return result.Replace("\0", "").ToString();
    }

    private int ReadCodePoint(int stringStart)
    {
        var code = ReadHex(stringStart);
        if (code is >= 0xD800 and <= 0xDFFF && Rest is ['\\', 'u', _, _, _, _, ..])
        {
            var afterFirst = _index;
            if (ReadHex(stringStart) is >= 0xDC00 and <= 0xDFFF and var low)
            {
                return (((code - 0xD800) << 10) | (low - 0xDC00)) + 0x10000;
            }

            _index = afterFirst;
        }

        return code;
    }

    private int ReadHex(int stringStart)
    {
        var digits = Rest[2..Math.Min(6, Rest.Length)];
        var code = IntegerText.Parse(digits, 16, skipQuotes: false, out var length);
        if (length == 0 || (length < digits.Length && char.IsAsciiLetter(digits[length])))
        {
            _index = stringStart;
            throw Error();
        }

        _index += 2 + length;
        return (int)code;
    }
}
