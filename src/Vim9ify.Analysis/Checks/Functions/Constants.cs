using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>The computations that Vim does while compiling. They decide which branches are compiled at all.</summary>
internal static class Constants
{
    /// <summary>Longer strings are not folded, so that a long chain of concatenations takes linear time.</summary>
    public const int MaxLength = 1000;

    public static long Compute(BinaryExpr binary, long a, long b) => binary.Operator switch
    {
        BinaryOperator.Add => a + b,
        BinaryOperator.Subtract => a - b,
        BinaryOperator.Multiply => a * b,
        BinaryOperator.Divide or BinaryOperator.Remainder when b == 0 => throw new CompileFailure(binary, 1154, "Divide by zero"),
        BinaryOperator.Divide => a == long.MinValue && b == -1 ? long.MaxValue : a / b,
        BinaryOperator.Remainder => b == -1 ? 0 : a % b,
        _ when b < 0 => throw new CompileFailure(binary, 1283, "Bitshift amount must be a positive number"),
        _ when b > 63 => 0,
        BinaryOperator.ShiftLeft => a << (int)b,
        _ => a >>> (int)b,
    };

    /// <summary>The outcome of comparing two constants, or null if it is left to run time.</summary>
    public static bool? Compare(BinaryExpr binary, Operand left, Operand right)
    {
        int? order = (left.Constant, right.Constant) switch
        {
            (long a, long b) => a.CompareTo(b),
            (long or double, long or double) => Convert.ToDouble(left.Constant).CompareTo(Convert.ToDouble(right.Constant)),
            (byte[] a, byte[] b) => a.AsSpan().SequenceCompareTo(b),
            (bool a, bool b) => a.CompareTo(b),
            (string a, string b) when binary.Case != CaseRule.Ignore => string.CompareOrdinal(a, b),
            _ => null,
        };
        return order is null ? null : binary.Operator switch
        {
            BinaryOperator.Equal => order == 0,
            BinaryOperator.NotEqual => order != 0,
            BinaryOperator.Greater => order > 0,
            BinaryOperator.GreaterOrEqual => order >= 0,
            BinaryOperator.Less => order < 0,
            BinaryOperator.LessOrEqual => order <= 0,
            _ => null,
        };
    }

    public static bool ToBool(Operand value, Node at) => value.Constant switch
    {
        bool or 0L or 1L => value.IsTruthy,
        long number => throw new CompileFailure(at, 1023, $"Using a Number as a Bool: {number}"),
        string text => throw new CompileFailure(at, 1135, $"Using a String as a Bool: \"{text}\""),
        _ when value.Kind == TypeKind.Special => false,
        _ => throw NotANumber(value, at),
    };

    public static CompileFailure NotANumber(Operand value, Node at) => value.Kind switch
    {
        TypeKind.String => new(at, 1030, $"Using a String as a Number: \"{value.Constant}\""),
        TypeKind.Bool => new(at, 1138, "Using a Bool as a Number"),
        TypeKind.Float => new(at, 805, "Using a Float as a Number"),
        TypeKind.Blob => new(at, 974, "Using a Blob as a Number"),
        TypeKind.List => new(at, 745, "Using a List as a Number"),
        TypeKind.Dict => new(at, 728, "Using a Dictionary as a Number"),
        TypeKind.Func => new(at, 703, "Using a Funcref as a Number"),
        TypeKind.Job => new(at, 910, "Using a Job as a Number"),
        TypeKind.Channel => new(at, 913, "Using a Channel as a Number"),
        TypeKind.Object => new(at, 1320, "Using an Object as a Number"),
        TypeKind.Special => new(at, 611, "Using a Special as a Number"),
        _ => new(ClassErrors.UsedAsValue(at.Start, null)),
    };
}
