namespace Vim9ify.Evaluator;

/// <summary>The classes that are more than a list of ranges: they follow an option or a Unicode property.</summary>
[Flags]
internal enum CharClasses
{
    None = 0,
    Keyword = 1,
    Identifier = 2,
    FileName = 4,
    Printable = 8,
    Lower = 16,
    Upper = 32,
}

/// <summary>The characters that a class such as <c>\w</c> or a collection matches.</summary>
internal sealed class CharSet
{
    private const CharClasses FromOptions = CharClasses.Keyword | CharClasses.Identifier | CharClasses.FileName;

    private readonly List<(int First, int Last, bool FollowsCase)> _ranges = [];
    private bool _ignoreCase;

    /// <summary>The members that are named by class.</summary>
    public CharClasses Classes { get; set; }

    /// <summary>Whether the set is everything but its members.</summary>
    public bool Negated { get; set; }

    /// <summary>Whether digits are left out, as in <c>\K</c>.</summary>
    public bool WithoutDigits { get; init; }

    /// <summary>Whether the end of a line matches too, as in <c>\_s</c>.</summary>
    public bool WithLineBreak { get; set; }

    /// <summary>Whether the set stands for one literal character, which leaves composing characters after it unmatched.</summary>
    public bool IsLiteral { get; init; }

    /// <summary>The answer for each ASCII character, under default options.</summary>
    public bool[] Ascii { get; } = new bool[128];

    /// <summary>Whether <see cref="Ascii"/> holds only while the options have their defaults.</summary>
    public bool FollowsOptions => (Classes & FromOptions) != 0;

    /// <summary>Adds a range that 'ignorecase' widens.</summary>
    public void Add(int first, int last) => _ranges.Add((first, last, true));

    /// <summary>Adds ranges, given as pairs of characters, that match the same whatever 'ignorecase' is.</summary>
    public void AddExact(string pairs)
    {
        for (var i = 0; i < pairs.Length; i += 2)
        {
            _ranges.Add((pairs[i], pairs[i + 1], false));
        }
    }

    /// <summary>Ends the building, once the whole pattern has said whether case matters.</summary>
    public CharSet Seal(bool ignoreCase, bool inLines)
    {
        _ignoreCase = ignoreCase;
        for (var code = 0; code < Ascii.Length; code++)
        {
            Ascii[code] = Contains(code, host: null);
        }

        Ascii['\n'] |= WithLineBreak && !inLines;
        return this;
    }

    /// <summary>Whether the set holds a code point, under the host's options or else the defaults.</summary>
    public bool Contains(int code, IRegexHost? host)
    {
        var member = InRanges(code) || (Classes != CharClasses.None && InClasses(code, host));
        return member != Negated && !(WithoutDigits && code is >= '0' and <= '9');
    }

    private bool InRanges(int code)
    {
        foreach (var (first, last, followsCase) in _ranges)
        {
            if ((code >= first && code <= last) || (followsCase && _ignoreCase && HasOtherCase(code, first, last)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasOtherCase(int code, int first, int last)
    {
        var folded = Unicode.Fold(code);
        var upper = Unicode.ToUpper(folded);
        return Unicode.Fold(first) == folded
            || (folded >= first && folded <= last)
            || (upper >= first && upper <= last && Unicode.Fold(upper) == folded);
    }

    private bool InClasses(int code, IRegexHost? host) =>
        (Has(CharClasses.Keyword) && Unicode.Class(code, host?.Keyword ?? CharTable.DefaultKeyword) >= 2)
        || (Has(CharClasses.Identifier) && (host?.Identifier ?? CharTable.DefaultIdentifier).Contains(code))
        || (Has(CharClasses.FileName) && (code >= 0xA0 || (host?.FileName ?? CharTable.DefaultFileName).Contains(code)))
        || (Has(CharClasses.Printable) && Unicode.IsPrintable(code))
        || (Has(CharClasses.Lower) && Unicode.IsLower(code))
        || (Has(CharClasses.Upper) && Unicode.IsUpper(code));

    private bool Has(CharClasses kind) => (Classes & kind) != 0;
}
