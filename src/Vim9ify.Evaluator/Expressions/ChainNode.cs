namespace Vim9ify.Evaluator;

/// <summary>An operand with the indexes, members and calls after it.</summary>
internal sealed class ChainNode(ExpressionNode head, Step[] steps, Mode mode) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        int next = 0;
        Value value = EvaluatePart(frame, ref next);
        while (next > 0)
        {
            Arithmetic.CheckLeft(frame.Vim, Syntax.BinaryOperator.Concat, value, mode);
            value = Arithmetic.Apply(frame.Vim, Syntax.BinaryOperator.Concat, value, EvaluatePart(frame, ref next), mode);
        }

        return value;
    }

    /// <summary>Runs up to the end, or to a dot that turns out to be a concatenation.</summary>
    /// <param name="next">0 at the start and at the end; between them, the position after such a dot.</param>
    public Value EvaluatePart(Frame frame, ref int next)
    {
        int position = next;
        Value value;
        if (position == 0)
        {
            value = head.Evaluate(frame);
        }
        else
        {
            var dot = (MemberStep)steps[position - 1];
            value = dot.AsOperand!.Evaluate(frame);
            position += dot.OperandTakesCall ? 1 : 0;
        }

        VimDict? self = null;
        for (; position < steps.Length; position++)
        {
            Step step = steps[position];
            if (step.AsOperand is not null && !value.IsDict && value.Kind is not (ValueKind.Object or ValueKind.Class))
            {
                next = position + 1;
                return value;
            }

            value = step.Apply(frame, value, ref self);
        }

        next = 0;
        return self is not null && value.IsFunc ? Calling.BindSelf(frame.Vim, value.AsFunc, self) : value;
    }

    public override void LockOwn(Value value)
    {
        if (steps[^1] is SliceStep or MethodStep)
        {
            Locking.Apply(value, 2, locked: true);
        }
    }
}

internal abstract class Step
{
    /// <summary>For a dot that may be a concatenation: what the word after it then means.</summary>
    public ExpressionNode? AsOperand { get; init; }

    /// <param name="self">The dict from which the last step read the target, for calling a dict function.</param>
    public abstract Value Apply(Frame frame, Value target, ref VimDict? self);
}

internal sealed class MemberStep(string key, Mode mode) : Step
{
    private readonly ulong hash = VimDict.HashOf(key);

    /// <summary>Whether <see cref="Step.AsOperand"/> is a call, which stands for the next step too.</summary>
    public bool OperandTakesCall { get; init; }

    /// <summary>Whether a call follows, so that in a class only a method or a funcref will do.</summary>
    public bool IsCalled { get; init; }

    public override Value Apply(Frame frame, Value target, ref VimDict? self)
    {
        self = target.Reference as VimDict;
        if (self is not null && !(self.IsNull && mode == Mode.Compiled))
        {
            return (self.Find(key, hash) ?? throw Indexing.MissingKey(key, self)).Value;
        }

        if (target.Kind is ValueKind.Object or ValueKind.Class)
        {
            return MemberAccess.Read(frame, target, key, IsCalled, mode);
        }

        throw mode == Mode.Compiled ? new VimError(715, "Dictionary required") : new VimError(488, $"Trailing characters: .{key}");
    }
}

internal sealed class IndexStep(ExpressionNode index, Mode mode) : Step
{
    /// <summary>Interpreted code takes an index as a string first, which decides the error for a list or a dict.</summary>
    public static long ToIndex(Value target, Value index, Mode mode)
    {
        if (!index.IsNumber && (mode == Mode.Legacy || (mode == Mode.Vim9 && !target.IsList)))
        {
            Coercion.ToText(index, mode != Mode.Legacy);
        }

        return Coercion.ToNumber(index, mode != Mode.Legacy);
    }

    public override Value Apply(Frame frame, Value target, ref VimDict? self)
    {
        bool vim9 = mode != Mode.Legacy;
        self = target.Reference as VimDict;
        if (self is not null)
        {
            string key = Coercion.ToText(index.Evaluate(frame), vim9);
            return (self.Find(key) ?? throw Indexing.MissingKey(key, self)).Value;
        }

        Indexing.CheckIndexable(target, vim9);
        Value position = index.Evaluate(frame);
        if (!vim9 && position.IsString)
        {
            frame.Vim.Probe?.TakesKeyOfSequence(position.AsString);
        }

        return Indexing.Item(target, position.IsNumber ? position.AsNumber : ToIndex(target, position, mode), vim9);
    }
}

/// <param name="expectsList">Compiled code then takes the 0 that a builtin gives in place of a list for a null one.</param>
internal sealed class SliceStep(ExpressionNode? from, ExpressionNode? to, Mode mode, bool expectsList) : Step
{
    public override Value Apply(Frame frame, Value target, ref VimDict? self)
    {
        self = null;
        target = expectsList && target.IsNumber ? Value.NullList : target;
        Indexing.CheckIndexable(target, mode != Mode.Legacy);
        Value first = from?.Evaluate(frame) ?? 0;
        Value last = to?.Evaluate(frame) ?? long.MaxValue;
        return target.IsDict
            ? throw new VimError(719, "Cannot slice a Dictionary")
            : Indexing.Slice(frame.Vim, target, IndexStep.ToIndex(target, first, mode), IndexStep.ToIndex(default, last, mode), mode != Mode.Legacy);
    }
}

/// <summary>An operand with one index, which needs no chain unless it gives a dict function.</summary>
internal sealed class IndexNode(ExpressionNode target, IndexStep step) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        VimDict? self = null;
        Value value = step.Apply(frame, target.Evaluate(frame), ref self);
        return self is not null && value.IsFunc ? Calling.BindSelf(frame.Vim, value.AsFunc, self) : value;
    }
}

internal sealed class ImportedItemNode(Name name, string item) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => name.FindImport(frame)!.ReadExport(item);
}

/// <summary>A name and a member: an item of an imported script, or else what the two mean by themselves.</summary>
internal sealed class ImportChoiceNode(Name name, ExpressionNode imported, ExpressionNode otherwise) : ExpressionNode
{
    public override Value Evaluate(Frame frame) =>
        (frame.Script.Imports.Count > 0 && name.FindImport(frame) is not null && name.Find(frame) is null ? imported : otherwise).Evaluate(frame);
}
