using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The operators from <c>&lt;&lt;</c> to <c>%</c>.</summary>
internal static class Arithmetic
{
    public static Value Apply(Interpreter vim, BinaryOperator op, Value left, Value right, Mode mode)
    {
        bool vim9 = mode != Mode.Legacy;
        switch (op)
        {
            case BinaryOperator.Concat:
                return Concat(vim, ConcatText(vim, left, mode), ConcatText(vim, right, mode));
            case BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight:
                return Shift(op, left, right);
            case BinaryOperator.Add when left.IsList && right.IsList:
                return Join(vim, left.AsList, right.AsList);
            case BinaryOperator.Add when left.IsBlob && right.IsBlob:
                vim.Budget.Reserve((long)left.AsBlob.Count + right.AsBlob.Count);
                return new VimBlob([.. left.AsBlob.Span, .. right.AsBlob.Span]);
        }

        if (!left.IsFloat && !right.IsFloat)
        {
            return OnNumbers(op, Coercion.ToNumber(left, vim9), Coercion.ToNumber(right, vim9), vim9);
        }

        return OnFloats(op, left.IsFloat ? left.AsFloat : Coercion.ToNumber(left, vim9), right.IsFloat ? right.AsFloat : Coercion.ToNumber(right, vim9));
    }

    /// <summary>Interpreted code rejects an unfit left operand before it evaluates the right one.</summary>
    public static void CheckLeft(Interpreter vim, BinaryOperator op, Value left, Mode mode)
    {
        switch (op)
        {
            case BinaryOperator.Concat when !left.IsString:
                ConcatText(vim, left, mode);
                break;
            case BinaryOperator.Add when left.IsList || left.IsBlob:
                break;
            case BinaryOperator.Add or BinaryOperator.Subtract when !left.IsFloat:
                Coercion.ToNumber(left, mode != Mode.Legacy);
                break;
            case BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight when !left.IsNumber:
                Shift(op, left, 0);
                break;
        }
    }

    public static long OnNumbers(BinaryOperator op, long left, long right, bool vim9) => op switch
    {
        BinaryOperator.Add => left + right,
        BinaryOperator.Subtract => left - right,
        BinaryOperator.Multiply => left * right,
        _ when right == 0 && vim9 => throw new VimError(1154, "Divide by zero"),
        BinaryOperator.Divide when right == 0 => left == 0 ? long.MinValue : left < 0 ? -long.MaxValue : long.MaxValue,
        BinaryOperator.Divide => left == long.MinValue && right == -1 ? long.MaxValue : left / right,
        _ => right is 0 or -1 ? 0 : left % right,
    };

    public static Value OnFloats(BinaryOperator op, double left, double right) => Value.FromFloat(op switch
    {
        BinaryOperator.Add => left + right,
        BinaryOperator.Subtract => left - right,
        BinaryOperator.Multiply => left * right,
        BinaryOperator.Divide => left / right,
        _ => throw new VimError(804, "Cannot use '%' with Float"),
    });

    public static string Concat(Interpreter vim, string left, string right)
    {
        vim.Budget.Reserve((long)left.Length + right.Length);
        return string.Concat(left, right);
    }

    public static string ConcatText(Interpreter vim, Value value, Mode mode) => value.Kind switch
    {
        ValueKind.String => value.AsString,
        ValueKind.Void when mode == Mode.Vim9 => throw new VimError(908, "Using an invalid value as a String: void"),
        ValueKind.List or ValueKind.Func or ValueKind.Job or ValueKind.Channel or ValueKind.Object or ValueKind.Void when mode == Mode.Compiled =>
            throw new VimError(1105, $"Cannot convert {Typing.KindName(value)} to string"),
        ValueKind.Dict or ValueKind.Blob when mode == Mode.Compiled => ValueText.Literal(vim, value),
        _ => Coercion.ToText(value, mode != Mode.Legacy),
    };

    private static VimList Join(Interpreter vim, VimList left, VimList right)
    {
        vim.Budget.ReserveItems((long)left.Count + right.Count);
        return VimList.Wrap([.. left.Span, .. right.Span]);
    }

    private static long Shift(BinaryOperator op, Value left, Value right)
    {
        if (!left.IsNumber || !right.IsNumber)
        {
            throw new VimError(1282, "Bitshift operands must be numbers");
        }

        return right.AsNumber switch
        {
            < 0 => throw new VimError(1283, "Bitshift amount must be a positive number"),
            > 63 => 0,
            long count => op == BinaryOperator.ShiftLeft ? left.AsNumber << (int)count : left.AsNumber >>> (int)count,
        };
    }
}
