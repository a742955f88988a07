using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

internal sealed class ArithmeticNode(BinaryOperator op, ExpressionNode left, ExpressionNode right, Mode mode) : ExpressionNode
{
    private readonly bool takesNumbers = op is not (BinaryOperator.Concat or BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight);

    public override Value Evaluate(Frame frame)
    {
        Value a = left.Evaluate(frame);
        if (!a.IsNumber && mode != Mode.Compiled)
        {
            Arithmetic.CheckLeft(frame.Vim, op, a, mode);
        }

        Value b = right.Evaluate(frame);
        return a.IsNumber && b.IsNumber && takesNumbers
            ? Arithmetic.OnNumbers(op, a.AsNumber, b.AsNumber, mode != Mode.Legacy)
            : Arithmetic.Apply(frame.Vim, op, a, b, mode);
    }

    public override void LockOwn(Value value) => Locking.Apply(value, 2, locked: true);
}

/// <summary>A row of concatenations, joined in one go.</summary>
internal sealed class ConcatNode(ExpressionNode[] parts, Mode mode) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        if (parts.Length == 2)
        {
            return Arithmetic.Concat(frame.Vim, TextOf(frame, 0), TextOf(frame, 1));
        }

        string[] texts = new string[parts.Length];
        long length = 0;
        for (int i = 0; i < texts.Length; i++)
        {
            length += (texts[i] = TextOf(frame, i)).Length;
        }

        frame.Vim.Budget.Reserve(length);
        return string.Concat(texts);
    }

    private string TextOf(Frame frame, int index) => Arithmetic.ConcatText(frame.Vim, parts[index].Evaluate(frame), mode);
}

/// <summary>The new value for <c>+=</c> and its kin in compiled code.</summary>
internal sealed class UpdateNode(BinaryOperator op, ExpressionNode current, ExpressionNode operand, bool inPlace) : ExpressionNode
{
    public static Value Apply(Interpreter vim, BinaryOperator op, Value left, Value right) => op == BinaryOperator.Concat && !left.IsString
        ? throw new VimError(685, $"Internal error: ..= on a {Typing.KindName(left)}, which crashes Vim")
        : Arithmetic.Apply(vim, op, left, right, Mode.Compiled);

    public override Value Evaluate(Frame frame)
    {
        Value left = current.Evaluate(frame);
        Value right = operand.Evaluate(frame);
        if (left.IsNumber && right.IsNumber && op != BinaryOperator.Concat)
        {
            return Arithmetic.OnNumbers(op, left.AsNumber, right.AsNumber, vim9: true);
        }

        if (!inPlace || !left.IsList || left.IsNull || !right.IsList)
        {
            return Apply(frame.Vim, op, left, right);
        }

        left.AsList.Lock.Check(null);
        return CompoundAssignment.Append(frame.Vim, left, right);
    }
}

/// <summary>An operator that gives a truth: a number in legacy script, and a bool in Vim9.</summary>
internal abstract class TruthNode(bool isVim9) : ExpressionNode
{
    protected bool IsVim9 { get; } = isVim9;

    public sealed override Value Evaluate(Frame frame) => IsVim9 ? Value.FromBool(Test(frame, true)) : Value.FromFlag(Test(frame, false));

    public abstract override bool Test(Frame frame, bool vim9);
}

internal sealed class ComparisonNode(BinaryOperator op, CaseRule rule, ExpressionNode left, ExpressionNode right, Mode mode) : TruthNode(mode != Mode.Legacy)
{
    private readonly bool takesNumbers = op < BinaryOperator.Match || (op >= BinaryOperator.Is && mode != Mode.Vim9);

    public override bool Test(Frame frame, bool vim9)
    {
        Value a = left.Evaluate(frame);
        Value b = right.Evaluate(frame);
        frame.Vim.Probe?.Compared(this, a, b, op is BinaryOperator.Match or BinaryOperator.NotMatch);
        if (a.IsNumber && b.IsNumber && takesNumbers)
        {
            return Comparing.Holds(op, a.AsNumber, b.AsNumber);
        }

        bool ignoreCase = rule == CaseRule.Ignore || (rule == CaseRule.Default && !IsVim9 && frame.Vim.IgnoreCase);
        if (op is BinaryOperator.Equal or BinaryOperator.NotEqual && !ignoreCase && a.IsString && b.IsString)
        {
            return (a.AsString == b.AsString) == (op == BinaryOperator.Equal);
        }

        if (mode == Mode.Vim9)
        {
            Comparing.CheckKinds(op, a, b);
        }

        return Comparing.Test(frame.Vim, op, a, b, ignoreCase, IsVim9);
    }
}

/// <summary>Where compiled code knows that one side is null or none, every operator but <c>!=</c> asks whether both are null.</summary>
internal sealed class SpecialComparisonNode(ExpressionNode left, ExpressionNode right) : TruthNode(true)
{
    public override bool Test(Frame frame, bool vim9) => left.Evaluate(frame).IsNull & right.Evaluate(frame).IsNull;
}

internal sealed class LogicalNode(bool isOr, ExpressionNode left, ExpressionNode right, bool isVim9) : TruthNode(isVim9)
{
    public override bool Test(Frame frame, bool vim9) => left.Decide(frame, IsVim9) == isOr ? isOr : right.Decide(frame, IsVim9);
}

/// <summary>A single <c>!</c> at Vim9's script level. A float stays a float there, with the bits of the bool.</summary>
internal sealed class ScriptNotNode(ExpressionNode operand) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        Value value = operand.Evaluate(frame);
        return value.IsFloat ? Value.FromFloat(value.AsFloat == 0 ? double.Epsilon : 0) : UnaryNode.Apply('!', value, vim9: true);
    }
}

internal sealed class UnaryNode(char op, ExpressionNode operand, bool vim9) : ExpressionNode
{
    public static Value Apply(char op, Value value, bool vim9) => op switch
    {
        '!' when vim9 => Value.FromBool(!IsTruthy(value)),
        '!' when value.IsFloat => Value.FromFloat(value.AsFloat == 0 ? 1 : 0),
        '!' => Value.FromFlag(Coercion.ToNumber(value, vim9) == 0),
        '-' when value.IsFloat => Value.FromFloat(-value.AsFloat),
        '-' => -Coercion.ToNumber(value, vim9),
        _ => value.IsFloat ? value : Coercion.ToNumber(value, vim9),
    };

    public static bool IsTruthy(Value value)
    {
        Coercion.CheckIsValue(value);
        return Coercion.IsTruthy(value);
    }

    public override Value Evaluate(Frame frame) => Apply(op, operand.Evaluate(frame), vim9);
}

internal sealed class TernaryNode(ExpressionNode condition, ExpressionNode then, ExpressionNode otherwise, bool vim9) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => (condition.Decide(frame, vim9) ? then : otherwise).Evaluate(frame);
}

/// <summary>The <c>??</c> operator.</summary>
internal sealed class FalsyNode(ExpressionNode left, ExpressionNode right) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        Value value = left.Evaluate(frame);
        return UnaryNode.IsTruthy(value) ? value : right.Evaluate(frame);
    }
}
