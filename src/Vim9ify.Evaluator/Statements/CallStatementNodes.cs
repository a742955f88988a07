using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary><c>:call</c>, <c>:eval</c> and Vim9's bare expression.</summary>
internal sealed class EvaluateNode(ExpressionNode expression) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        expression.Evaluate(frame);
        return Flow.Next;
    }
}

/// <summary><c>:call</c> with a range: once for a function with <c>range</c>, and otherwise once for each line.</summary>
internal sealed class RangeCallNode(CallNode call, ExCommand command) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        Interpreter vim = frame.Vim;
        (int First, int Last) range = vim.Editor.LinesOf(command);
        FuncRef callee = call.Callee(frame);
        for (int line = range.First; line <= range.Last && !vim.HasFailed; line++)
        {
            // The function may have removed lines, or gone to another buffer.
            vim.Call("cursor", [line <= vim.Editor.Buffer.LineCount ? line : throw new VimError(16, "Invalid range"), 1]);
            Value[] arguments = call.Arguments.ToArray(frame);
            if ((vim.Functions.Resolve(callee) ?? vim.Functions.Load(callee.Name)) is not LegacyFunction function)
            {
                Calling.Call(vim, callee, arguments, null);
                continue;
            }

            function.Invoke(vim, [.. callee.Arguments, .. arguments], Calling.SelfOf(callee, null), range);
            if ((function.Flags & FunctionFlags.Range) != 0)
            {
                break;
            }
        }

        return Flow.Next;
    }
}

internal sealed class DeferNode(CallNode call) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        FuncRef callee = call.Callee(frame);
        if (callee.Self is not null)
        {
            throw new VimError(1300, "Cannot use a partial with dictionary for :defer");
        }

        Value[] arguments = call.Arguments.ToArray(frame);
        if (frame.Vim.Functions.Resolve(callee) is not null && FunctionArity.Of(frame.Vim, callee) is var arity
            && (arguments.Length < arity.Required || (arguments.Length > arity.Required + arity.Optional && !arity.IsVariadic)))
        {
            throw Calling.WrongCount(callee.Name, arguments.Length > arity.Required);
        }

        return frame.Vim.Defer(callee, arguments) ? Flow.Next : throw new VimError(193, "defer not inside a function");
    }
}
