using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>In legacy, "is" compares strings and numbers by type and value. In Vim9 it is only for containers.</summary>
[Rule(Id)]
internal static class Identity
{
    public const string Id = "is";

    public static Code Write(Writer w, BinaryExpr comparison) => MatchSettings.WithCase(w, comparison, rule => Write(w, comparison, rule));

    private static Code Write(Writer w, BinaryExpr comparison, CaseRule rule)
    {
        var (left, right) = (comparison.Left, comparison.Right);
        var (first, second) = (w.Value(left), w.Value(right));
        var isSame = comparison.Operator == BinaryOperator.Is;
        if (left.Kinds() == right.Kinds() && left.Kinds() is Kinds.List or Kinds.Dict or Kinds.Blob)
        {
            return w.Infix(comparison, first, isSame ? "is" : "isnot", second, Precedence.Comparison);
        }

        w.Applied(Id);
        if ((IsCertainly(left, Kinds.String) && IsCertainly(right, Kinds.String)) || (IsCertainly(left, Kinds.Number) && IsCertainly(right, Kinds.Number)))
        {
            return w.Infix(comparison, first, (isSame ? "==" : "!=") + (rule == CaseRule.Ignore ? "?" : ""), second, Precedence.Comparison);
        }

        if (right is NameExpr { Scope: 'v', Name: "null" } && !w.Script.Tree.Text.Contains("v:none", StringComparison.Ordinal))
        {
            return TypeTests.Is(first, "none", isSame);
        }

        var same = w.Call(rule == CaseRule.Ignore ? Helper.IsIgnoringCase : Helper.Is, right.Kinds() == Kinds.String ? Breadth.Narrow : Breadth.Any, first, second) with { IsBool = true };
        return isSame ? same : Code.Not(same);
    }

    /// <summary>An author writes "is" to tell kinds apart, so only a parameter that the plugin's calls and uses agree on is trusted.</summary>
    private static bool IsCertainly(Expr value, Kinds kinds) => value.Kinds().IsOnly(kinds)
        || (value.Variable() is { Kind: VariableKind.Parameter, IsTypeTested: false } && value.Kinds().May(kinds) && value.Kinds().Suits(kinds) && value.Type().Likely.IsOnly(kinds));
}

internal static class TypeTests
{
    public static Code Is(Code value, string type, bool holds = true) =>
        Code.Compare(Code.Call("type", value), holds ? "==" : "!=", "v:t_" + type) with { Opposite = $"type({value}) {(holds ? "!=" : "==")} v:t_{type}" };
}
