using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary><c>+=</c> and its kin in interpreted code, where they accept other operands than the plain operators.</summary>
internal static class CompoundAssignment
{
    public static BinaryOperator OperatorOf(AssignOperator op) => op switch
    {
        AssignOperator.Add => BinaryOperator.Add,
        AssignOperator.Subtract => BinaryOperator.Subtract,
        AssignOperator.Multiply => BinaryOperator.Multiply,
        AssignOperator.Divide => BinaryOperator.Divide,
        AssignOperator.Remainder => BinaryOperator.Remainder,
        _ => BinaryOperator.Concat,
    };

    public static VimError WrongType(AssignOperator op) => new(734, $"Wrong variable type for {"+-*/%."[op - AssignOperator.Add]}=");

    /// <summary>Gives the new value. A list or blob is changed in place.</summary>
    public static Value Apply(Interpreter vim, AssignOperator op, Value target, Value operand, Mode mode)
    {
        bool vim9 = mode != Mode.Legacy;
        bool isConcat = op == AssignOperator.Concat;
        if (operand.IsDict || operand is { IsFunc: true, AsFunc.IsPartial: false } || (operand.Kind is ValueKind.Bool or ValueKind.Special && !isConcat))
        {
            throw WrongType(op);
        }

        switch (target.Kind)
        {
            case ValueKind.List or ValueKind.Blob when op == AssignOperator.Add && operand.Kind == target.Kind:
                return target.IsNull ? operand : Append(vim, target, operand);
            case ValueKind.Number or ValueKind.String when isConcat && !operand.IsList && !operand.IsFloat:
                return Arithmetic.Concat(vim, Coercion.ToText(target, vim9), Coercion.ToText(operand, vim9));
            case ValueKind.Number or ValueKind.String when !isConcat && !operand.IsList && !(operand.IsFloat && op == AssignOperator.Remainder):
            case ValueKind.Float when !isConcat && op != AssignOperator.Remainder && (operand.IsFloat || operand.IsNumber || operand.IsString):
                return Arithmetic.Apply(vim, OperatorOf(op), target, operand, mode);
            default:
                throw WrongType(op);
        }
    }

    public static Value Append(Interpreter vim, Value target, Value operand)
    {
        if (target.Reference is VimList list)
        {
            vim.Budget.ReserveItems(operand.AsList.Count);
            vim.Budget.CheckSize(16L * (list.Count + operand.AsList.Count));
            for (int i = 0; list.Type is not null && i < operand.AsList.Count; i++)
            {
                vim.CheckItemType(target, operand.AsList[i]);
            }

            list.AddRange(operand.AsList.Span);
        }
        else
        {
            vim.Budget.Reserve((long)target.AsBlob.Count + operand.AsBlob.Count);
            target.AsBlob.Bytes.AddRange(operand.AsBlob.Span.ToArray());
        }

        return target;
    }
}
