using static Vim9ify.Evaluator.RegexNode;

namespace Vim9ify.Evaluator;

/// <summary>Reads a <c>[]</c> collection, and knows the named classes.</summary>
internal sealed class CollectionParser(PatternScanner scanner, bool inLines, bool oldEngine)
{
    private const string Escapes = "]^-n\\rtebdoxuU";

    private readonly CharSet _set = new();
    private readonly List<RegexNode> _clusters = [];

    /// <summary>The index of the <c>]</c> that closes the collection whose contents start at <paramref name="index"/>, or -1.</summary>
    public static int FindEnd(string pattern, int index)
    {
        char At(int i) => i < pattern.Length ? pattern[i] : '\0';

        index += At(index) == '^' ? 1 : 0;
        index += At(index) is ']' or '-' ? 1 : 0;
        while (index < pattern.Length && pattern[index] != ']')
        {
            index += pattern[index] switch
            {
                '-' when At(index + 1) is not (']' or '\0') => 1 + Utf8.ClusterLength(pattern, index + 1),
                '\\' when Escapes.Contains(At(index + 1)) => 2,
                '[' => Math.Max(1, BracketItemLength(pattern, index)),
                _ => Utf8.ClusterLength(pattern, index),
            };
        }

        return index < pattern.Length ? index : -1;
    }

    /// <summary>The set of <c>.</c> or of a class such as <c>\s</c>; null if the letter names none.</summary>
    public static CharSet? ClassOf(int letter)
    {
        var upper = letter is >= 'A' and <= 'Z';
        var lower = upper ? letter + 32 : letter;
        var classes = lower switch
        {
            'i' => CharClasses.Identifier,
            'k' => CharClasses.Keyword,
            'f' => CharClasses.FileName,
            'p' => CharClasses.Printable,
            _ => CharClasses.None,
        };
        if (classes != CharClasses.None)
        {
            return new CharSet { Classes = classes, WithoutDigits = upper };
        }

        var ranges = lower switch
        {
            '.' => "",
            's' => "  \t\t",
            'd' => "09",
            'x' => "09afAF",
            'o' => "07",
            'w' => "09azAZ__",
            'h' => "azAZ__",
            'a' => "azAZ",
            'l' => "az",
            'u' => "AZ",
            _ => null,
        };
        if (ranges is null)
        {
            return null;
        }

        var set = new CharSet { Negated = upper || letter == '.' };
        set.AddExact(ranges);
        return set;
    }

    /// <summary>Reads from the scanner's position up to the closing bracket at <paramref name="end"/>.</summary>
    public RegexNode Parse(int end, bool withLineBreak)
    {
        _set.WithLineBreak = withLineBreak;
        _set.Negated = scanner.Raw() == '^';
        scanner.Position += _set.Negated ? 1 : 0;
        var previous = -1;
        while (scanner.Position < end)
        {
            if (scanner.Raw() != '-' || previous < 0 || scanner.Position + 1 == end)
            {
                previous = ReadItem(endsRange: false);
                continue;
            }

            scanner.Position++;
            var last = ReadItem(endsRange: true);
            if (oldEngine && last > previous + 256)
            {
                throw new VimError(945, "Range too large in character class");
            }

            if (last >= 0)
            {
                _set.Add(previous, last >= previous ? last : throw new VimError(944, "Reverse range in character class"));
            }

            previous = -1;
        }

        scanner.Position = end + 1;
        if (_clusters.Count == 0)
        {
            return new Set(_set);
        }

        return _set.Negated
            ? new Sequence([new Look(LookKind.NotAhead, new Choice(_clusters), 0), new Set(_set)])
            : new Choice([.. _clusters, new Set(_set)]);
    }

