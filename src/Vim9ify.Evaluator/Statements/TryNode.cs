namespace Vim9ify.Evaluator;

/// <param name="Pattern">Null to catch all.</param>
internal readonly record struct Catch(StatementNode Header, string? Pattern, Block Body);

internal sealed class TryNode(Block body, Catch[] catches, Block? cleanup) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        Interpreter vim = frame.Vim;

        // A :silent! from further out does not hide the errors that this block waits for.
        int silence = vim.ErrorSilence;
        vim.ErrorSilence = 0;
        vim.TryLevel++;
        try
        {
            Flow flow = body.Run(frame);
            if (flow == Flow.Throw && !vim.Pending!.IsReported)
            {
                flow = Handle(frame, vim.Pending);
            }

            if (cleanup is not null && flow != Flow.ReturnAtOnce)
            {
                flow = CleanUp(frame, flow);
            }

            return flow == Flow.Return && Mode == Mode.Compiled ? Flow.ReturnAtOnce : flow;
        }
        finally
        {
            vim.TryLevel--;
            vim.ErrorSilence = silence;
        }
    }

    private static void Publish(Interpreter vim, VimError? caught)
    {
        vim.Caught = caught;
        vim.VimVariables["exception"] = caught?.ExceptionText ?? string.Empty;
        vim.VimVariables["throwpoint"] = caught?.ThrowPoint ?? string.Empty;
    }

    private Flow Handle(Frame frame, VimError error)
    {
        Interpreter vim = frame.Vim;
        foreach (Catch clause in catches)
        {
            clause.Header.Begin(frame);
            try
            {
                if (clause.Pattern is not null && !vim.Patterns.IsMatch(error.ExceptionText!, clause.Pattern, ignoreCase: false))
                {
                    continue;
                }
            }
            catch (VimError)
            {
                return vim.Raise(Arguments.Invalid(clause.Pattern));
            }

            VimError? outer = vim.Caught;
            (vim.Pending, vim.HasFailed) = (null, false);
            Publish(vim, error);
            try
            {
                return clause.Body.Run(frame);
            }
            finally
            {
                Publish(vim, outer);
            }
        }

        return Flow.Throw;
    }

    /// <summary>What was under way goes on afterwards, unless the clause itself leaves.</summary>
    private Flow CleanUp(Frame frame, Flow flow)
    {
        Interpreter vim = frame.Vim;
        (VimError? pending, Value result, bool hadFailed) = (vim.Pending, frame.Owner.Result, vim.HasFailed);
        vim.HasFailed = false;
        Flow own = cleanup!.Run(frame);
        bool keepsThrowing = Mode == Mode.Compiled && flow == Flow.Throw && own is Flow.Return or Flow.ReturnAtOnce;
        if (own != Flow.Next && !keepsThrowing)
        {
            return own;
        }

        (vim.Pending, frame.Owner.Result, vim.HasFailed) = (pending, result, hadFailed);
        return flow;
    }
}

internal sealed class ThrowNode(ExpressionNode value) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        string text = Arithmetic.ConcatText(value.Evaluate(frame), Mode);
        if (Mode == Mode.Compiled && text.AsSpan().Trim(" \t").IsEmpty)
        {
            throw new VimError(1129, "Throw with empty string");
        }

        if (text is "Vim" or ['V', 'i', 'm', ':' or '(', ..])
        {
            throw new VimError(608, "Cannot :throw exceptions with 'Vim' prefix");
        }

        // Compiled code does not throw under a :silent! that no :try has lifted.
        if (Mode == Mode.Compiled && frame.Vim is { ErrorSilence: > 0, TryLevel: 0 })
        {
            return Flow.Next;
        }

        var error = new VimError(0, text) { IsThrown = true };
        frame.Vim.MakeException(error, text);
        frame.Vim.Pending = error;
        return Flow.Throw;
    }
}
