using System.Runtime.InteropServices;

namespace Vim9ify.Syntax;

/// <summary>What follows an operand: indexes, members, calls and methods.</summary>
internal sealed partial class ExpressionParser
{
    /// <summary>The operand of :call or :defer, on whose path a dot is never a concatenation.</summary>
    public Expr ParseCall()
    {
        var callee = TryParseHole() ?? (AtName ? ParseName() : throw scanner.Error(129));
        callee = ParseSuffixes(callee, isPath: true, allowsCalls: false);
        if (scanner.IsVim9 && Chars.IsWhite(scanner.Current) && scanner[scanner.WhiteEnd(scanner.Index)] == '(')
        {
            throw scanner.IsCompiled ? scanner.Error(476) : scanner.Error(1068, "(");
        }

        scanner.SkipWhite();
        if (scanner.Current == '(')
        {
            return ParseSuffixes(scanner.Finish(new CallExpr { Callee = callee, Arguments = ParseArguments(callee) }, callee.Start), isPath: true);
        }

        return callee is HoleExpr ? callee : throw scanner.Error(107, scanner.Source[callee.Start..callee.End]);
    }

    /// <summary>The name in a function's definition, which may be a dictionary's entry.</summary>
    public Expr ParseFunctionName() => ParseSuffixes(ParseName(), isPath: true, allowsCalls: false);

    /// <summary>The arguments of a call, from the opening parenthesis.</summary>
    public Expr[] ParseArguments(Expr? callee)
    {
        int first = items.Count;
        scanner.Advance();
        scanner.SkipToInnerToken();
        while (scanner.Current != ')')
        {
            if (scanner.AtLineEnd || scanner.Current == ',')
            {
                throw scanner.IsCompiled && scanner.Current == ',' ? scanner.Error(1068, ",") : BadArguments(callee);
            }

            items.Add(Parse());
            if (!TakeComma() && scanner.Current != ')')
            {
                throw scanner.IsCompiled && !scanner.AtLineEnd ? scanner.Error(1123) : BadArguments(callee);
            }
        }

        scanner.Advance();
        return TakeItems(first);
    }

    private Expr[] TakeItems(int first)
    {
        Expr[] taken = [.. CollectionsMarshal.AsSpan(items)[first..]];
        CollectionsMarshal.SetCount(items, first);
        return taken;
    }

    private SyntaxException BadArguments(Expr? callee) => scanner.IsCompiled
        ? scanner.Error(110)
        : scanner.Error(116, callee is null ? "" : scanner.Source[callee.Start..Math.Min(callee.End, callee.Start + 200)]);

    /// <summary>Moves past the comma after an item, if there is one, and to the next token.</summary>
    private bool TakeComma()
    {
        if (!scanner.IsVim9)
        {
            scanner.SkipWhite();
        }
        else if (scanner.Current != ',' && scanner[scanner.WhiteEnd(scanner.Index)] == ',')
        {
            throw scanner.Error(1068, ",");
        }

        bool found = scanner.Accept(',');
        if (found && scanner.IsVim9 && !Chars.IsWhiteOrEnd(scanner.Current) && scanner.Current != ']')
        {
            scanner.Index--;
            throw scanner.Error(1069, ",");
        }

        scanner.SkipToInnerToken();
        return found;
    }

    private Expr ParseSuffixes(Expr target, bool isPath, bool allowsCalls = true, bool allowsMethods = true)
    {
        for (int count = 0; count < LongestChain; count++)
        {
            if (scanner.Current == '[' || (target is CallExpr && SkipToDetachedIndex()))
            {
                target = ParseIndex(target);
            }
            else if (scanner.Current == '.' && IsMember(target, isPath))
            {
                target = ParseMember(target, isPath);
            }
            else if (allowsCalls && SkipToArguments(target))
            {
                target = scanner.Finish(new CallExpr { Callee = target, Arguments = ParseArguments(target) }, target.Start);
            }
            else if (allowsCalls && SkipToDetachedSuffix(allowsMethods))
            {
                target = scanner.Current == '.' ? ParseMember(target, isPath) : ParseMethod(target);
            }
            else
            {
                return target;
            }
        }

        throw new TooDeepException(scanner.Offset);
    }

    private bool SkipToArguments(Expr target)
    {
        int open = !scanner.IsVim9 && target is NameExpr or CurlyNameExpr ? scanner.WhiteEnd(scanner.Index) : scanner.Index;
        if (scanner[open] != '(' || target is StringExpr or NumberExpr or FloatExpr or ListExpr or DictExpr)
        {
            return false;
        }

        scanner.Index = open;
        return true;
    }

    /// <summary>Moves to an arrow, or to a member at the start of the next line.</summary>
    private bool SkipToDetachedSuffix(bool allowsMethods)
    {
        if (scanner.PeekToken() is not ('-' or '.' or '\n'))
        {
            return false;
        }

        var end = scanner.Save();
        scanner.SkipToToken();
        if ((allowsMethods && scanner.Sees("->")) || (scanner.NextLineStart != end.NextLineStart && scanner.Current == '.' && Chars.IsWord(scanner.Peek())))
        {
            return true;
        }

        scanner.Restore(end);
        return false;
    }

    /// <summary>Legacy script skips the white space after a call, so that a bracket there indexes the result.</summary>
    private bool SkipToDetachedIndex()
    {
        if (scanner.IsVim9 || scanner.PeekToken() != '[')
        {
            return false;
        }

        scanner.SkipWhite();
        return true;
    }