    /// <summary>The length of <c>[:name:]</c>, <c>[=x=]</c> or <c>[.x.]</c> at an index, or 0.</summary>
    private static int BracketItemLength(string pattern, int index)
    {
        if (index + 4 >= pattern.Length)
        {
            return 0;
        }

        var kind = pattern[index + 1];
        if (kind == ':')
        {
            var name = pattern.AsSpan(index + 2, Math.Min(12, pattern.Length - index - 2));
            var length = name.IndexOf(":]");
            return length > 0 && NamedClass(name[..length]) is not null ? length + 4 : 0;
        }

        var size = Utf8.ClusterLength(pattern, index + 2);
        return kind is '=' or '.' && pattern.AsSpan(index + 2 + size).StartsWith([kind, ']']) ? size + 4 : 0;
    }

    private static (string Ranges, CharClasses Classes)? NamedClass(ReadOnlySpan<char> name) => name switch
    {
        "alnum" => ("09azAZ", CharClasses.None),
        "alpha" => ("azAZ", CharClasses.None),
        "blank" => ("  \t\t", CharClasses.None),
        "cntrl" => ("\u0001\u001F\u007F\u007F", CharClasses.None),
        "digit" => ("09", CharClasses.None),
        "graph" => ("!~", CharClasses.None),
        "punct" => ("!/:@[`{~", CharClasses.None),
        "space" => ("\t\r  ", CharClasses.None),
        "xdigit" => ("09afAF", CharClasses.None),
        "tab" => ("\t\t", CharClasses.None),
        "return" => ("\r\r", CharClasses.None),
        "backspace" => ("\b\b", CharClasses.None),
        "escape" => ("\e\e", CharClasses.None),
        "lower" => ("", CharClasses.Lower),
        "upper" => ("", CharClasses.Upper),
        "print" => ("", CharClasses.Printable),
        "ident" => ("", CharClasses.Identifier),
        "keyword" => ("", CharClasses.Keyword),
        "fname" => ("", CharClasses.FileName),
        _ => null,
    };

    /// <summary>Adds the next item to the set; gives its code point if a range can start or end with it, or else -1.</summary>
    private int ReadItem(bool endsRange)
    {
        var (pattern, start) = (scanner.Pattern, scanner.Position);
        int code;
        if (scanner.Raw() == '[' && BracketItemLength(pattern, start) is > 0 and var length)
        {
            scanner.Position += length;
            code = ReadBracketItem(pattern[start + 1], pattern.AsSpan(start + 2, length - 4));
        }
        else if (scanner.Raw() == '\\' && Escapes.Contains(scanner.Raw(1)))
        {
            code = ReadEscape(endsRange);
        }
        else
        {
            code = Utf8.Decode(pattern, start, out var size);
            scanner.Position += size;
            if (Utf8.IsComposingAt(pattern, scanner.Position))
            {
                _clusters.Add(new Cluster(code, RegexParser.ReadMarks(scanner)));
                return -1;
            }
        }

        if (code >= 0)
        {
            var stored = code == 0 ? '\n' : code;
            _set.Add(stored, stored);
        }

        return code;
    }

    private int ReadBracketItem(char kind, ReadOnlySpan<char> content)
    {
        if (kind == '.')
        {
            return Utf8.Decode(content, 0);
        }

        if (kind == ':')
        {
            var (ranges, classes) = NamedClass(content)!.Value;
            _set.AddExact(ranges);
            _set.Classes |= classes;
            return -1;
        }

        foreach (var code in EquivalenceClasses.Of(Utf8.Decode(content, 0)))
        {
            _set.Add(code, code);
        }

        return -1;
    }

    private int ReadEscape(bool endsRange)
    {
        var letter = scanner.Raw(1);
        scanner.Position += 2;
        if (letter == 'n')
        {
            if (!inLines || endsRange || scanner.Raw() == '-')
            {
                return '\n';
            }

            _set.WithLineBreak |= !_set.Negated;
            return -1;
        }

        if (letter is not ('d' or 'o' or 'x' or 'u' or 'U'))
        {
            return PatternScanner.ControlCharacter(letter);
        }

        var code = scanner.ReadCharacterCode(letter);
        if (code is >= 0 and <= int.MaxValue)
        {
            return (int)code;
        }

        // Without digits the backslash stands for itself.
        scanner.Position--;
        return '\\';
    }
}
