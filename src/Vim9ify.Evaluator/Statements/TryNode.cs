namespace Vim9ify.Evaluator;

/// <param name="Pattern">Null to catch all.</param>
internal readonly record struct Catch(StatementNode Header, string? Pattern, Block Body);

internal sealed class TryNode(Block body, Catch[] catches, Block? cleanup) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        Interpreter vim = frame.Vim;

        // In interpreted code, a :silent! from further out does not hide the errors that this block waits for.
        int silence = vim.ErrorSilence;
        vim.ErrorSilence = Mode == Mode.Compiled ? silence : 0;
        vim.TryLevel++;
        try
        {
            Flow flow = body.Run(frame);
            bool hasThrown = flow == Flow.Throw;
            flow = hasThrown ? Handle(frame) : flow;
            return Mode == Mode.Compiled ? EndCompiled(frame, flow, hasThrown) : cleanup is null ? flow : CleanUp(frame, flow);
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

    private Flow Handle(Frame frame)
    {
        Interpreter vim = frame.Vim;
        VimError error = vim.Pending!;
        foreach (Catch clause in error.IsReported ? [] : catches)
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
        if (own != Flow.Next)
        {
            return own;
        }

        (vim.Pending, frame.Owner.Result, vim.HasFailed) = (pending, result, hadFailed);
        return flow;
    }

    /// <summary>
    /// Compiled code remembers a return, an exception and a jump side by side, and none cancels another. The first
    /// exception goes to the catch clauses even if it comes from the finally clause, which then runs again.
    /// </summary>
    private Flow EndCompiled(Frame frame, Flow flow, bool hasThrown)
    {
        (VimError? exception, bool returns, Flow jump) = (null, false, Flow.Next);
        bool cleanupIsDue = cleanup is not null;
        while (flow is not (Flow.ReturnAtOnce or Flow.ThrowAtOnce or Flow.Error))
        {
            exception = flow == Flow.Throw ? frame.Vim.Pending : exception;
            returns |= flow == Flow.Return;
            jump = flow is Flow.Break or Flow.Continue ? flow : jump;
            if (!cleanupIsDue)
            {
                frame.Vim.Pending = exception;
                return exception is not null ? (returns ? Flow.ThrowAtOnce : Flow.Throw) : returns ? Flow.ReturnAtOnce : jump;
            }

            flow = cleanup!.Run(frame);
            cleanupIsDue = false;
            if (flow == Flow.Throw && !hasThrown)
            {
                hasThrown = true;
                VimError first = frame.Vim.Pending!;
                flow = Handle(frame);
                cleanupIsDue = flow == Flow.Next || (flow == Flow.Throw && frame.Vim.Pending == first);
            }
        }

        return flow;
    }
}

internal sealed class ThrowNode(ExpressionNode value) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        string text = Arithmetic.ConcatText(frame.Vim, value.Evaluate(frame), Mode);
        if (Mode == Mode.Compiled && text.AsSpan().Trim(" \t").IsEmpty)
        {
            throw new VimError(1129, "Throw with empty string");
        }

        if (text is "Vim" or ['V', 'i', 'm', ':' or '(', ..])
        {
            throw new VimError(608, "Cannot :throw exceptions with 'Vim' prefix");
        }

        // Under :silent! and outside any :try, compiled code just ends.
        if (Mode == Mode.Compiled && frame.Vim is { ErrorSilence: > 0, TryLevel: 0 })
        {
            frame.Vim.Pending = new VimError(0, text) { IsReported = true, ExceptionText = text, EndsQuietly = true };
            return Flow.Throw;
        }

        var error = new VimError(0, text) { IsThrown = true };
        frame.Vim.MakeException(error, text);
        frame.Vim.Pending = error;
        return Flow.Throw;
    }
}
