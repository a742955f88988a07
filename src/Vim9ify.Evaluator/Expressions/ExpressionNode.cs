using System.Runtime.CompilerServices;
using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>An expression that is ready to run. A node holds no state of any run, so interpreters can share it.</summary>
internal abstract class ExpressionNode
{
    public abstract Value Evaluate(Frame frame);

    /// <summary>The expression as a condition.</summary>
    public virtual bool Test(Frame frame, bool vim9) => Coercion.ToBool(Evaluate(frame), vim9);

    /// <summary>Tests a condition that chooses a branch, and tells the probe.</summary>
    public bool Decide(Frame frame, bool vim9)
    {
        bool outcome = Test(frame, vim9);
        frame.Vim.Probe?.Decided(this, outcome);
        return outcome;
    }

    /// <summary>Locks the value for <c>:const</c>, but not the containers in it that other variables hold too.</summary>
    public virtual void LockOwn(Value value)
    {
    }
}

internal sealed class ConstantNode(Value value) : ExpressionNode
{
    public Value Value { get; } = value;

    public override Value Evaluate(Frame frame) => Value;
}

/// <summary>Code that Vim rejects only when it gets there.</summary>
/// <param name="first">What Vim evaluates before it complains.</param>
internal sealed class FailingNode(int number, string text, ExpressionNode? first = null) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        first?.Evaluate(frame);
        throw new VimError(number, text);
    }
}

/// <summary>Stands at intervals in deeply nested code, so that running it cannot overflow the stack.</summary>
internal sealed class StackGuardNode(ExpressionNode inner) : ExpressionNode
{
    public static void Check()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitException("the script is nested too deeply");
        }
    }

    public override Value Evaluate(Frame frame)
    {
        Check();
        return inner.Evaluate(frame);
    }
}

/// <summary>A type check that the compile checks left to run time.</summary>
internal sealed class TypeCheckNode(ExpressionNode inner, RunTimeCheck check) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        Value value = inner.Evaluate(frame);
        return check.OnlyConverts
            ? Value.FromBool(Coercion.IsTruthy(value))
            : Typing.Check(frame.Vim, check.Expected, value, check.Index, check.IsVariable);
    }

    public override void LockOwn(Value value) => inner.LockOwn(value);
}

/// <summary>A cast in interpreted code.</summary>
internal sealed class CastNode(Syntax.TypeSyntax type, ExpressionNode operand) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        VimType wanted = ScriptScope.Resolve(frame, type);
        return Typing.Check(frame.Vim, wanted, operand.Evaluate(frame));
    }
}
