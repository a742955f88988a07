using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Legacy turns a number into a string where it needs one, and spells v:true with its prefix.</summary>
[Rule(Id)]
internal static class TextOperands
{
    public const string Id = "to-text";

    /// <param name="allowsContainers">The place also takes a list, a dict or a function.</param>
    public static Code AsString(this Writer w, Expr expr, bool allowsContainers = false)
    {
        var kinds = expr.Kinds();
        if (!kinds.May(Kinds.Number | Kinds.Float | Kinds.Bool | Kinds.Special | Kinds.Handle | Kinds.Unknown) && !MayBeNumber(expr))
        {
            return w.Value(expr);
        }

        w.Applied(Id);
        var inner = expr.Unwrapped();
        return inner.Integer() is { } number ? Code.Quote(number.ToString())
            : kinds.IsOnly(Kinds.Number) ? Code.Call("string", w.Value(inner))
            : kinds.IsOnly(Kinds.Number | Kinds.String | (allowsContainers ? 0 : Kinds.Outside)) ? Code.Join([w.Value(inner), "''"])
            : w.Call(Helper.ToText, allowsContainers ? Breadth.Any : Breadth.Narrow, w.Value(inner));
    }

    /// <summary>A value that inference lost track of can be v:true or v:null only if the script comes by one.</summary>
    public static Kinds LostKinds(Writer w) => w.IsStrict || w.Plan.MentionsSpecialValues ? Kinds.Unknown : Kinds.None;

    /// <summary>A value as :echo shows it.</summary>
    public static Code AsShown(this Writer w, Expr expr) =>
        !TypeNames.Holds(expr.Type(), Kinds.Bool | Kinds.Special | LostKinds(w)) ? w.Value(expr)
        : expr.Kinds().IsOnly(Kinds.Container) ? AsLiteral(w, expr)
        : w.Applied(Id, w.Call(Helper.ToShown, w.Value(expr.Unwrapped())));

    /// <summary>What string() gives in legacy. A setting may well be v:true, and its text is often run as legacy code.</summary>
    public static bool NeedsLiteralHelper(Expr expr) =>
        TypeNames.Holds(expr.Type(), Kinds.Bool | Kinds.Special | Kinds.Unknown)
        || (TypeNames.Holds(expr.Type(), Kinds.Outside) && !expr.Type().Likely.IsOnly(Kinds.String | Kinds.Many | Kinds.Negative) && expr.Type().Likely != Kinds.Number && expr.Type().Likely != (Kinds.Number | Kinds.String));

    public static Code AsLiteral(Writer w, Expr expr) => w.Applied(Id, w.Call(Helper.ToLiteral, w.Value(expr.Unwrapped())));

    private static bool MayBeNumber(Expr expr) => expr.Kinds() == Kinds.Outside ? expr.Type().Hints.May(Kinds.Number) || IsParsed(expr) : expr.Kinds().May(Kinds.Outside) && IsParsed(expr);

    private static bool IsParsed(Expr expr) => expr.Variable() is { Kind: VariableKind.Parameter, IsParsed: true };
}
