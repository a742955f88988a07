using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// The operand after a constant that decides an && or ||, as in has('nvim') && nvim_call(). Vim passes over what stands in
// brackets there and checks no types, but it still looks names up, and it cannot compile some forms at all.
internal sealed partial class FunctionChecker
{
    private void CheckShortCircuited(Expr expr)
    {
        RequireStack(expr);
        switch (expr)
        {
            case NameExpr { Scope: not 'v' } or OptionExpr or RegisterExpr:
            case MemberExpr member when FindImport(member.Target) is not null:
                Check(expr);
                break;
            case BinaryExpr { Operator: BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight or BinaryOperator.And }:
            case UnaryExpr { Operator: not '!', Operand: not (NumberExpr or FloatExpr) }:
                throw CannotShortCircuit(expr);
            case BinaryExpr binary:
                CheckShortCircuited(binary.Left);
                CheckShortCircuited(binary.Right);
                break;
            case UnaryExpr unary:
                CheckShortCircuited(unary.Operand);
                break;
            case CastExpr cast:
                scope.Resolve(cast.Type);
                CheckShortCircuited(cast.Operand);
                break;
            case IndexExpr or SliceExpr:
                // Vim crashes on these.
                CheckShortCircuited(ContainerOf(expr)!);
                throw CannotShortCircuit(expr);
            case MemberExpr member:
                CheckBeforeSuffix(member.Target);
                break;
            case CallExpr { Callee: NameExpr name } call:
                _ = FoldCall(name, call);
                RequireCallable(name);
                break;
            case CallExpr call:
                CheckBeforeSuffix(call.Callee);
                break;
            case MethodCallExpr call:
                CheckBeforeSuffix(call.Receiver);
                RequireCallable(call.Callee as NameExpr);
                break;
        }
    }

    /// <summary>After any other operand the chain is no constant for Vim, which then compiles both branches of its :if.</summary>
    private static bool KeepsConstant(Expr skipped)
    {
        while (skipped is UnaryExpr unary)
        {
            skipped = unary.Operand;
        }

        return skipped is NameExpr or NumberExpr or FloatExpr or StringExpr or BlobExpr or ParenExpr;
    }

    /// <summary>Vim folds a has() even here, and takes its answer for that of the chain: has('unix') || has('nvim') is false.</summary>
    private void CheckLeakedConstant(BinaryExpr binary)
    {
        var operand = binary.Right is UnaryExpr { Operator: '!' } negation ? negation.Operand : binary.Right;
        if (operand is CallExpr { Callee: NameExpr name } call && FoldCall(name, call) is { } leaked
            && leaked.IsTruthy != (operand != binary.Right) != (binary.Operator == BinaryOperator.Or) && IsLastOperand(binary))
        {
            ReportMiscompiled(binary.Right, $"a def that Vim compiles wrongly unless this is in parentheses: {TextOf(binary.Right)}");
        }
    }

    /// <summary>Where the chain goes on, Vim drops the stray constant again.</summary>
    private bool IsLastOperand(BinaryExpr binary) =>
        !text.AsSpan(binary.End).TrimStart(" \t\n\\").StartsWith(binary.Operator == BinaryOperator.Or ? "||" : "&&");

    private void CheckBeforeSuffix(Expr target)
    {
        CheckShortCircuited(target);
        if (target is MemberExpr member && FindImport(member.Target) is null)
        {
            throw CannotShortCircuit(target);
        }
    }

    private void RequireCallable(NameExpr? name)
    {
        if (name is { Scope: '\0' or 's' } && CompileFailure.Catch(() => CheckNamedCall(name, [], isMethod: false)) is { Number: 117 or 1158 or 1268 } error)
        {
            throw new CompileFailure(error);
        }
    }

    private CompileFailure CannotShortCircuit(Expr expr) =>
        new(expr, 1028, $"Compiling :def function failed: after a constant that decides && or ||, this needs parentheses: {TextOf(expr)}");
}
