using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Steers round the code that a def miscompiles when a has() rules it out.</summary>
[Rule(Id)]
internal static partial class ShortCircuits
{
    public const string Id = "short-circuit";

    /// <summary>The right operand of an &amp;&amp; or ||. What has() answers depends on the user's Vim, so both answers count.</summary>
    public static Code RightOperand(Writer w, BinaryExpr binary)
    {
        var right = w.Condition(binary.Right);
        return w.Place.IsCompiled && MayDecide(w, binary.Left, binary.Operator) && !IsSafe(Parser.ParseExpression(right.Text, new ParseOptions(Dialect.Vim9), out _))
            ? w.Applied(Id, new Code($"({right.Text})", IsBool: right.IsBool))
            : right;
    }

    /// <summary>The condition of a block. Vim runs the :elseif conditions inside a branch that it skips, so there has() must not fold.</summary>
    public static Code Header(Writer w, BlockStatement block, Expr condition)
    {
        var code = w.Condition(condition);
        return w.Place.IsCompiled && IsConstant(condition) && FoldedHas().IsMatch(code.Text) && w.Place.Routine.Host.Syntax.Any(node => MaySkipElseIf(node, block))
            ? w.Applied(Id, code with { Text = FoldedHas().Replace(code.Text, "$1, false)") })
            : code;
    }

    private static bool MaySkipElseIf(Node node, BlockStatement clause) =>
        node is IfStatement choice && (choice == clause || choice.Alternatives.Contains(clause))
        && choice.Any(inner => inner is IfStatement { Alternatives: [{ Condition: not null }, ..] } && inner.Start > clause.Start);

    private static bool MayDecide(Writer w, Expr operands, BinaryOperator operation)
    {
        if (operands is not BinaryExpr chain || chain.Operator != operation)
        {
            return MayFoldTo(operands, operation == BinaryOperator.Or);
        }

        return w.Answers.TryGetValue((chain, Id), out var answer) ? answer
            : w.Answers[(chain, Id)] = MayFoldTo(chain.Right, operation == BinaryOperator.Or) || MayDecide(w, chain.Left, operation);
    }

    private static bool MayFoldTo(Expr expr, bool truth) => expr switch
    {
        ParenExpr paren => MayFoldTo(paren.Inner, truth),
        UnaryExpr unary => MayFoldTo(unary.Operand, truth != (unary.Operator == '!')),
        BinaryExpr { Operator: BinaryOperator.And or BinaryOperator.Or } chain => truth == (chain.Operator == BinaryOperator.Or)
            ? MayFoldTo(chain.Left, truth) || (MayFoldTo(chain.Right, truth) && IsConstant(chain.Left))
            : MayFoldTo(chain.Right, truth) && MayFoldTo(chain.Left, truth),
        _ => IsConstant(expr),
    };

    private static bool IsConstant(Expr expr) => expr switch
    {
        NumberExpr or StringExpr or NameExpr { Scope: 'v', Name: "true" or "false" } => true,
        ParenExpr paren => IsConstant(paren.Inner),
        UnaryExpr unary => IsConstant(unary.Operand),
        BinaryExpr binary => (binary.Operator is BinaryOperator.And or BinaryOperator.Or || IsConstant(binary.Right)) && IsConstant(binary.Left),
        TernaryExpr ternary => IsConstant(ternary.Condition),
        _ => IsFolded(expr),
    };

    private static bool IsFolded(Expr expr) => expr is CallExpr { Callee: NameExpr { Scope: '\0', Name: "has" or "len" or "exists_compiled" }, Arguments: [StringExpr] };

    /// <summary>Whether Vim 9.0 and 9.1 pass over the operand without harm; see docs/compile-checks.md.</summary>
    private static bool IsSafe(Expr? expr) => expr switch
    {
        BinaryExpr { Operator: >= BinaryOperator.Equal and <= BinaryOperator.IsNot } comparison => IsPlain(comparison.Left) && IsPlain(comparison.Right),
        CallExpr { Callee: NameExpr { Scope: '\0', Name: [>= 'a' and <= 'z', ..] } name } when !name.Name.Contains('#') =>
            !IsFolded(expr) && name.Name != "add" && BuiltinTable.Find(name.Name) is { IsAvailable: true },
        CallExpr call => call.Callee is NameExpr,
        _ => IsPlain(expr),
    };

    private static bool IsPlain(Expr? expr) => expr is OptionExpr option
        ? EditorTypes.OfOption(option.Name) is not null
        : expr is NumberExpr or StringExpr or ParenExpr or NameExpr or EnvironmentExpr or MemberExpr { Target: NameExpr };

    [GeneratedRegex(@"(?<![\w#:.])(has\(\s*(?:'[\w.-]*'|""[\w.-]*""))\s*\)")]
    private static partial Regex FoldedHas();
}
