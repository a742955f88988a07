using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Operators and conditions, with the constants that Vim folds.
internal sealed partial class FunctionChecker
{
    private Operand CheckUnary(UnaryExpr unary)
    {
        var value = Check(unary.Operand);
        if (unary.Operator == '!')
        {
            return value.Constant is null ? Operand.Loose(VimType.Bool) : Operand.Folded(!value.IsTruthy);
        }

        return value.Constant switch
        {
            long number => Operand.Folded(unary.Operator == '-' ? -number : number),
            double number => Operand.Folded(VimType.Float, unary.Operator == '-' ? -number : number),
            null => value.Kind == TypeKind.Float ? value : Need(value, VimType.Number, unary.Operand).Unfolded(),
            _ => throw Constants.NotANumber(value, unary),
        };
    }

    private Operand CheckTernary(TernaryExpr ternary)
    {
        var condition = Check(ternary.Condition);
        if (condition.Constant is not null)
        {
            return Check(Decide(condition, ternary.Condition) ? ternary.Then : ternary.Else);
        }

        var first = Check(ternary.Then);
        var second = Check(ternary.Else);
        return new Operand(TypeRules.Common(first.Type, second.Type), second.Declared);
    }

    private bool Decide(Operand constant, Expr condition)
    {
        var value = Constants.ToBool(constant, condition);
        result?.Conditions[condition] = value;
        return value;
    }

    public void RequireCondition(Operand value, Expr at)
    {
        if (value.Kind is not (TypeKind.Bool or TypeKind.Number or TypeKind.Any or TypeKind.Unknown))
        {
            Need(value, VimType.Bool, at);
        }
    }

    private Operand CheckBinary(BinaryExpr binary)
    {
        var left = Check(binary.Left);
        switch (binary.Operator)
        {
            case BinaryOperator.And or BinaryOperator.Or:
                return CheckLogical(binary, left);
            case BinaryOperator.Falsy when left.Constant is not null:
                return left.IsTruthy ? left : Check(binary.Right);
            case BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight:
                return CheckShift(binary, left);
        }

        var right = Check(binary.Right);
        switch (binary.Operator)
        {
            case BinaryOperator.Falsy:
                return new Operand(TypeRules.Common(left.Type, right.Type), right.Declared);
            case BinaryOperator.Concat:
                RequireText(left.Type, binary.Left);
                RequireText(right.Type, binary.Right);
                return left.Constant is string start && right.Constant is string end && start.Length + end.Length <= Constants.MaxLength
                    ? Operand.Folded(VimType.String, start + end)
                    : Operand.Loose(VimType.String);
            case >= BinaryOperator.Add:
                return left.Constant is long a && right.Constant is long b
                    ? Operand.Folded(Constants.Compute(binary, a, b))
                    : CheckArithmetic(binary.Operator, left, right, binary);
            default:
                Comparisons.Require(binary, left.Type, right.Type);
                return Constants.Compare(binary, left, right) is { } outcome ? Operand.Folded(outcome) : Operand.Loose(VimType.Bool);
        }
    }

    private Operand CheckLogical(BinaryExpr binary, Operand left)
    {
        RequireLogicalOperand(left, binary.Left);
        var isDecided = Decides(left);
        if (isDecided || (left.EndsChain && binary.Left is BinaryExpr earlier && earlier.Operator == binary.Operator))
        {
            if (!IsScriptLevel)
            {
                CheckShortCircuited(binary.Right);
                CheckLeakedConstant(binary);
            }

            if (!isDecided)
            {
                return left;
            }

            result?.Conditions[binary.Left] = left.IsTruthy;
            return IsScriptLevel || KeepsConstant(binary.Right) ? Operand.Folded(left.IsTruthy) : Operand.Loose(VimType.Bool) with { EndsChain = true };
        }

        var right = Check(binary.Right);
        RequireLogicalOperand(right, binary.Right);
        return left.Constant is not null && right.Constant is not null
            ? Operand.Folded(right.IsTruthy)
            : Operand.Loose(VimType.Bool) with { EndsChain = Decides(right) };

        bool Decides(Operand value) => value.Constant is not null && value.IsTruthy == (binary.Operator == BinaryOperator.Or);
    }

    private void RequireLogicalOperand(Operand value, Expr at)
    {
        if (value.Constant is null)
        {
            RequireCondition(value, at);
        }
        else if (TypeRules.Fit(VimType.Bool, value.Type) != TypeFit.Yes)
        {
            throw new CompileFailure(TypeRules.Mismatch(at.Start, VimType.Bool, value.Type));
        }
    }

    private Operand CheckShift(BinaryExpr binary, Operand left)
    {
        if (left.Constant is null)
        {
            Need(left, VimType.Number, binary.Left);
        }

        var right = left.Constant is null or long ? Check(binary.Right) : left;
        if (left.Constant is not null && right.Constant is not null && (left.Constant, right.Constant) is not (long, long))
        {
            throw new CompileFailure(binary, 1282, "Bitshift operands must be numbers");
        }

        if (left.Constant is long value && right.Constant is long amount)
        {
            return Operand.Folded(Constants.Compute(binary, value, amount));
        }

        Need(right, VimType.Number, binary.Right);
        return Operand.Loose(VimType.Number);
    }

    private static Operand CheckArithmetic(BinaryOperator operation, Operand left, Operand right, Node at)
    {
        var isSameKind = left.Kind == right.Kind;
        var isOpen = left.Type.IsAnyOrUnknown || right.Type.IsAnyOrUnknown;
        if (operation == BinaryOperator.Add && isSameKind && left.Kind is TypeKind.List or TypeKind.Blob)
        {
            // Vim compares the item types by identity, which only its shared simple types have.
            var (first, second) = (left.Type.Member, right.Type.Member);
            var isSameItem = first == second || (first.Kind == second.Kind && first.Kind is TypeKind.Bool or TypeKind.Float or TypeKind.Blob);
            return isSameItem ? left.Unfolded() : Operand.Loose(VimType.ListOfAny);
        }

        if (operation == BinaryOperator.Remainder)
        {
            if (!IsNumeric(left, TypeKind.Number) || !IsNumeric(right, TypeKind.Number))
            {
                throw new CompileFailure(at, 1035, "% requires number arguments");
            }
        }
        else if (!(operation == BinaryOperator.Add && isOpen) && !(IsNumeric(left, TypeKind.Float) && IsNumeric(right, TypeKind.Float)))
        {
            RequireValue(left.Type, at);
            RequireValue(right.Type, at);
            var sign = operation == BinaryOperator.Subtract ? '-' : operation == BinaryOperator.Multiply ? '*' : '/';
            throw operation == BinaryOperator.Add
                ? new CompileFailure(at, 1051, "Wrong argument type for +")
                : new CompileFailure(at, 1036, $"{sign} requires number or float arguments");
        }

        return isOpen ? Operand.Any : isSameKind ? left.Unfolded() : Operand.Loose(VimType.Float);

        static bool IsNumeric(Operand value, TypeKind widest) => value.Kind == TypeKind.Number || value.Kind == widest || value.Type.IsAnyOrUnknown;
    }
}
