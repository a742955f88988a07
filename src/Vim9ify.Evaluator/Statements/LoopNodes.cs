namespace Vim9ify.Evaluator;

internal sealed class WhileNode(ExpressionNode condition, Block body) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        while (true)
        {
            bool holds = condition.Test(frame, Mode != Mode.Legacy);
            if (!holds || (frame.Vim.HasFailed && !frame.Survive()))
            {
                return Flow.Next;
            }

            Flow flow = body.Run(frame);
            if (flow is not (Flow.Next or Flow.Continue))
            {
                return flow == Flow.Break ? Flow.Next : flow;
            }

            Begin(frame);
        }
    }
}

internal sealed class ForNode(Targets targets, ExpressionNode items, Block body) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        Value value = items.Evaluate(frame);
        if (frame.Vim.HasFailed && !frame.Survive())
        {
            return Flow.Error;
        }

        bool hasScope = Mode == Mode.Vim9 && frame.Function is null;
        if (hasScope)
        {
            BlockScope.Enter(frame);
        }

        try
        {
            Flow flow = value.Reference is VimList list && Mode != Mode.Compiled ? FollowList(frame, list) : Count(frame, ItemsOf(frame.Vim, value));
            return flow == Flow.Break ? Flow.Next : flow;
        }
        finally
        {
            if (hasScope)
            {
                BlockScope.Leave(frame);
            }
        }
    }

    private VimList ItemsOf(Interpreter vim, Value value) => value.Kind switch
    {
        ValueKind.List => value.AsList,
        ValueKind.String or ValueKind.Blob => Sequences.ItemsOf(vim, value),
        _ when Mode == Mode.Compiled => throw new VimError(1177, $"For loop on {Typing.KindName(value)} not supported"),
        _ => throw new VimError(1098, "String, List or Blob required"),
    };

    /// <summary>Interpreted code holds on to the next item, wherever that moves.</summary>
    private Flow FollowList(Frame frame, VimList list)
    {
        ListCursor cursor = list.StartWalk();
        try
        {
            Flow flow = Flow.Next;
            for (bool isFirst = true; flow == Flow.Next && cursor.Next != ListCursor.Done; isFirst = false)
            {
                Value item = list[cursor.Next];
                cursor.Next = cursor.Next + 1 < list.Count ? cursor.Next + 1 : ListCursor.Done;
                flow = RunRound(frame, item, isFirst);
            }

            return flow;
        }
        finally
        {
            list.EndWalk(cursor);
        }
    }

    private Flow Count(Frame frame, VimList list)
    {
        Flow flow = Flow.Next;
        for (int i = 0; flow == Flow.Next && i < list.Count; i++)
        {
            flow = RunRound(frame, list[i], i == 0);
        }

        return flow;
    }

    private Flow RunRound(Frame frame, Value item, bool isFirst)
    {
        Begin(frame);
        targets.Assign(frame, item, new Assignment(Mode == Mode.Legacy ? Declaration.None : isFirst ? Declaration.Loop : Declaration.NextLoop));
        Flow flow = body.Run(frame);
        return flow == Flow.Continue ? Flow.Next : flow;
    }
}
