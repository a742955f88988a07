namespace Vim9ify.Syntax;

/// <summary>Operands: names, options, registers and what stands in parentheses.</summary>
internal sealed partial class ExpressionParser
{
    /// <summary>A variable or function name, which in legacy script may have parts in braces.</summary>
    /// <param name="mayHaveType">A colon before white space starts a type, so that "b: number" names b.</param>
    public Expr ParseName(bool mayHaveType = false)
    {
        int start = scanner.Offset;
        int prefix = ScriptPrefixLength();
        char scope = '\0';
        if (prefix > 0 && scanner.Peek(2) is 'I' or 'i')
        {
            scope = 's';
            scanner.Advance(prefix);
            prefix = 0;
        }
        else if (HasScope(mayHaveType))
        {
            scope = scanner.Current;
            scanner.Advance(2);
        }

        int nameStart = scanner.Index;
        scanner.Advance(prefix);
        SkipNameCharacters();
        if (scanner.Current == '{' && !scanner.IsVim9)
        {
            return ParseCurlyName(start, scope, [], nameStart);
        }

        return scanner.Finish(new NameExpr { Scope = scope, Name = scanner.NameFrom(nameStart) }, start);
    }

    public bool AtName => Chars.IsWordStart(scanner.Current) || ScriptPrefixLength() > 0 || (scanner.Current == '{' && !scanner.IsVim9)
        || Placeholders.IsAt(scanner, scanner.Index);

    /// <summary>What an assignment or :unlet names: a variable with its indexes and members, an option, a register or an environment variable.</summary>
    public Expr ParsePlace() => scanner.Current switch
    {
        '&' => ParseOption(),
        '$' when Chars.IsName(scanner.Peek()) => ParseEnvironment(),
        '@' => ParseRegister(),
        _ when AtName => ParseSuffixes(ParseName(mayHaveType: scanner.IsVim9), isPath: true, allowsCalls: false),
        _ => throw scanner.Error(475),
    };

    private Expr ParseOperand(bool wantsString)
    {
        switch (scanner.Current)
        {
            case >= '0' and <= '9':
            case '.' when scanner.Version >= 2 && char.IsAsciiDigit(scanner.Peek()):
                return NumberLiterals.Parse(scanner, wantsString);
            case '"' or '\'':
                return ParseString();
            case '$':
                return scanner.Peek() is '"' or '\'' ? ParseInterpolatedString() : ParseEnvironment();
            case '[':
                return ParseList();
            case '{':
                return !scanner.IsVim9 && AtLegacyLambda() ? ParseLegacyLambda() : ParseDict(hasLiteralKeys: scanner.IsVim9);
            case '#' when scanner.Peek() == '{':
                return scanner.IsVim9 ? throw scanner.Error(scanner.Peek(2) == '{' ? 15 : 1170) : ParseDict(hasLiteralKeys: true);
            case '(':
                return scanner.IsVim9 && AtVim9Lambda() ? ParseVim9Lambda() : ParseParentheses();
            case '&':
                return ParseOption();
            case '@':
                return ParseRegister();
            default:
                return TryParseHole() ?? (AtName ? ParseName() : throw MissingOperand());
        }
    }

    private SyntaxException MissingOperand() => scanner.IsCompiled && !scanner.AtCommandEnd && scanner.Current is not ('}' or ']')
        ? scanner.Error(1015)
        : scanner.Error(15);

    private HoleExpr? TryParseHole()
    {
        int start = scanner.Offset;
        int length = Placeholders.LengthAt(scanner, scanner.Index, out var kind);
        if (length == 0 || (kind is HoleKind.Text or HoleKind.Number && Chars.IsName(scanner.Peek(length))))
        {
            return null;
        }

        scanner.Advance(length);
        if (kind == HoleKind.BangDigit && length > 1 && scanner.Take(char.IsAsciiDigit).Length == 0)
        {
            throw scanner.Error(15);
        }

        return scanner.Finish(new HoleExpr { Kind = kind }, start);
    }

    private ParenExpr ParseParentheses()
    {
        int start = scanner.Offset;
        scanner.Advance();
        SkipToOperand();
        var inner = Parse();
        scanner.SkipToInnerToken();
        return scanner.Accept(')')
            ? scanner.Finish(new ParenExpr { Inner = inner }, start)
            : throw scanner.Error(scanner.IsCompiled && scanner.AtLineEnd ? 1097 : 110);
    }

