using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Puts an operand in parentheses where a def would miscompile it after a has() that decides the outcome.</summary>
[Rule(Id)]
internal static class ShortCircuits
{
    public const string Id = "short-circuit";

    /// <summary>The right operand of an &amp;&amp; or ||. What has() answers depends on the user's Vim, so both answers count.</summary>
    public static Code RightOperand(Writer w, BinaryExpr binary)
    {
        var right = w.Condition(binary.Right);
        return w.Place.IsCompiled && MayDecide(binary.Left, binary.Operator) && !IsSafe(Parser.ParseExpression(right.Text, new ParseOptions(Dialect.Vim9), out _))
            ? w.Applied(Id, new Code($"({right.Text})", IsBool: right.IsBool))
            : right;
    }

    private static bool MayDecide(Expr operands, BinaryOperator operation)
    {
        for (; operands is BinaryExpr earlier && earlier.Operator == operation; operands = earlier.Left)
        {
            if (MayFoldTo(earlier.Right, operation == BinaryOperator.Or))
            {
                return true;
            }
        }

        return MayFoldTo(operands, operation == BinaryOperator.Or);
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
        NumberExpr or FloatExpr or StringExpr or ListExpr or DictExpr or ParenExpr or NameExpr or EnvironmentExpr => true,
        OptionExpr option => EditorTypes.OfOption(option.Name) is not null,
        UnaryExpr unary => unary is { Operator: '-', Operand: NumberExpr },
        BinaryExpr binary => binary.Operator is not (BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight) && IsSafe(binary.Right) && IsSafe(binary.Left),
        MemberExpr member => member.Target is NameExpr,
        CallExpr { Callee: NameExpr { Scope: '\0', Name: [>= 'a' and <= 'z', ..] } name } when !name.Name.Contains('#') =>
            !IsFolded(expr) && BuiltinTable.Find(name.Name) is { IsAvailable: true },
        CallExpr call => call.Callee is NameExpr,
        _ => false,
    };
}
