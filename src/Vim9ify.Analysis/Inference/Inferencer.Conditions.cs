using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    /// <summary>Visits a condition. The current frame becomes the one where it holds, and the result is the other.</summary>
    private Frame Branch(Expr condition)
    {
        Frame otherwise;
        switch (condition)
        {
            case ParenExpr paren:
                otherwise = Branch(paren.Inner);
                paren.Facts().Type = paren.Inner.Type();
                return otherwise;
            case UnaryExpr { Operator: '!' } not:
                otherwise = Branch(not.Operand);
                (_frame, otherwise) = (otherwise, _frame);
                break;
            case BinaryExpr { Operator: BinaryOperator.And } both:
                otherwise = Branch(both.Left);
                otherwise = otherwise.Merge(Branch(both.Right));
                break;
            case BinaryExpr { Operator: BinaryOperator.Or } either:
                otherwise = Branch(either.Left);
                (_frame, var first) = (otherwise, _frame);
                otherwise = Branch(either.Right);
                _frame = _frame.Merge(first);
                break;
            default:
                _heap.Note(Visit(condition), Usage.AsCondition);
                _isCertain = false;
                otherwise = _frame.Copy();
                Narrow(condition, otherwise);
                return otherwise;
        }

        condition.Facts().Type = Truth;
        return otherwise;
    }

    private void Narrow(Expr condition, Frame otherwise)
    {
        if (condition.BuiltinName() == "empty" && condition.Arguments() is [var tested])
        {
            Exclude(otherwise, tested, Kinds.Zero | Kinds.Special);
        }
        else if (condition is NameExpr)
        {
            Exclude(_frame, condition, Kinds.Zero);
        }
        else if (condition is BinaryExpr { Operator: BinaryOperator.Equal or BinaryOperator.Is } equal)
        {
            NarrowEquality(equal, _frame, otherwise);
        }
        else if (condition is BinaryExpr { Operator: BinaryOperator.NotEqual or BinaryOperator.IsNot } unequal)
        {
            NarrowEquality(unequal, otherwise, _frame);
        }
        else if (condition is BinaryExpr order && order.Right.Integer() is { } bound)
        {
            var (above, least) = order.Operator switch
            {
                BinaryOperator.Greater => (_frame, bound + 1),
                BinaryOperator.GreaterOrEqual => (_frame, bound),
                BinaryOperator.Less => (otherwise, bound),
                BinaryOperator.LessOrEqual => (otherwise, bound + 1),
                _ => (_frame, -1),
            };
            Exclude(above, order.Left, (least >= 0 ? Kinds.Negative : 0) | (least >= 1 ? Kinds.Zero : 0));
        }
    }

    private void NarrowEquality(BinaryExpr comparison, Frame equal, Frame unequal)
    {
        var (left, right) = TypeCodes.Tested(comparison.Right) is not null && TypeCodes.KindsOf(comparison.Left) != Kinds.None ? (comparison.Right, comparison.Left) : (comparison.Left, comparison.Right);
        if (TypeCodes.Tested(left) is { } tested && TypeCodes.KindsOf(right) is var kinds and not Kinds.None)
        {
            _heap.Hint(tested.Type(), kinds);
            Exclude(unequal, tested, kinds);
            if (Narrowable(tested) is { } variable)
            {
                equal[variable] = equal[variable].May(Kinds.Foreign) ? kinds : equal[variable] & kinds;
            }
        }
        else if (right is NameExpr { Name: "null" or "none" } or NumberExpr { Value: 0 })
        {
            Exclude(unequal, left, right is NumberExpr ? Kinds.Zero : Kinds.Special);
        }
    }

    private void Exclude(Frame frame, Expr value, Kinds kinds)
    {
        if (Narrowable(value) is { } variable)
        {
            frame[variable] &= ~kinds;
        }
    }

    private Variable? Narrowable(Expr value) => value is NameExpr && value.Variable() is { IsShared: false } variable && variable.Owner == _frame.Routine ? variable : null;
}
