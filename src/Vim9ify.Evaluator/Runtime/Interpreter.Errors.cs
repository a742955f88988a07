namespace Vim9ify.Evaluator;

/// <summary>What assert_fails() learns of the errors in its command.</summary>
internal sealed class ErrorWatch
{
    public VimError? First { get; set; }

    public VimError? Last { get; set; }

    public int Line { get; set; }

    public string Context { get; set; } = string.Empty;
}

// What becomes of an error: a message, or an exception.
public sealed partial class Interpreter
{
    /// <summary>An error was shown, so the blocks around its command are being left.</summary>
    public bool HasFailed { get; internal set; }

    /// <summary>Set by the world when it is shown an error, to end the run there. In the outermost function that takes no throw, which is slow.</summary>
    public RunEndedException? EndAfterError { get; set; }

    /// <summary>The exception that <see cref="Flow.Throw"/> stands for.</summary>
    internal VimError? Pending { get; set; }

    /// <summary>The exception whose <c>:catch</c> is running.</summary>
    internal VimError? Caught { get; set; }

    internal int TryLevel { get; set; }

    /// <summary>How many <c>:silent!</c> apply.</summary>
    internal int ErrorSilence { get; set; }

    internal ErrorWatch? Watch { get; set; }

    /// <summary>Reports an error after which a builtin goes on. Inside a <c>:try</c>, and in Vim9, this throws.</summary>
    public void ReportError(VimError error)
    {
        if (IsVim9 || (TryLevel > 0 && ErrorSilence == 0))
        {
            throw error;
        }

        Raise(error);
        if (EndAfterError is { } end)
        {
            throw end;
        }
    }

    /// <summary>Adds a line to <c>v:errors</c>, with the running command's place in front.</summary>
    public void AddAssertionFailure(string message)
    {
        Variable errors = VimVariables.Find("errors")!;
        errors.Value = Typing.Realize(errors.Value);
        string where = CallStack.Describe(Frame);
        int line = CallStack.Named(Frame).RelativeLine;
        errors.Value.AsList.Add($"{where}{(line > 0 ? $" line {line}" : "")}{(where.Length > 0 ? ": " : "")}{message}");
    }

    /// <summary>Deals with an error or exception that has ended the running command, and says how the commands go on.</summary>
    internal Flow Raise(VimError error)
    {
        Budget.Step(20);
        if (error.ExceptionText is null && !error.IsReported)
        {
            error.Place ??= CallStack.PlaceOf(Frame);
            Probe?.Raised(error);
            if (TryLevel > 0 && ErrorSilence == 0)
            {
                string command = CallStack.CommandInErrors(Frame);
                MakeException(error, command.Length == 0 ? $"Vim:{error.Message}" : $"Vim({command}):{error.Message}");
            }
            else
            {
                Report(error);
            }
        }

        // A :silent! or a :try keeps compiled code going after a hidden error, but only one that is compiled too.
        bool endsDef = Mode == Mode.Compiled && ErrorSilence <= Frame.Entry.Silence && (ErrorSilence == 0 || TryLevel <= Frame.Entry.TryLevel);
        if (error.ExceptionText is not null || endsDef)
        {
            Pending = error;
            return Flow.Throw;
        }

        return Flow.Next;
    }

    internal void MakeException(VimError error, string text)
    {
        int line = error.Origin?.Line ?? CallStack.Named(Frame).RelativeLine;
        error.ExceptionText = text;
        error.Place ??= CallStack.PlaceOf(Frame);
        error.ThrowPoint = CallStack.Describe(Frame, error.Origin?.Function) + (line > 0 ? $", line {line}" : "");
    }

    /// <summary>Takes the pending exception out of a function, script or string. One that no <c>:try</c> awaits is shown first.</summary>
    /// <remarks>This returns if <c>:silent!</c> hides an uncaught <c>:throw</c>, after which the caller goes on.</remarks>
    internal void PassOn()
    {
        VimError error = Pending!;
        Pending = null;
        if (TryLevel == 0 && !error.IsReported && !error.IsInterrupt)
        {
            error.IsReported = true;
            Report(error.IsThrown ? new VimError(605, $"Exception not caught: {error.ExceptionText}") { Place = error.Place } : error);
            if (ErrorSilence > 0 && error.IsThrown)
            {
                return;
            }
        }

        throw error;
    }

    private void Report(VimError error)
    {
        error.IsReported = true;
        VimVariables["errmsg"] = error.Message;
        if (Watch is { } watch)
        {
            if (watch.First is null)
            {
                Frame named = CallStack.Named(Frame);
                (watch.First, watch.Line) = (error, error.Origin?.Line ?? named.RelativeLine);
                watch.Context = error.Origin?.Function ?? named.Function?.Name ?? named.Title ?? named.Script.Path;
            }

            watch.Last = error;
        }

        HasFailed |= ErrorSilence == 0;
        Messages.ShowError(error, isSilent: ErrorSilence > 0, isExpected: Watch is not null);
    }
}
