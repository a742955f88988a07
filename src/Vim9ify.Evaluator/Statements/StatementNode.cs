namespace Vim9ify.Evaluator;

/// <summary>How a command ends.</summary>
internal enum Flow : byte
{
    Next,
    Break,
    Continue,
    Return,

    /// <summary>A return in compiled code that has left one <c>:try</c>. Vim skips the <c>:finally</c> of any other.</summary>
    ReturnAtOnce,

    /// <summary>The same with an exception pending, which then goes on in the caller.</summary>
    ThrowAtOnce,
    Finish,

    /// <summary>An error was shown, and the blocks around it are left.</summary>
    Error,

    /// <summary>The interpreter's pending exception is on its way. Within a function that needs no .NET exception.</summary>
    Throw,
}

internal enum AfterError : byte
{
    NextCommand,
    NextLine,
    Return,
}

/// <summary>A command that is ready to run.</summary>
internal abstract class StatementNode
{
    public Source Source { get; private set; } = Source.None;

    public int Line { get; private set; }

    public Mode Mode { get; private set; }

    /// <summary>The name that an exception from this command shows: empty for a user command, and null for that of the calling command.</summary>
    public string? CommandInErrors { get; private set; } = string.Empty;

    /// <summary>What legacy script that goes on after an error in this command does next.</summary>
    public AfterError AfterError { get; set; }

    public abstract Flow Run(Frame frame);

    public StatementNode At(Source source, int line, Mode mode, string? commandInErrors)
    {
        (Source, Line, Mode, CommandInErrors) = (source, line, mode, commandInErrors);
        return this;
    }

    /// <summary>Makes this the running command.</summary>
    public void Begin(Frame frame)
    {
        Interpreter vim = frame.Vim;
        frame.Current = this;
        vim.Budget.Step();
        if (vim.OnLine is { } listener && Source.IsFile)
        {
            listener(frame.Script, Line);
        }
    }
}

/// <summary>Stands for a place that is no command of its own, such as an <c>:elseif</c> or the start of a script.</summary>
internal sealed class MarkerNode : StatementNode
{
    private static readonly StatementNode LegacyStart = new MarkerNode();
    private static readonly StatementNode Vim9Start = new MarkerNode().At(Source.None, 0, Mode.Vim9, string.Empty);

    public static StatementNode Start(Mode mode) => mode == Mode.Legacy ? LegacyStart : Vim9Start;

    public override Flow Run(Frame frame) => Flow.Next;
}

/// <summary>A command that Vim rejects when it gets there.</summary>
internal sealed class FailingStatementNode(int number, string text) : StatementNode
{
    /// <summary>An <c>:execute</c> that opens a function or a heredoc takes the rest from the lines after it.</summary>
    private bool IsUnfinished => number is 126 or 990 or 1057 && !Source.IsFile;

    public override Flow Run(Frame frame) => throw (IsUnfinished && frame.Host?.CommandInErrors == "execute"
        ? frame.Vim.NotModelled("an :execute that goes on in the next line")
        : new VimError(number, text));
}

/// <summary>A run of commands. An error or exception in one of them is dealt with here.</summary>
/// <param name="hasScope">The variables that it declares at the script level of Vim9 end with it.</param>
internal sealed class Block(StatementNode[] statements, bool hasScope = false)
{
    public Flow Run(Frame frame)
    {
        int next = 0;
        if (!hasScope || frame.Function is not null)
        {
            return Run(frame, ref next, statements.Length);
        }

        BlockScope.Enter(frame);
        Flow flow = Run(frame, ref next, statements.Length);
        BlockScope.Leave(frame);
        return flow;
    }

    /// <summary>Runs a script. In legacy script an error ends only the line, or the block, in which it occurs.</summary>
    public Flow RunByLine(Frame frame)
    {
        for (int next = 0; next < statements.Length;)
        {
            StatementNode statement = statements[next];
            Flow flow = Run(frame, ref next, next + 1);
            frame.HasRunCommand |= statement is not IfNode;
            if (flow == Flow.Error && !(frame.IsSourcing ? frame.Script.IsVim9 : statement.Mode != Mode.Legacy))
            {
                next = StartOfNextLine(next);
                frame.Vim.HasFailed = false;
            }
            else if (flow != Flow.Next)
            {
                return flow;
            }
        }

        return Flow.Next;
    }

    private int StartOfNextLine(int index)
    {
        int next = index + 1;
        while (next < statements.Length && statements[next].Line == statements[index].Line)
        {
            next++;
        }

        return next;
    }

    private Flow Run(Frame frame, ref int next, int end)
    {
        while (true)
        {
            try
            {
                return RunUnguarded(frame, ref next, end);
            }
            catch (VimError error)
            {
                frame.Vim.Pending = error;
            }

            // Outside the handler, because what runs there runs on top of the stack of the throw.
            Flow flow = frame.Vim.Raise(frame.Vim.Pending);
            if (frame.Vim.EndAfterError is { } ending)
            {
                return frame is { Function: LegacyFunction, Caller.Caller: null, Current.Source.IsFile: true } ? Flow.Error : throw ending;
            }

            if (flow == Flow.Throw)
            {
                return Flow.Throw;
            }

            if (frame.Vim.HasFailed && !frame.SurvivesErrors)
            {
                return Flow.Error;
            }

            frame.Vim.HasFailed = false;
            if (statements[next].AfterError == AfterError.Return)
            {
                return Flow.Return;
            }

            next = statements[next].AfterError == AfterError.NextLine ? StartOfNextLine(next) : next + 1;
        }
    }

    private Flow RunUnguarded(Frame frame, ref int next, int end)
    {
        Interpreter vim = frame.Vim;
        StatementNode[] all = statements;
        for (int i = next; i < end; next = ++i)
        {
            StatementNode statement = all[i];
            statement.Begin(frame);
            Flow flow = statement.Run(frame);
            if (flow != Flow.Next)
            {
                return flow;
            }

            if (vim.HasFailed)
            {
                if (!frame.SurvivesErrors)
                {
                    return Flow.Error;
                }

                vim.HasFailed = false;
            }
        }

        return Flow.Next;
    }
}
