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
            case BinaryExpr { Operator: BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight }:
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
                Resolve(cast.Type);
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
