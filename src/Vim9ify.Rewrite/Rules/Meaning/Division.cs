using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Dividing by zero gives a number in legacy, and an error in Vim9.</summary>
[Rule(Id)]
internal static class Division
{
    public const string Id = "division";

    /// <summary>Null where the plain operator is safe.</summary>
    public static Code? Guarded(Writer w, BinaryOperator operation, Expr dividend, Code left, Expr divisor, Code right)
    {
        var isSafe = operation is not (BinaryOperator.Divide or BinaryOperator.Remainder) || dividend.Kinds() == Kinds.Float || divisor.Kinds().IsOnly(Kinds.Positive | Kinds.Negative | Kinds.Float);
        return isSafe ? (Code?)null : w.Applied(Id, w.Call(operation == BinaryOperator.Divide ? Helper.Divide : Helper.Remainder, left, right));
    }
}
