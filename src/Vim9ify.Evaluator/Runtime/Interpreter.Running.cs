namespace Vim9ify.Evaluator;

// The ways to run code: scripts, strings and functions.
public sealed partial class Interpreter
{
    private readonly StringCache strings = new();
    private int depth;

    /// <summary>Runs work from outside any script, and gives the error or exception that ended it.</summary>
    /// <param name="asInTry">Makes the first error end the work, as inside a <c>:try</c>, and does not show it.</param>
    public VimError? Attempt(Action work, bool asInTry = false)
    {
        TryLevel += asInTry ? 1 : 0;
        HasFailed = false;
        try
        {
            work();
            return null;
        }
        catch (VimError error)
        {
            Raise(error);
            return error;
        }
        catch (RunEndedException ended) when (Locate(ended))
        {
            throw;
        }
        finally
        {
            TryLevel -= asInTry ? 1 : 0;
            (HasFailed, Pending, EndAfterError) = (false, null, null);
        }
    }

    /// <summary>Sources a script file.</summary>
    public void Source(string path) => Scripts.Source(path);

    /// <summary>Calls a funcref, or a function named by a string.</summary>
    public Value Call(Value callee, ReadOnlySpan<Value> arguments, VimDict? self = null) =>
        Calling.Call(this, Calling.ToFuncRef(this, callee), arguments, self);

    /// <summary>Calls a function as the code at some other place would name it.</summary>
    public Value Call(Value callee, ReadOnlySpan<Value> arguments, ScriptContext context)
    {
        Enter(FrameFor(context, seesLocals: false, null));
        try
        {
            return Call(callee, arguments);
        }
        finally
        {
            Leave();
        }
    }

    /// <summary>Evaluates an expression in the running command's dialect and scope. The parse is cached.</summary>
    public Value Evaluate(string expression) => PrepareExpression(expression).Evaluate(Frame);

    /// <summary>Evaluates a stored expression, such as an option's or a mapping's.</summary>
    public Value Evaluate(string expression, ScriptContext context, bool seesLocals = false)
    {
        Enter(FrameFor(context, seesLocals, null));
        try
        {
            return Evaluate(expression);
        }
        finally
        {
            Leave();
        }
    }

    /// <summary>Runs commands as <c>:execute</c> does.</summary>
    public void Execute(string commands) => RunNested(strings.Commands(this, commands, areLines: false), byLine: false);

    /// <summary>Runs stored commands, such as a user command's or an autocommand's.</summary>
    /// <param name="seesLocals">The commands are part of the running function, as a user command's are.</param>
    /// <param name="title">What the call stack calls them.</param>
    public void Execute(string commands, ScriptContext context, bool seesLocals = false, string? title = null)
    {
        Frame frame = FrameFor(context, seesLocals, title);
        Enter(frame);
        try
        {
            Execute(commands);
            frame.Caller!.Leaving = seesLocals ? frame.Leaving : Flow.Next;
        }
        finally
        {
            Leave();
        }
    }

    /// <summary>Prepares a funcref, or an expression in a string, to be run many times, as by map() and substitute().</summary>
    public Callback PrepareCallback(Value callee) => new ItemCallback(this, callee);

    /// <summary>The funcref that a funcref or a function's name stands for, or null if there is no such function.</summary>
    public FuncRef? FindFunction(Value callee) =>
        Calling.ToFuncRef(this, callee) is { IsNull: false } reference && Functions.Resolve(reference) is not null ? reference : null;

    /// <summary>Calls a function when the running function ends. False outside a function.</summary>
    public bool Defer(Value callee, Value[] arguments)
    {
        Frame? owner = Frame;
        while (owner is { Function: null })
        {
            owner = owner.IsSourcing ? null : owner.Caller;
        }

        owner?.Deferred ??= [];
        owner?.Deferred!.Add((Calling.ToFuncRef(this, callee), arguments));
        return owner is not null;
    }

    internal ExpressionNode PrepareExpression(string expression) => strings.Expression(this, expression);

    /// <summary>Runs each line by itself, as execute() does with a list.</summary>
    internal void ExecuteLines(string lines) => RunNested(strings.Commands(this, lines, areLines: true), byLine: true);

    /// <summary>Runs commands as part of the running one. A <c>:return</c> among them is left in <see cref="Frame.Leaving"/>.</summary>
    internal void RunNested(Block commands, bool byLine)
    {
        Frame frame = Frame;
        (StatementNode current, StatementNode? host) = (frame.Current, frame.Host);
        GoDeeper();
        frame.Host = current.Source.IsFile ? current : host;
        HasFailed = false;
        try
        {
            Flow flow = byLine ? commands.RunByLine(frame) : commands.Run(frame);
            if (flow == Flow.Throw)
            {
                PassOn();
            }
            else if (flow is Flow.Return or Flow.Finish)
            {
                frame.Leaving = flow;
            }
        }
        finally
        {
            depth--;
            (frame.Current, frame.Host) = (current, host);
        }
    }

    internal void Enter(Frame frame)
    {
        GoDeeper();
        frame.Caller = Frame;
        Frame = frame;
    }

    internal void Leave()
    {
        depth--;
        Frame = Frame.Caller!;
    }

    private void GoDeeper()
    {
        if (depth >= Budget.Limits.Depth)
        {
            throw new LimitException($"calls are nested deeper than the limit of {Budget.Limits.Depth}");
        }

        if ((depth & 7) == 7)
        {
            StackGuardNode.Check();
        }

        Budget.Step();
        depth++;
    }

    private Frame FrameFor(ScriptContext context, bool seesLocals, string? title) =>
        new(this, context.Script, MarkerNode.Start(context.IsVim9 ? Mode.Vim9 : Mode.Legacy))
        {
            Version = context.Version,
            Title = title,
            IsInline = seesLocals,
            Locals = seesLocals ? Frame.Locals : null,
            SurvivesErrors = seesLocals && Frame.SurvivesErrors,
        };

    /// <summary>Runs as an exception filter, while the frames are still there.</summary>
    private bool Locate(RunEndedException ended)
    {
        ended.Place ??= CallStack.PlaceOf(Frame);
        return false;
    }
}
