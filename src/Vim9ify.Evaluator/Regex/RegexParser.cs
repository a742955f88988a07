using static Vim9ify.Evaluator.RegexNode;

namespace Vim9ify.Evaluator;

/// <summary>Reads a pattern into a tree, with the errors of Vim's default engine.</summary>
internal sealed partial class RegexParser(string pattern, RegexFlags flags, bool inLines, string? lastReplacement)
{
    private const int MaxNesting = 200;

    private readonly PatternScanner _scanner = new(pattern, flags.HasFlag(RegexFlags.NoMagic) ? MagicLevel.Off : MagicLevel.On);
    private int _closedGroups;
    private int _depth;
    private bool _saysIgnoreCase;
    private bool _saysMatchCase;
    private bool _oldEngine = flags.HasFlag(RegexFlags.OldEngine);

    /// <summary>Whether case is ignored, by the flags or by the pattern.</summary>
    public bool IgnoreCase => _saysIgnoreCase || (!_saysMatchCase && flags.HasFlag(RegexFlags.IgnoreCase));

    /// <summary>Whether the pattern has <c>\Z</c>.</summary>
    public bool IgnoreComposing { get; private set; }

    /// <summary>The number of <c>\( \)</c> groups.</summary>
    public int GroupCount { get; private set; }

    /// <summary>Reads the composing characters at the scanner's position.</summary>
    public static int[] ReadMarks(PatternScanner scanner)
    {
        var marks = new List<int>();
        while (Utf8.IsComposingAt(scanner.Pattern, scanner.Position))
        {
            marks.Add(Utf8.Decode(scanner.Pattern, scanner.Position, out var length));
            scanner.Position += length;
        }

        return [.. marks];
    }

    public RegexNode Parse()
    {
        if (pattern.StartsWith(@"\%#=", StringComparison.Ordinal))
        {
            if (_scanner.Raw(4) is not ('0' or '1' or '2'))
            {
                throw new VimError(864, @"\%#= can only be followed by 0, 1, or 2. The automatic engine will be used");
            }

            _oldEngine = _scanner.Raw(4) == '1';
            _scanner.Position = 5;
        }

        var tree = ParseChoice();
        return _scanner.Peek().IsEnd ? tree : throw new VimError(55, $"Unmatched {_scanner.Backslash})");
    }

    /// <summary>The two engines word some errors differently.</summary>
    private VimError Error(VimError error, VimError inOldEngine) => _oldEngine ? inOldEngine : error;

    private RegexNode ParseChoice()
    {
        List<RegexNode> branches = [ParseBranch()];
        while (_scanner.Peek().Is('|'))
        {
            _scanner.Next();
            branches.Add(ParseBranch());
        }

        return branches.Count == 1 ? branches[0] : new Choice(branches);
    }

    private RegexNode ParseBranch()
    {
        var conditions = new List<RegexNode>();
        var last = ParseSequence();
        while (_scanner.Peek().Is('&'))
        {
            _scanner.Next();
            conditions.Add(new Look(LookKind.Ahead, last, 0));
            last = ParseSequence();
        }

        return conditions.Count == 0 ? last : new Sequence([.. conditions, last]);
    }

    private RegexNode ParseSequence()
    {
        var items = new List<RegexNode>();
        for (var token = _scanner.Peek(); !token.IsEnd && !(token.Special && token.Code is '|' or '&' or ')'); token = _scanner.Peek())
        {
            if (token.Special && ApplySwitch(token.Code))
            {
                _scanner.Position += token.Length;
            }
            else
            {
                items.Add(ParsePiece());
            }
        }

        return items.Count == 1 ? items[0] : new Sequence(items);
    }

    private bool ApplySwitch(int letter)
    {
        _saysIgnoreCase |= letter == 'c';
        _saysMatchCase |= letter == 'C';
        IgnoreComposing |= letter == 'Z';
        _scanner.Magic = letter switch
        {
            'v' => MagicLevel.All,
            'm' => MagicLevel.On,
            'M' => MagicLevel.Off,
            'V' => MagicLevel.None,
            _ => _scanner.Magic,
        };
        return letter is 'c' or 'C' or 'Z' or 'v' or 'm' or 'M' or 'V';
    }

    private RegexNode ParsePiece()
    {
        var atom = ParseAtom();
        if (!_scanner.Peek().IsMulti)
        {
            return atom;
        }

        var piece = _scanner.Next().Code switch
        {
            '*' => new Repeat(atom, 0, Unbounded, Greedy: true),
            '+' => new Repeat(atom, 1, Unbounded, Greedy: true),
            '{' => ParseLimits(atom),
            '@' => ParseLook(atom),
            _ => (RegexNode)new Repeat(atom, 0, 1, Greedy: true),
        };
        if (_scanner.Peek() is { IsMulti: true } second)
        {
            throw Error(
                new(871, "(NFA regexp) Can't have a multi follow a multi"),
                second.Code == '*' ? new(61, "Nested *") : new(62, $"Nested {_scanner.Backslash}{(char)second.Code}"));
        }

        return piece;
    }

    private Repeat ParseLimits(RegexNode atom)
    {
        var greedy = _scanner.Raw() != '-';
        _scanner.Position += greedy ? 0 : 1;
        var min = _scanner.ReadNumber(10);
        var max = min;
        if (_scanner.Raw() == ',')
        {
            _scanner.Position++;
            max = _scanner.ReadNumber(10);
        }

        _scanner.Position += _scanner.Raw() == '\\' ? 1 : 0;
        if (_scanner.Raw() != '}')
        {
            throw new VimError(554, $"Syntax error in {_scanner.Backslash}{{...}}");
        }

        _scanner.Next();
        var (low, high) = ((int)Math.Clamp(min, 0, Unbounded), max < 0 ? Unbounded : (int)Math.Min(max, Unbounded));
        return new Repeat(atom, Math.Min(low, high), Math.Max(low, high), greedy);
    }

    private Look ParseLook(RegexNode atom)
    {
        var limit = (int)Math.Clamp(_scanner.ReadNumber(10), 0, int.MaxValue);
        var code = _scanner.Next().Code;
        var behind = code == '<';
        code = behind ? _scanner.Next().Code : code;
        var kind = code switch
        {
            '=' => behind ? LookKind.Behind : LookKind.Ahead,
            '!' => behind ? LookKind.NotBehind : LookKind.NotAhead,
            '>' when !behind => LookKind.Atomic,
            _ => throw Error(
                new(869, $"(NFA regexp) Unknown operator '\\@{Quoted(code)}"), new(59, $"Invalid character after {_scanner.Backslash}@")),
        };
        return new Look(kind, atom, limit);
    }

    private RegexNode ParseGroup(bool captures)
    {
        if (captures && GroupCount == 9)
        {
            throw Error(new(872, "(NFA regexp) Too many '('"), new(51, $"Too many {_scanner.Backslash}("));
        }

        if (++_depth > MaxNesting)
        {
            throw new VimError(339, "Pattern too long");
        }

        var number = captures ? ++GroupCount : 0;
        var body = ParseChoice();
        if (!_scanner.Next().Is(')'))
        {
            throw new VimError(captures ? 54 : 53, $"Unmatched {_scanner.Backslash}{(captures ? "(" : "%(")}");
        }

        _depth--;
        _closedGroups |= 1 << number;
        return captures || RegexShape.CanBeEmpty(body) ? new Group(number, body) : body;
    }

    /// <summary>A character and its closing quote. At the end of the pattern Vim prints a NUL, which ends the message.</summary>
    private static string Quoted(int code) => code < 0 ? "" : $"{(char)(code & 0xFF)}'";
}
