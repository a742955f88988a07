using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Legacy compares a string with a number as numbers. Vim9 refuses to.</summary>
[Rule(Id)]
internal static class Comparisons
{
    public const string Id = "comparisons";

    public static Code Write(Writer w, BinaryExpr comparison) => MatchSettings.WithCase(w, comparison, rule => Write(w, comparison, rule));

    private static Code Write(Writer w, BinaryExpr comparison, CaseRule rule)
    {
        var (left, right) = (comparison.Left, comparison.Right);
        var symbol = Symbol(comparison.Operator);
        Code Infix(Code first, Code second) => w.Infix(comparison, first, symbol + rule switch { CaseRule.Match => "#", CaseRule.Ignore => "?", _ => "" }, second, Precedence.Comparison);

        if (comparison.Operator is BinaryOperator.Match or BinaryOperator.NotMatch)
        {
            return Infix(w.AsString(left), w.AsString(right));
        }

        var isEquality = comparison.Operator is BinaryOperator.Equal or BinaryOperator.NotEqual;
        if (isEquality && AsTest(w, comparison) is { } test)
        {
            return test;
        }

        var both = left.Kinds() | right.Kinds();
        if ((IsNumber(left) || IsNumber(right)) && !both.May(Kinds.Func | Kinds.Handle))
        {
            return Infix(w.AsOperand(left), w.AsOperand(right));
        }

        if (IsOfOneKind(left, right, isEquality))
        {
            return Infix(w.Value(left), w.Value(right));
        }

        w.Applied(Id);
        if (!isEquality)
        {
            return rule != CaseRule.Ignore ? Code.Compare(w.Call(Helper.Order, w.Value(left), w.Value(right)), symbol, "0")
                : throw new Reason(Id, "it orders values that may be numbers or strings, ignoring case", "compare values of one kind").Refuse();
        }

        var equal = w.Call(rule == CaseRule.Ignore ? Helper.EqualIgnoringCase : Helper.Equal, rule != CaseRule.Ignore && right.Kinds() == Kinds.String ? Breadth.Narrow : Breadth.Any, w.Value(left.Unwrapped()), w.Value(right.Unwrapped())) with { IsBool = true };
        return comparison.Operator == BinaryOperator.Equal ? equal : Code.Not(equal);
    }

    /// <summary>A comparison with 0 or 1 that serves as a condition, where a setting may also be v:true or v:false.</summary>
    private static Code? AsTest(Writer w, BinaryExpr comparison)
    {
        var tested = comparison.Left;
        if (comparison.Right.Integer() is not (0 or 1) || !Truthiness.IsNumeric(tested) || (tested.Kinds().IsOnly(Kinds.Number) && !tested.Kinds().IsOnly(Kinds.Flag)))
        {
            return null;
        }

        var isZero = comparison.Right.Integer() == 0;
        var isEqual = comparison.Operator == BinaryOperator.Equal;
        if (!isZero && !tested.Kinds().IsOnly(Kinds.Flag | Kinds.Bool))
        {
            return MayBeSwitch(tested) ? Code.Compare(NumberOperands.Converted(w, tested), Symbol(comparison.Operator), "1") : (Code?)null;
        }

        if (tested.Kinds().IsOnly(Kinds.Flag) ? tested.Unwrapped() is not (BinaryExpr { Operator: > BinaryOperator.Falsy and <= BinaryOperator.IsNot } or UnaryExpr { Operator: '!' } or OptionExpr) && tested.BuiltinName() is not ("getbufvar" or "getwinvar") : !MayBeSwitch(tested))
        {
            return null;
        }

        w.Applied(Id);
        return isZero == isEqual ? Code.Not(w.Plain(tested)) : w.Bool(tested, isDeclared: false) with { IsBool = true };
    }

    /// <summary>Nothing shows the value to be a count rather than a switch.</summary>
    private static bool MayBeSwitch(Expr value) =>
        value.Kinds().May(Kinds.Bool | Kinds.Special) || (value.Unwrapped() is not (BinaryExpr or UnaryExpr) && !value.Kinds().May(Kinds.Negative));

    private static bool IsNumber(Expr expr) => expr.Kinds().IsOnly(Kinds.Number | Kinds.Float);

    private static bool IsOfOneKind(Expr left, Expr right, bool isEquality)
    {
        var (first, second) = (left.Kinds(), right.Kinds());
        if (isEquality && (first.IsOnly(Kinds.Container | Kinds.Blob) || second.IsOnly(Kinds.Container | Kinds.Blob)))
        {
            return !(first | second).May(Kinds.Func);
        }

        var known = (first | second) & ~Kinds.Outside;
        var hints = (first == Kinds.Outside ? left.Type().Hints : 0) | (second == Kinds.Outside ? right.Type().Hints : 0);
        var isMixed = (known | hints).May(Kinds.Number) && (known | hints).May(Kinds.String);
        return !isMixed && (known is Kinds.None or Kinds.String || known.IsOnly(Kinds.Number | Kinds.Float) || (isEquality && known is Kinds.List or Kinds.Dict or Kinds.Func && !(first | second).May(Kinds.Outside)));
    }

    private static string Symbol(BinaryOperator operation) => operation switch
    {
        BinaryOperator.Equal => "==",
        BinaryOperator.NotEqual => "!=",
        BinaryOperator.Greater => ">",
        BinaryOperator.GreaterOrEqual => ">=",
        BinaryOperator.Less => "<",
        BinaryOperator.LessOrEqual => "<=",
        BinaryOperator.Match => "=~",
        _ => "!~",
    };
}
