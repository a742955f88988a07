namespace Vim9ify.Syntax;

/// <summary>
/// Reads expressions of both dialects; this part has the operators. Every method leaves the scanner just after the last
/// token that it took.
/// </summary>
internal sealed partial class ExpressionParser(Scanner scanner, CommandParser commands)
{
    // A chain of operators is as deep a tree as it is long, and those who walk trees recurse.
    private const int LongestChain = 100 * Parser.MaxDepth;

    /// <summary>The items of all the lists and calls that are being read, which then need no list each.</summary>
    private readonly List<Expr> items = [];

    private enum Level { Or, And, Comparison, Shift, Sum, Product, Operand }

    public Expr Parse()
    {
        using var nesting = scanner.Nest();
        var condition = ParseBinary(Level.Or, wantsString: false);
        if (scanner.PeekToken() is not ('?' or '\n'))
        {
            return condition;
        }

        var end = scanner.Save();
        scanner.SkipToToken();
        if (scanner.Current != '?')
        {
            scanner.Restore(end);
            return condition;
        }

        if (scanner.Peek() == '?')
        {
            int operatorStart = scanner.Offset;
            TakeOperator(2);
            var fallback = new BinaryExpr { Left = condition, Operator = BinaryOperator.Falsy, OperatorStart = operatorStart, Right = Parse() };
            return scanner.Finish(fallback, condition.Start);
        }

        TakeOperator(1);
        var then = Parse();
        scanner.SkipToToken();
        if (scanner.Current != ':')
        {
            throw scanner.Error(109);
        }

        TakeOperator(1);
        return scanner.Finish(new TernaryExpr { Condition = condition, Then = then, Else = Parse() }, condition.Start);
    }

    /// <summary>Moves past an operator, which Vim9 script wants between white space, to the operand after it.</summary>
    public void TakeOperator(int length)
    {
        if (scanner.IsVim9 && !(scanner.AfterWhite && Chars.IsWhiteOrEnd(scanner.Peek(length))))
        {
            throw scanner.Error(1004, scanner.Rest[..length].ToString());
        }

        scanner.Advance(length);
        SkipToOperand();
    }

    private void SkipToOperand()
    {
        scanner.SkipToInnerToken();
        if (scanner.IsCompiled && (scanner.AtLineEnd || scanner.IsCommentAt(scanner.Index)))
        {
            throw scanner.Error(1097);
        }
    }

    private Expr ParseBinary(Level lowest, bool wantsString)
    {
        var left = ParseUnary(wantsString);
        var highest = Level.Product;
        for (int count = 0; count < LongestChain; count++)
        {
            if (scanner.PeekToken() is not ('|' or '&' or '=' or '!' or '<' or '>' or 'i' or '+' or '-' or '.' or '*' or '/' or '%' or '\n'))
            {
                return left;
            }

            var end = scanner.Save();
            scanner.SkipToToken();
            int length = MatchOperator(scanner.NextLineStart != end.NextLineStart, out var kind);
            var level = LevelOf(kind);
            if (length == 0 || level < lowest || level > highest)
            {
                scanner.Restore(end);
                return left;
            }

            int operatorStart = scanner.Offset;
            var caseRule = level == Level.Comparison ? CaseRuleAt(length, kind) : CaseRule.Default;
            TakeOperator(caseRule == CaseRule.Default ? length : length + 1);
            var right = ParseBinary(level + 1, kind == BinaryOperator.Concat && !scanner.IsVim9);
            left = scanner.Finish(new BinaryExpr { Left = left, Operator = kind, Case = caseRule, OperatorStart = operatorStart, Right = right }, left.Start);

            // Comparisons do not chain.
            highest = level == Level.Comparison ? level - 1 : level;
        }

        throw new TooDeepException(scanner.Offset);
    }

    private CaseRule CaseRuleAt(int length, BinaryOperator kind)
    {
        var rule = scanner.Peek(length) switch { '#' => CaseRule.Match, '?' => CaseRule.Ignore, _ => CaseRule.Default };
        return rule != CaseRule.Default && scanner.IsVim9 && kind is BinaryOperator.Is or BinaryOperator.IsNot ? throw scanner.Error(15) : rule;
    }

