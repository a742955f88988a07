using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Legacy takes any number for a condition, and a string for the number that it starts with. Vim9 wants a bool, 0 or 1.</summary>
[Rule(Id)]
internal static class Truthiness
{
    public const string Id = "conditions";

    public static Code Condition(this Writer w, Expr expr)
    {
        if (expr is ParenExpr paren)
        {
            return Expressions.Parenthesised(w, paren, w.Condition(paren.Inner));
        }

        if (expr is TernaryExpr ternary && w.Plan.SignatureOf(w.Place.Routine).OptionalFor(expr) is null)
        {
            return Expressions.Ternary(w, ternary, w.Condition);
        }

        var (code, kinds) = (w.Plain(expr), expr.Kinds());
        if (code.IsBool || kinds.IsOnly(Kinds.Flag | Kinds.Bool))
        {
            return code;
        }

        w.Applied(Id);
        return kinds.IsOnly(Kinds.Number) ? Code.Compare(code, kinds.May(Kinds.Negative) ? "!=" : ">", "0")
            : IsNumeric(expr) ? Code.Not(Code.Not(code))
            : Code.Compare(NumberOperands.Converted(w, expr, code, allowsOthers: false), "!=", "0");
    }

    public static Code Negation(Writer w, UnaryExpr not)
    {
        var operand = w.Plain(not.Operand);
        return operand.IsBool || IsNumeric(not.Operand) ? Code.Not(operand) : w.Applied(Id, Code.Compare(NumberOperands.Converted(w, not.Operand, operand, allowsOthers: true), "==", "0"));
    }

    /// <summary>A number, a bool or null, for all of which Vim9's ! gives what legacy's does.</summary>
    public static bool IsNumeric(Expr expr) => expr.Kinds().Suits(Kinds.Number | Kinds.Bool | Kinds.Special) && !NumberOperands.MayBeText(expr);
}
