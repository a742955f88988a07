using static Vim9ify.Evaluator.RegexNode;

namespace Vim9ify.Evaluator;

internal sealed partial class RegexParser
{
    private const int MaxVirtualColumn = int.MaxValue / 21;

    private bool _inOptionalSequence;

    /// <summary>Whether the pattern has <c>~</c>, so that its meaning changes with each <c>:substitute</c>.</summary>
    public bool UsesLastReplacement { get; private set; }

    private RegexNode ParseAtom()
    {
        var atStart = _scanner.AtStart;
        var isEscaped = _scanner.Raw() == '\\';
        var token = _scanner.Next();
        if (!token.Special)
        {
            // Vim's default engine reads a multi-byte character after a backslash twice.
            _scanner.Position -= isEscaped && token.Length > 2 && !_oldEngine ? token.Length - 1 : 0;
            return ParseLiteral(token.Code);
        }

        switch (token.Code)
        {
            case '^':
                return new Simple(RegexOp.LineStart);
            case '$':
                return new Simple(RegexOp.LineEnd);
            case '<':
                return new Simple(RegexOp.WordStart);
            case '>':
                return new Simple(RegexOp.WordEnd);
            case 'n':
                return inLines ? new Set(new CharSet { WithLineBreak = true }) : new Literal('\n');
            case '(':
                return ParseGroup(captures: true);
            case '[':
                return ParseCollection(withLineBreak: false);
            case '_':
                return ParseWithLineBreak();
            case 'z':
                return ParseZ();
            case '%':
                return ParsePercent(atStart);
            case '~':
                return ParseLastReplacement();
            case >= '1' and <= '9':
                return ParseBackReference(token.Code - '0');
            case '.' when Utf8.IsComposingAt(pattern, _scanner.Position):
                return new Cluster(-1, ReadMarks(_scanner));
            case '|' or '&' or ')' or '=' or '?' or '+' or '@' or '{' or '*':
                var shown = token.Code == '*' && _scanner.Magic >= MagicLevel.On ? "*" : _scanner.Backslash + (char)token.Code;
                throw Error(new(866, $"(NFA regexp) Misplaced {(char)token.Code}"), new(64, $"{shown} follows nothing"));
            default:
                return CollectionParser.ClassOf(token.Code) is { } set ? new Set(set) : ParseLiteral(token.Code);
        }
    }

    private RegexNode ParseLiteral(int code)
    {
        if (Unicode.IsComposing(code))
        {
            return new Cluster(-1, [code, .. ReadMarks(_scanner)]);
        }

        return Utf8.IsComposingAt(pattern, _scanner.Position) ? new Cluster(code, ReadMarks(_scanner)) : new Literal(code);
    }

    private RegexNode ParseCollection(bool withLineBreak)
    {
        var end = CollectionParser.FindEnd(pattern, _scanner.Position);
        return end < 0 ? new Literal('[') : new CollectionParser(_scanner, inLines, _oldEngine).Parse(end, withLineBreak);
    }

    private RegexNode ParseWithLineBreak()
    {
        var invalidUse = new VimError(63, @"Invalid use of \_");
        var code = _scanner.Next().Code;
        switch (code)
        {
            case < 0:
                throw Error(new(865, "(NFA) Regexp end encountered prematurely"), invalidUse);
            case '^':
                return new Simple(RegexOp.LineStart);
            case '$':
                return new Simple(RegexOp.LineEnd);
            case '[':
                return ParseCollection(withLineBreak: true);
            default:
                var set = CollectionParser.ClassOf(code) ?? throw Error(new(877, $"(NFA regexp) Invalid character class: {code}"), invalidUse);
                set.WithLineBreak = true;
                return new Set(set);
        }
    }

    private Simple ParseZ()
    {
        var code = _scanner.Next().Code;
        if (code is 's' or 'e' && _scanner.Peek() is { Special: true, Code: '*' or '+' or '{' })
        {
            throw new VimError(888, $"(NFA regexp) cannot repeat \\z{(char)code}");
        }

        return code switch
        {
            's' => new Simple(RegexOp.Save, 0),
            'e' => new Simple(RegexOp.Save, 1),
            '(' => throw new VimError(66, @"\z( not allowed here"),
            >= '1' and <= '9' => throw new VimError(67, @"\z1 - \z9 not allowed here"),
            _ => throw Error(new(867, $"(NFA regexp) Unknown operator '\\z{Quoted(code)}"), new(68, @"Invalid character after \z")),
        };
    }

