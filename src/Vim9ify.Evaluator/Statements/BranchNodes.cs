namespace Vim9ify.Evaluator;

/// <param name="Header">The <c>:elseif</c>, or null for the <c>:if</c> itself.</param>
/// <param name="Condition">Null for <c>:else</c>.</param>
internal readonly record struct Branch(StatementNode? Header, ExpressionNode? Condition, Block Body);

internal sealed class IfNode(Branch[] branches) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        foreach (ref readonly Branch branch in branches.AsSpan())
        {
            branch.Header?.Begin(frame);
            bool holds = branch.Condition is null || branch.Condition.Decide(frame, Mode != Mode.Legacy);
            if (frame.Vim.HasFailed && !frame.Survive())
            {
                return Flow.Error;
            }

            if (holds)
            {
                return branch.Body.Run(frame);
            }
        }

        return Flow.Next;
    }
}

/// <summary>Vim9's block in braces, or a block with the error for its missing end.</summary>
internal sealed class BlockNode(Block body) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        StackGuardNode.Check();
        return body.Run(frame);
    }
}

/// <summary><c>:break</c> or <c>:continue</c>.</summary>
internal sealed class JumpNode(Flow flow) : StatementNode
{
    public override Flow Run(Frame frame) => flow;
}

internal sealed class FinishNode : StatementNode
{
    public override Flow Run(Frame frame) =>
        frame.Owner.IsSourcing ? Flow.Finish : throw new VimError(168, ":finish used outside of a sourced file");
}

/// <param name="isInString">The command comes from a string or stands at script level, so there may be no function.</param>
internal sealed class ReturnNode(ExpressionNode? value, bool isInString) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        if (!isInString)
        {
            frame.Result = value is not null ? value.Evaluate(frame) : frame.Function is LegacyFunction ? 0 : frame.Result;
            return Flow.Return;
        }

        Frame owner = frame.Owner;
        if (owner.Function is not LegacyFunction)
        {
            return owner.Function is null ? throw new VimError(133, ":return not inside a function") : Flow.Next;
        }

        owner.Result = value?.Evaluate(frame) ?? default;
        return Flow.Return;
    }
}