    private Expr ParseIndex(Expr target)
    {
        scanner.Advance();
        SkipToOperand();
        var from = scanner.Current == ':' ? null : Parse();
        scanner.SkipToInnerToken();
        if (from is not null && scanner.Current != ':')
        {
            return CloseIndex(new IndexExpr { Target = target, Index = from }, target);
        }

        bool lacksWhite = (from is not null && !scanner.AfterWhite) || !(Chars.IsWhiteOrEnd(scanner.Peek()) || scanner.Peek() == ']');
        if (scanner.IsVim9 && lacksWhite)
        {
            throw scanner.Error(1004, ":");
        }

        scanner.Advance();
        SkipToOperand();
        var to = scanner.Current == ']' ? null : Parse();
        scanner.SkipToInnerToken();
        return CloseIndex(new SliceExpr { Target = target, From = from, To = to }, target);
    }

    private Expr CloseIndex(Expr index, Expr target) => scanner.Accept(']')
        ? scanner.Finish(index, target.Start)
        : throw scanner.Error(scanner.IsCompiled && scanner.AtLineEnd ? 1097 : 111);

    private MemberExpr ParseMember(Expr target, bool isPath)
    {
        scanner.Advance();
        int start = scanner.Index;
        scanner.Skip(IsKeyCharacter);
        string name = scanner.NameFrom(start);
        return scanner.Finish(new MemberExpr { Target = target, Name = name, MayBeConcat = !isPath && scanner.Version < 2 }, target.Start);
    }

    private static bool IsKeyCharacter(char c) => Chars.IsWord(c) || (Holes.IsHole(c) && Holes.KindOf(c) is HoleKind.Text or HoleKind.Number);

    /// <summary>Whether the dot at the scanner can select a member, as far as the syntax tells.</summary>
    private bool IsMember(Expr target, bool isPath)
    {
        int start = scanner.Index + 1;
        int end = scanner.EndOf(start, IsKeyCharacter);
        if (end == start)
        {
            return scanner.IsVim9 && scanner.Peek() is not ('.' or '=') ? throw MissingMember(target) : false;
        }

        if (isPath || scanner.Version >= 2)
        {
            return true;
        }

        bool isScope = end == start + 1 && scanner[end] == ':' && Chars.IsScope(scanner[start])
            && (Chars.IsName(scanner[end + 1]) || scanner[end + 1] is '{' or '[') && !RepeatsTarget(target, end + 1);
        bool isSpacedCall = Chars.IsWhite(scanner[end]) && scanner[scanner.WhiteEnd(end)] == '(' && !commands.InExpressionList;
        return CanBeDict(target) && !isScope && !isSpacedCall && scanner[end] is not ('#' or '{');
    }

    private SyntaxException MissingMember(Expr target) =>
        target is NameExpr name && commands.Imports.Contains(name.Name) && Chars.IsWhiteOrEnd(scanner.Peek()) ? scanner.Error(1074)
        : scanner.IsCompiled ? scanner.Error(Chars.IsWhiteOrEnd(scanner.Peek()) ? 1127 : 1002)
        : Chars.IsWhite(scanner.Peek()) ? scanner.Error(1202, ".") : scanner.Error(15);

    /// <summary>In text[span.s:span.e] the colon is the slice's, which shows in the same name coming again.</summary>
    private bool RepeatsTarget(Expr target, int index) =>
        target is NameExpr { Scope: '\0' } name && scanner.Slice(index, index + name.Name.Length).SequenceEqual(name.Name)
        && scanner[index + name.Name.Length] == '.' && Chars.IsWordStart(scanner[index + name.Name.Length + 1])
        && scanner[scanner.EndOf(index + name.Name.Length + 1, Chars.IsWord)] is ']' or '-' or '+';

    internal static bool CanBeDict(Expr expression) => expression switch
    {
        ParenExpr parentheses => CanBeDict(parentheses.Inner),
        BinaryExpr binary => binary.Operator == BinaryOperator.Falsy,
        TernaryExpr choice => CanBeDict(choice.Then) || CanBeDict(choice.Else),
        HoleExpr hole => hole.Kind == HoleKind.Text,
        StringExpr or InterpolatedStringExpr or NumberExpr or FloatExpr or BlobExpr or OptionExpr or EnvironmentExpr or RegisterExpr
            or ListExpr or SliceExpr or UnaryExpr or LambdaExpr => false,
        _ => true,
    };

    private MethodCallExpr ParseMethod(Expr receiver)
    {
        scanner.Advance(2);
        if (scanner.IsVim9)
        {
            scanner.SkipWhite();
        }

        var callee = scanner.Current switch
        {
            '{' when !scanner.IsVim9 && AtLegacyLambda() => ParseLegacyLambda(),
            '(' => scanner.IsVim9 && AtVim9Lambda() ? ParseVim9Lambda() : ParseParentheses(),
            _ when AtName => ParseFunctionName(),
            _ => throw (Chars.IsWhite(scanner.Current) ? scanner.Error(274) : scanner.Error(compiled: 488, interpreted: 260)),
        };
        if (scanner.Current != '(')
        {
            throw scanner[scanner.WhiteEnd(scanner.Index)] == '(' && !(scanner.IsCompiled && callee is NameExpr)
                ? scanner.Error(274)
                : scanner.Error(107, callee is NameExpr name ? name.Name : "lambda");
        }

        return scanner.Finish(new MethodCallExpr { Receiver = receiver, Callee = callee, Arguments = ParseArguments(callee) }, receiver.Start);
    }
}
