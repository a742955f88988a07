using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Legacy turns strings, bools and null into numbers where it needs one. Vim9 must be told to.</summary>
[Rule(Id)]
internal static class NumberOperands
{
    public const string Id = "to-number";

    /// <summary>A whole number.</summary>
    public static Code AsNumber(this Writer w, Expr expr) => w.AsNumber(expr, allowsOthers: false);

    /// <summary>An operand of arithmetic or of a comparison, where a float, and with + a list, stays as it is.</summary>
    public static Code AsOperand(this Writer w, Expr expr) => w.AsNumber(expr, allowsOthers: true);

    public static Code AsNumber(this Writer w, Expr expr, bool allowsOthers)
    {
        if (expr is ParenExpr paren && !NeedsConversion(expr))
        {
            return Expressions.Parenthesised(w, paren, w.AsNumber(paren.Inner, allowsOthers));
        }

        if (expr.Literal() is { } text && int.TryParse(text, out var number) && number.ToString() == text)
        {
            return w.Applied(Id, text);
        }

        if (expr.Literal() is [] or [not ('-' or (>= '0' and <= '9')), ..])
        {
            return w.Applied(Id, "0");
        }

        return NeedsConversion(expr) ? Converted(w, expr, allowsOthers) : w.Value(expr);
    }

    public static Code Converted(Writer w, Expr expr, bool allowsOthers = true) => w.Applied(Id, Converted(w, expr, w.Plain(expr.Unwrapped()), allowsOthers));

    public static Code Converted(Writer w, Expr expr, Code written, bool allowsOthers)
    {
        var mayBeOther = expr.Kinds().May(Kinds.Float) || (expr.Kinds().May(Kinds.Foreign) && (w.Plan.MentionsFloats || w.IsStrict));
        return w.Call(Helper.ToNumber, expr.Kinds() == Kinds.String ? Breadth.Narrow : allowsOthers && mayBeOther ? Breadth.Any : Breadth.Wide, written);
    }

    public static bool NeedsConversion(Expr expr) => expr.Kinds().May(Kinds.String | Kinds.Bool | Kinds.Special | Kinds.Unknown) || MayBeText(expr);

    /// <summary>A value from outside whose uses suggest a string, and for which the plugin itself gives no number.</summary>
    public static bool MayBeText(Expr expr) => expr.Variable() is { Kind: VariableKind.Global } setting && expr.Type().AllHints.May(Kinds.Textual) && expr.Type().Hints.May(Kinds.Number)
        ? !setting.Sources.Exists(source => source.Integer() is not null || source.Arguments().LastOrDefault().Integer() is not null)
        : (expr.Kinds() == Kinds.Outside || (expr.Kinds().May(Kinds.Outside) && expr.Variable()?.IsTypeTested == true)) && expr.Type().Hints.May(Kinds.String);

    public static Code Signed(Writer w, UnaryExpr unary)
    {
        var operand = w.AsOperand(unary.Operand);
        if (unary.Operator == '+' && NeedsConversion(unary.Operand))
        {
            return operand;
        }

        var needsParentheses = operand.Precedence < Precedence.Atom || (unary.Operand is MethodCallExpr);
        return new(unary.Operator + (needsParentheses ? $"({operand})" : operand.Text), unary.Operand is NumberExpr or FloatExpr ? Precedence.Atom : Precedence.Unary);
    }

    public static Code Arithmetic(Writer w, BinaryExpr binary)
    {
        // Adding zero is how legacy code asks for a number.
        if (binary.Operator == BinaryOperator.Add && (binary.Right.Integer() == 0 ? binary.Left : binary.Left.Integer() == 0 ? binary.Right : null) is { } only
            && !only.Kinds().IsOnly(Kinds.Number | Kinds.Float))
        {
            return Converted(w, only);
        }

        var addsLists = binary.Operator == BinaryOperator.Add && (binary.Left.Kinds().IsOnly(Kinds.List | Kinds.Blob) || binary.Right.Kinds().IsOnly(Kinds.List | Kinds.Blob));
        var (left, right) = addsLists ? (w.Value(binary.Left), w.Value(binary.Right)) : (w.AsOperand(binary.Left), w.AsOperand(binary.Right));
        if (binary.Operator == BinaryOperator.Add && !addsLists && MayBeList(binary.Left) && MayBeList(binary.Right) && (NeedsConversion(binary.Left) || NeedsConversion(binary.Right)))
        {
            w.Need(Helper.ToNumber, Breadth.Any);
        }

        var (symbol, precedence) = Spelling(binary.Operator);
        if (precedence == Precedence.Shift && w.Place.IsCompiled && binary.Left is not NumberExpr)
        {
            // A def refuses to shift a value of type any.
            left = binary.Left.Variable() is { IsLocal: true } local && local.Cell.Kinds.IsOnly(Kinds.Number) ? left : Code.Call("or", left, "0");
        }

        return Division.Guarded(w, binary.Operator, binary.Left, left, binary.Right, right) ?? w.Infix(binary, left, symbol, right, precedence);
    }

    private static bool MayBeList(Expr operand) => operand.Kinds().May(Kinds.List | Kinds.Blob | Kinds.Foreign);

    public static (string Symbol, Precedence Precedence) Spelling(BinaryOperator operation) => operation switch
    {
        BinaryOperator.Add => ("+", Precedence.Sum),
        BinaryOperator.Subtract => ("-", Precedence.Sum),
        BinaryOperator.Concat => ("..", Precedence.Sum),
        BinaryOperator.Multiply => ("*", Precedence.Product),
        BinaryOperator.Divide => ("/", Precedence.Product),
        BinaryOperator.Remainder => ("%", Precedence.Product),
        BinaryOperator.ShiftLeft => ("<<", Precedence.Shift),
        _ => (">>", Precedence.Shift),
    };
}
