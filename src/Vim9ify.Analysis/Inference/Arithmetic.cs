using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>The kinds of arithmetic results, with their sign where it follows from the operands.</summary>
public static class Arithmetic
{
    public static BinaryOperator AsBinary(this AssignOperator assignment) => assignment switch
    {
        AssignOperator.Add or AssignOperator.Increment => BinaryOperator.Add,
        AssignOperator.Subtract or AssignOperator.Decrement => BinaryOperator.Subtract,
        AssignOperator.Multiply => BinaryOperator.Multiply,
        AssignOperator.Divide => BinaryOperator.Divide,
        AssignOperator.Remainder => BinaryOperator.Remainder,
        _ => BinaryOperator.Concat,
    };

    public static Kinds Result(BinaryOperator operation, Kinds left, Kinds right)
    {
        if (left == Kinds.None || right == Kinds.None)
        {
            return Kinds.None;
        }

        if (left == Kinds.Float || right == Kinds.Float)
        {
            return Kinds.Float;
        }

        // A setting whose default is a whole number is one too.
        (left, right) = (AsDefault(left), AsDefault(right));

        // A foreign operand may be a float, unless a whole number is added to it. With + two foreign ones may be lists.
        var foreign = (left | right) & Kinds.Foreign;
        var both = left | right;
        if (operation == BinaryOperator.Add && left.IsOnly(Kinds.Foreign) && right.IsOnly(Kinds.Foreign))
        {
            return foreign;
        }

        var sign = operation switch
        {
            _ when !both.IsOnly(Kinds.Natural) => Kinds.Number,
            BinaryOperator.Add => left.May(Kinds.Zero) && right.May(Kinds.Zero) ? Kinds.Natural : Kinds.Positive,
            BinaryOperator.Subtract => right.IsOnly(Kinds.Flag) && !left.May(Kinds.Zero) ? Kinds.Natural : Kinds.Number,
            _ => Kinds.Natural,
        };
        return sign | (both & Kinds.Float) | (foreign != Kinds.None && (operation is BinaryOperator.Multiply or BinaryOperator.Divide || !(left.IsOnly(Kinds.Number) || right.IsOnly(Kinds.Number))) ? Kinds.Outside : Kinds.None);
    }

    private static Kinds AsDefault(Kinds operand) => operand.May(Kinds.Outside) && (operand & ~Kinds.Outside).IsOnly(Kinds.Number) ? Kinds.Number : operand;

    public static Kinds Negated(Kinds operand) =>
        operand == Kinds.None ? operand : operand == Kinds.Float ? operand : operand.IsOnly(Kinds.Positive) ? Kinds.Negative : Kinds.Number | (operand & (Kinds.Float | Kinds.Outside));
}