    private int MatchOperator(bool isOnNewLine, out BinaryOperator kind)
    {
        char next = scanner.Peek();
        (kind, int length) = scanner.Current switch
        {
            '|' when next == '|' => (BinaryOperator.Or, 2),
            '&' when next == '&' => (BinaryOperator.And, 2),
            '=' when next == '=' => (BinaryOperator.Equal, 2),
            '=' when next == '~' => (BinaryOperator.Match, 2),
            '!' when next == '=' => (BinaryOperator.NotEqual, 2),
            '!' when next == '~' => (BinaryOperator.NotMatch, 2),
            '>' when next == '>' => (BinaryOperator.ShiftRight, 2),
            '>' => next == '=' ? (BinaryOperator.GreaterOrEqual, 2) : (BinaryOperator.Greater, 1),
            '<' when Placeholders.IsAt(scanner, scanner.Index) => default,
            '<' when scanner.Mode.InUserCommand && scanner.Sees("<lt>") => scanner.Peek(4) == '=' ? (BinaryOperator.LessOrEqual, 5) : (BinaryOperator.Less, 4),
            '<' when next == '<' && !Placeholders.IsAt(scanner, scanner.Index + 1) => (BinaryOperator.ShiftLeft, 2),
            '<' => next == '=' ? (BinaryOperator.LessOrEqual, 2) : (BinaryOperator.Less, 1),
            'i' when next == 's' && !Chars.IsWord(scanner.Peek(2)) => (BinaryOperator.Is, 2),
            'i' when scanner.Sees("isnot") && !Chars.IsWord(scanner.Peek(5)) => (BinaryOperator.IsNot, 5),
            '+' or '-' when isOnNewLine && next == scanner.Current => default,
            '+' when next != '=' => (BinaryOperator.Add, 1),
            '-' when next != '=' => (BinaryOperator.Subtract, 1),
            '.' when next == '.' => scanner.Peek(2) == '=' ? default : (BinaryOperator.Concat, 2),
            '.' when next != '=' && scanner.Version < 2 => (BinaryOperator.Concat, 1),
            '*' when next != '=' => (BinaryOperator.Multiply, 1),
            '/' when next != '=' => (BinaryOperator.Divide, 1),
            '%' when next != '=' => (BinaryOperator.Remainder, 1),
            _ => default,
        };
        return length;
    }

    private static Level LevelOf(BinaryOperator kind) => kind switch
    {
        BinaryOperator.Or => Level.Or,
        BinaryOperator.And => Level.And,
        <= BinaryOperator.IsNot => Level.Comparison,
        <= BinaryOperator.ShiftRight => Level.Shift,
        <= BinaryOperator.Concat => Level.Sum,
        _ => Level.Product,
    };

    private Expr ParseUnary(bool wantsString)
    {
        if (scanner.IsVim9 && scanner.Current == '<' && Chars.IsWordStart(scanner.Peek()) && ScriptPrefixLength() == 0
            && !Placeholders.IsAt(scanner, scanner.Index))
        {
            return ParseCast();
        }

        if (scanner.Current is not ('!' or '-' or '+'))
        {
            return ParseSuffixes(ParseOperand(wantsString), isPath: false);
        }

        var signs = ReadSigns();
        var operand = ParseOperand(wantsString);

        // A sign belongs to a number before a method is called on it, and in a def to any other operand too.
        operand = scanner.IsCompiled ? ParseSuffixes(operand, isPath: false, allowsMethods: false) : operand;
        while ((operand is NumberExpr or FloatExpr or UnaryExpr || scanner.IsCompiled) && scanner.Current != '[' && signs.TryPeek(out var sign) && sign.Operator != '!')
        {
            operand = scanner.Finish(new UnaryExpr { Operator = sign.Operator, Operand = operand }, signs.Pop().Start);
        }

        operand = ParseSuffixes(operand, isPath: false);
        while (signs.TryPop(out var sign))
        {
            operand = scanner.Finish(new UnaryExpr { Operator = sign.Operator, Operand = operand }, sign.Start);
        }

        return operand;
    }

    private Stack<(char Operator, int Start)> ReadSigns()
    {
        var signs = new Stack<(char Operator, int Start)>();
        while (scanner.Current is '!' or '-' or '+')
        {
            char sign = scanner.Current;
            if (scanner.IsVim9 && sign != '!' && scanner[scanner.WhiteEnd(scanner.Index + 1)] is '-' or '+')
            {
                throw scanner.Error(15);
            }

            signs.Push((sign, scanner.Offset));
            scanner.Advance();
            scanner.SkipWhite();
        }

        return signs.Count > Parser.MaxDepth ? throw new TooDeepException(scanner.Offset) : signs;
    }

    private CastExpr ParseCast()
    {
        using var nesting = scanner.Nest();
        int start = scanner.Offset;
        scanner.Advance();
        var type = TypeParser.Parse(scanner);
        if (!scanner.Accept('>'))
        {
            throw scanner[scanner.WhiteEnd(scanner.Index)] == '>' ? scanner.Error(1068, ">") : scanner.Error(1104);
        }

        SkipToOperand();
        return scanner.Finish(new CastExpr { Type = type, Operand = ParseUnary(wantsString: false) }, start);
    }
}
