using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A comparison gives 1 or 0 in legacy, and true or false in Vim9. Outside a condition the number is spelled out.</summary>
[Rule(Id)]
internal static class BoolsAsNumbers
{
    public const string Id = "bool-as-number";

    /// <summary>An expression with exactly the value that it had.</summary>
    public static Code Value(this Writer w, Expr expr)
    {
        if (expr is ParenExpr paren)
        {
            return Expressions.Parenthesised(w, paren, w.Value(paren.Inner));
        }

        return w.Value(w.Plain(expr));
    }

    public static Code Value(this Writer w, Code code) => code.IsBool ? w.Applied(Id, Code.Choice(code, "1", "0")) : code;
}
