namespace Vim9ify.Evaluator;

/// <summary>How many characters are special without a backslash: <c>\V</c>, <c>\M</c>, <c>\m</c>, <c>\v</c>.</summary>
internal enum MagicLevel
{
    None,
    Off,
    On,
    All,
}

/// <summary>One character of a pattern, with its backslash resolved.</summary>
/// <param name="Code">The code point, or -1 at the end.</param>
/// <param name="Special">Whether it has its special meaning here.</param>
/// <param name="Length">The bytes that it takes in the pattern.</param>
internal readonly record struct PatternToken(int Code, bool Special, int Length)
{
    public bool IsEnd => Code < 0;

    public bool IsMulti => Special && Code is '*' or '+' or '=' or '?' or '{' or '@';

    public bool Is(char special) => Special && Code == special;
}

/// <summary>Splits a pattern into tokens. Whether <c>^</c>, <c>$</c> and <c>*</c> are special depends on their neighbours.</summary>
internal sealed class PatternScanner(string pattern, MagicLevel magic)
{
    private const string SpecialAfterBackslash = "%&()*+.123456789<=>?@ACDFHIKLMOPSUVWXZ[_acdfhiklmnopsuvwxz{|~";
    private const string SpecialWhenVeryMagic = "(){%+=?@!&|<>#\"',-:;`/";

    private PatternToken _previous;
    private PatternToken _beforePrevious;
    private bool _afterAnchor;

    public string Pattern => pattern;

    public int Position { get; set; }

    public MagicLevel Magic { get; set; } = magic;

    /// <summary>Whether nothing has been read that would make a <c>^</c> literal.</summary>
    public bool AtStart { get; set; } = true;

    /// <summary>The backslash that an error message puts before a special character.</summary>
    public string Backslash => Magic == MagicLevel.All ? "" : "\\";

    /// <summary>The byte at an offset from the position, or NUL past the end.</summary>
    public char Raw(int offset = 0) => Position + offset < pattern.Length ? pattern[Position + offset] : '\0';

    public PatternToken Peek()
    {
        if (Position >= pattern.Length)
        {
            return new PatternToken(-1, false, 0);
        }

        if (Raw() != '\\' || Position + 1 == pattern.Length)
        {
            var code = Utf8.Decode(pattern, Position, out var length);
            return new PatternToken(code, code < 0x80 && IsSpecial((char)code, escaped: false), length);
        }

        var next = Raw(1);
        if (SpecialAfterBackslash.Contains(next))
        {
            return new PatternToken(next, !IsSpecial(next, escaped: true), 2);
        }

        var escapedCode = Utf8.Decode(pattern, Position + 1, out var escapedLength);
        return new PatternToken(ControlCharacter(escapedCode), Magic == MagicLevel.None && next is '^' or '$', escapedLength + 1);
    }

    public PatternToken Next()
    {
        var token = Peek();
        Position += token.Length;
        _afterAnchor = token.Is('^') && (AtStart || token.Length == 1);
        AtStart = false;
        (_beforePrevious, _previous) = (_previous, token);
        return token;
    }

    /// <summary>Reads up to <paramref name="maxDigits"/> digits; gives -1 if there is none.</summary>
    public long ReadNumber(int radix, int maxDigits = int.MaxValue)
    {
        long number = -1;
        for (var count = 0; count < maxDigits && char.IsAsciiHexDigit(Raw()); count++, Position++)
        {
            var digit = char.IsAsciiDigit(Raw()) ? Raw() - '0' : (Raw() | 0x20) - 'a' + 10;
            if (digit >= radix || (radix == 8 && number >= 32))
            {
                break;
            }

            number = Math.Min((Math.Max(number, 0) * radix) + digit, uint.MaxValue);
        }

        return number;
    }

    /// <summary>Reads the number after <c>d</c>, <c>o</c>, <c>x</c>, <c>u</c> or <c>U</c>; gives -1 if there is none.</summary>
    public long ReadCharacterCode(int letter) => letter switch
    {
        'd' => ReadNumber(10),
        'o' => ReadNumber(8, 3),
        'x' => ReadNumber(16, 2),
        'u' => ReadNumber(16, 4),
        _ => ReadNumber(16, 8),
    };

    /// <summary>What <c>\r</c>, <c>\t</c>, <c>\e</c> and <c>\b</c> stand for; any other character stands for itself.</summary>
    public static int ControlCharacter(int letter) => letter switch
    {
        'r' => '\r',
        't' => '\t',
        'e' => '\e',
        'b' => '\b',
        _ => letter,
    };

    private bool IsSpecial(char c, bool escaped) => c switch
    {
        '.' or '[' or '~' => Magic >= MagicLevel.On,
        '*' => Magic >= MagicLevel.On && (escaped ? !(AtStart && _previous.Is('^')) : !AtStart && !_afterAnchor && !AtBranchStart),
        '^' => Magic >= MagicLevel.Off && (AtStart || Magic == MagicLevel.All || AtBranchStart || _previous.Is('n')
            || (_previous.Code == '(' && _beforePrevious.Is('%'))),
        '$' => Magic == MagicLevel.All || (Magic >= MagicLevel.Off && DollarEndsBranch()),
        _ => Magic == MagicLevel.All && SpecialWhenVeryMagic.Contains(c),
    };

    private bool AtBranchStart => _previous.Special && _previous.Code is '(' or '|' or '&';

    private bool DollarEndsBranch()
    {
        var offset = 1;
        var veryMagic = false;
        for (; Raw(offset) == '\\' && Raw(offset + 1) is 'c' or 'C' or 'm' or 'M' or 'v' or 'V' or 'Z'; offset += 2)
        {
            veryMagic = Raw(offset + 1) == 'v' || (veryMagic && Raw(offset + 1) is 'c' or 'C' or 'Z');
        }

        return Raw(offset) == '\0'
            || (Raw(offset) == '\\' && Raw(offset + 1) is '|' or '&' or ')' or 'n')
            || (veryMagic && Raw(offset) is '|' or '&' or ')');
    }
}