    private OptionExpr ParseOption()
    {
        int start = scanner.Offset;
        bool hasScope = scanner.Peek() is 'l' or 'g' && scanner.Peek(2) == ':';
        char scope = hasScope ? scanner.Peek() : '\0';
        int nameStart = scanner.Index + (hasScope ? 3 : 1);
        int end = scanner.Slice(nameStart, nameStart + 4) is ['t', '_', _, _]
            ? nameStart + 4
            : scanner.EndOf(nameStart, static c => char.IsAsciiLetter(c) || Holes.IsHole(c));
        if (end == nameStart)
        {
            throw scanner.Error(112);
        }

        scanner.Index = end;
        return scanner.Finish(new OptionExpr { Scope = scope, Name = scanner.TextFrom(nameStart) }, start);
    }

    private EnvironmentExpr ParseEnvironment()
    {
        int start = scanner.Offset;
        int end = scanner.EndOf(scanner.Index + 1, static c => Chars.IsWord(c) || Holes.IsHole(c));
        if (end == scanner.Index + 1)
        {
            throw scanner.Error(compiled: 1002, interpreted: 15);
        }

        string name = scanner.Slice(scanner.Index + 1, end).ToString();
        scanner.Index = end;
        return scanner.Finish(new EnvironmentExpr { Name = name }, start);
    }

    private RegisterExpr ParseRegister()
    {
        int start = scanner.Offset;
        char register = scanner.Peek();
        if (scanner.IsVim9 && register == '\0')
        {
            throw scanner.Error(1002);
        }

        // White space names no register, and no node may end in it.
        scanner.Advance(Chars.IsWhite(register) ? 1 : 2);
        return scanner.Finish(new RegisterExpr { Register = register }, start);
    }

    private int ScriptPrefixLength() => scanner.Current == '<'
        && (scanner.Rest.StartsWith("<SID>", StringComparison.OrdinalIgnoreCase) || scanner.Rest.StartsWith("<SNR>", StringComparison.OrdinalIgnoreCase))
        ? 5
        : 0;

    private bool HasScope(bool mayHaveType)
    {
        if (scanner.Peek() != ':' || !Chars.IsScope(scanner.Current))
        {
            return false;
        }

        bool needsName = mayHaveType || (scanner.IsCompiled && scanner.Current is 'a' or 'l');
        return !needsName || Chars.IsName(scanner.Peek(2)) || scanner.Peek(2) is '[' or '.';
    }

    private void SkipNameCharacters()
    {
        scanner.Index = scanner.NameEnd(scanner.Index);
        while (Placeholders.LengthAt(scanner, scanner.Index, out var kind) is > 0 and var length && kind is HoleKind.Text or HoleKind.Number)
        {
            scanner.Advance(length);
            scanner.Index = scanner.NameEnd(scanner.Index);
        }
    }

    /// <summary>Goes on with a name whose fixed text since <paramref name="textStart"/> is not among the parts yet.</summary>
    private CurlyNameExpr ParseCurlyName(int start, char scope, List<Expr> parts, int textStart)
    {
        while (true)
        {
            SkipNameCharacters();
            if (scanner.Current == ':' && parts.Count == 1 && scope == '\0' && scanner.Index == textStart)
            {
                // The braces give the scope, as in {where}:name.
                scanner.Advance();
                SkipNameCharacters();
            }

            if (scanner.Index > textStart)
            {
                parts.Add(scanner.Finish(new StringExpr { Value = scanner.TextFrom(textStart) }, scanner.OffsetAt(textStart)));
            }

            if (scanner.Current != '{')
            {
                return scanner.Finish(new CurlyNameExpr { Scope = scope, Parts = [.. parts] }, start);
            }

            parts.Add(ParseBraces(missingBrace: 15));
            textStart = scanner.Index;
        }
    }

    private BraceExpr ParseBraces(int missingBrace)
    {
        int start = scanner.Offset;
        scanner.Advance();
        scanner.SkipWhite();
        var inner = ParseOnThisLine();
        scanner.SkipWhite();
        return scanner.Accept('}') ? scanner.Finish(new BraceExpr { Inner = inner }, start) : throw scanner.Error(missingBrace);
    }

    /// <summary>An expression that cannot go on in the next line.</summary>
    public Expr ParseOnThisLine()
    {
        int limit = scanner.Limit;
        scanner.Limit = scanner.Mode.IsOneString && !scanner.IsVim9 ? limit : 0;
        try
        {
            return Parse();
        }
        finally
        {
            scanner.Limit = limit;
        }
    }
}