    private Sequence ParseLastReplacement()
    {
        var text = lastReplacement ?? throw new VimError(33, "No previous substitute regular expression");
        UsesLastReplacement = true;
        var items = new List<RegexNode>();
        for (var i = 0; i < text.Length; i += Utf8.CharLength(text, i))
        {
            items.Add(new Literal(Utf8.Decode(text, i)));
        }

        return new Sequence(items);
    }

    private Simple ParseBackReference(int group)
    {
        // A look-behind may refer to a group that follows it.
        var rest = pattern.AsSpan(_scanner.Position);
        var legal = (_closedGroups & (1 << group)) != 0 || rest.IndexOf("@<=") >= 0 || rest.IndexOf("@<!") >= 0;
        return legal ? new Simple(RegexOp.BackReference, group) : throw new VimError(65, "Illegal back reference");
    }

    private RegexNode ParsePercent(bool atStart)
    {
        var code = _scanner.Next().Code;
        switch (code)
        {
            case '(':
                return ParseGroup(captures: false);
            case '^':
                return new Simple(RegexOp.TextStart);
            case '$':
                return new Simple(RegexOp.TextEnd);
            case '#' when _scanner.Raw() == '=' && _scanner.Raw(1) is >= '0' and <= '2':
                throw new VimError(1281, $"Atom '\\%#={_scanner.Raw(1)}' must be at the start of the pattern");
            case '#':
                return new Simple(RegexOp.Cursor);
            case 'V':
                return new Simple(RegexOp.Visual);
            case 'C':
                return new Simple(RegexOp.SkipComposing);
            case '[':
                return ParseOptionalSequence();
            case 'd' or 'o' or 'x' or 'u' or 'U':
                var number = _scanner.ReadCharacterCode(code);
                return number is >= 0 and <= int.MaxValue
                    ? new Literal(number == 0 ? '\n' : (int)number)
                    : throw new VimError(678, $"Invalid character after {_scanner.Backslash}%[dxouU]");
            default:
                return ParsePosition(code, atStart);
        }
    }

    private OptionalSequence ParseOptionalSequence()
    {
        var items = new List<RegexNode>();
        var nested = _inOptionalSequence;
        if (++_depth > MaxNesting)
        {
            throw new VimError(339, "Pattern too long");
        }

        _inOptionalSequence = true;
        for (var token = _scanner.Peek(); token.Code != ']' || token.Special; token = _scanner.Peek())
        {
            if (_oldEngine && (nested || (token.Special && token.Code is '(' or '|' or '&' or ')')))
            {
                throw new VimError(369, $"Invalid item in {_scanner.Backslash}%[]");
            }

            items.Add(token.IsEnd ? throw new VimError(69, $"Missing ] after {_scanner.Backslash}%[") : ParseAtom());
        }

        _scanner.Next();
        _inOptionalSequence = nested;
        _depth--;
        return items.Count > 0 ? new OptionalSequence(items) : throw new VimError(70, $"Empty {_scanner.Backslash}%[]");
    }

    private Simple ParsePosition(int code, bool atStart)
    {
        var invalid = new VimError(71, $"Invalid character after {_scanner.Backslash}%");
        var order = code == '<' ? -1 : code == '>' ? 1 : 0;
        code = order == 0 ? code : _scanner.Next().Code;
        var ofCursor = code == '.';
        code = ofCursor ? _scanner.Next().Code : code;
        long number = -1;
        for (; code is >= '0' and <= '9'; code = _scanner.Next().Code)
        {
            number = (Math.Max(number, 0) * 10) + code - '0';
            if (ofCursor || number >= int.MaxValue)
            {
                throw ofCursor
                    ? new VimError(1204, $"No Number allowed after .: '\\%{(char)code}'")
                    : new VimError(951, @"\% value too large");
            }
        }

        if (code == '\'' && number <= 0)
        {
            return new Simple(RegexOp.Mark, _scanner.Next().Code, order);
        }

        if (code is not ('l' or 'c' or 'v'))
        {
            throw Error(new(867, $"(NFA regexp) Unknown operator '\\%{Quoted(code)}"), invalid);
        }

        if (number < 0 && !ofCursor)
        {
            throw Error(new(1273, $"(NFA regexp) missing value in '\\%{(char)code}'"), invalid);
        }

        if (code == 'v' && number >= MaxVirtualColumn && !_oldEngine)
        {
            throw new VimError(951, @"\% value too large");
        }

        _scanner.AtStart = atStart && code == 'l';
        return new Simple(code == 'l' ? RegexOp.Line : code == 'c' ? RegexOp.Column : RegexOp.VirtualColumn, (int)number, order);
    }
}
