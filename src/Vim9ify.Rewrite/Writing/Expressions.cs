using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Hands each kind of expression to its rule.</summary>
internal static class Expressions
{
    /// <summary>The plainest Vim9 form, which may give a bool where legacy gave 1 or 0.</summary>
    public static Code Plain(this Writer w, Expr expr)
    {
        if (w.Replacements.Count > 0 && w.Replacements.TryGetValue(expr, out var replacement))
        {
            return replacement;
        }

        var code = Dispatch(w, expr);
        return expr is not StringExpr && w.StringEdits.Count > 0 && w.StringEdits.TryGetValue(expr, out var edits)
            ? Code.Join([Code.Quote(string.Concat(edits.Select(edit => edit.Text))), code])
            : code;
    }

    /// <summary>Writes an expression that was parsed from a string, a mapping or an option.</summary>
    public static Code Embedded(this Writer w, EmbeddedExpression embedded, Func<Expr, Code> write)
    {
        var place = w.Place with { Text = embedded.Text, Holes = [.. embedded.Holes.Select(w.Value)] };
        return w.At(place, () => write(embedded.Expression));
    }

    private static Code Dispatch(Writer w, Expr expr) => expr switch
    {
        NumberExpr number => OctalNumbers.Write(w, number),
        StringExpr text => NamesInText.WriteLiteral(w, text),
        InterpolatedStringExpr text => Interpolation(w, text),
        NameExpr name => Scopes.Write(w, name),
        CurlyNameExpr curly => CurlyNames.Read(w, curly),
        OptionExpr option => OptionValues.Read(w, option),
        RegisterExpr { Register: '+' or '*' } clipboard when w.Place.IsCompiled => w.Applied(BuiltinCalls.Id, $"getreg('{clipboard.Register}')"),
        RegisterExpr { Register: '@' } => "@\"",
        ListExpr list => WhiteSpace.Brackets(w, list.Start, "[", list.Items, Array.ConvertAll(list.Items, w.Value), "]", list.End),
        DictExpr dict => DictLiterals.Write(w, dict),
        ParenExpr paren => Parenthesised(w, paren, w.Plain(paren.Inner)),
        UnaryExpr { Operator: '!' } not => Truthiness.Negation(w, not),
        UnaryExpr unary => NumberOperands.Signed(w, unary),
        BinaryExpr binary => Binary(w, binary),
        TernaryExpr ternary => Ternary(w, ternary, w.Value),
        IndexExpr item => ByteIndexing.Index(w, item),
        SliceExpr slice => ByteIndexing.Slice(w, slice),
        MemberExpr member => Concatenation.Member(w, member),
        CallExpr or MethodCallExpr => Calls.Write(w, expr),
        LambdaExpr lambda => Lambdas.Write(w, lambda, null, w.Value),
        HoleExpr hole => CommandBodies.Hole(w, hole),
        _ => w.TextOf(expr),
    };

    public static Code Parenthesised(Writer w, ParenExpr paren, Code inner) => inner.Precedence == Precedence.Atom && paren.Inner is TernaryExpr or BinaryExpr ? inner :
        WhiteSpace.Brackets(w, paren.Start, "(", [paren.Inner], [inner], ")", paren.End) with { IsBool = inner.IsBool };

    public static Code Ternary(Writer w, TernaryExpr ternary, Func<Expr, Code> branch)
    {
        if (w.Plan.SignatureOf(w.Place.Routine).OptionalFor(ternary) is { } optional)
        {
            return w.Names.Of(optional);
        }

        var question = WhiteSpace.Operator(w, ternary.Condition.End, "?", ternary.Then.Start);
        var colon = WhiteSpace.Operator(w, ternary.Then.End, ":", ternary.Else.Start);
        var condition = w.Condition(ternary.Condition).At(Precedence.Or);
        return new(condition + question + branch(ternary.Then).At(Precedence.Ternary) + colon + branch(ternary.Else).At(Precedence.Ternary), Precedence.Ternary);
    }

    /// <summary>Joins two written operands with the layout of the original operator.</summary>
    public static Code Infix(this Writer w, BinaryExpr binary, Code left, string operation, Code right, Precedence precedence)
    {
        var rest = WhiteSpace.Operator(w, binary.Left.End, operation, binary.Right.Start) + right.At(precedence + 1);
        var code = left.Then(precedence == Precedence.Comparison ? Precedence.Shift : precedence, rest, precedence);
        return code with { IsBool = precedence is Precedence.Or or Precedence.And or Precedence.Comparison };
    }

    private static Code Binary(Writer w, BinaryExpr binary) => binary.Operator switch
    {
        BinaryOperator.Falsy => new($"{w.Value(binary.Left).At(Precedence.Or)} ?? {w.Value(binary.Right).At(Precedence.Or)}", Precedence.Ternary),
        BinaryOperator.Or => Logical(w, binary, "||", Precedence.Or),
        BinaryOperator.And => Logical(w, binary, "&&", Precedence.And),
        BinaryOperator.Is or BinaryOperator.IsNot => Identity.Write(w, binary),
        < BinaryOperator.Is => Comparisons.Write(w, binary),
        BinaryOperator.Concat => Concatenation.Write(w, binary),
        _ => NumberOperands.Arithmetic(w, binary),
    };

    private static Code Logical(Writer w, BinaryExpr binary, string operation, Precedence precedence) =>
        w.Infix(binary, w.Condition(binary.Left), operation, ShortCircuits.RightOperand(w, binary), precedence);

    private static Code Interpolation(Writer w, InterpolatedStringExpr text)
    {
        var edits = text.Parts.OfType<BraceExpr>()
            .Select(brace => new Edit(brace.Inner.Start, brace.Inner.End, w.At(w.Place with { IsOneLine = true }, () => Concatenation.Operand(w, brace.Inner)).Text));
        return Edit.Apply(w.Text, text.Start, text.End, [.. edits]);
    }
}
