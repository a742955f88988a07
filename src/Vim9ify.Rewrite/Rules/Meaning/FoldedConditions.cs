using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>
/// A def works out has('x') when it compiles. Where that decides && or ||, Vim compiles some of the skipped operands all the same,
/// and has('unix') || has('nvim') comes out false. With a second argument, has() is left to run time.
/// </summary>
[Rule(Id)]
internal static class FoldedConditions
{
    public const string Id = "has-in-conditions";

    /// <summary>Call before the operands are written.</summary>
    public static void Protect(Writer w, BinaryExpr logical)
    {
        if (w.Place.IsCompiled && logical.Left is not NameExpr && logical.Right.Any(IsMiscompiledWhenSkipped))
        {
            Unfold(w, logical.Left);
        }
    }

    private static void Unfold(Writer w, Expr operand)
    {
        if (operand.BuiltinName() == "has" && operand.Arguments() is [StringExpr feature])
        {
            w.Replacements[operand] = w.Applied(Id, Code.Call("has", w.Plain(feature), "false"));
        }
        else if (operand is ParenExpr or UnaryExpr or BinaryExpr)
        {
            operand.ForEachChild(child => Unfold(w, (Expr)child));
        }
    }

    private static bool IsMiscompiledWhenSkipped(Node node) => node is Expr call && call.Callee() is not null
        ? call.BuiltinName() is not ("exists" or "executable" or "empty" or "filereadable") || call.Arguments() is not [NameExpr { Scope: 'g' or 'b' } or StringExpr { Value: ['*' or '+' or '&' or ':' or 'g' or 'b' or '#', ..] }]
        : node is not (NameExpr or OptionExpr or EnvironmentExpr or NumberExpr or StringExpr or BinaryExpr or UnaryExpr or ParenExpr);
}
