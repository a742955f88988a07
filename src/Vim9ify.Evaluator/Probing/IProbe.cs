using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>Watches a run from inside, and may take over its calls and commands. The equivalence check is one.</summary>
public interface IProbe
{
    /// <summary>Answers a builtin in place of its body. Its arguments have been checked.</summary>
    bool TryAnswer(BuiltinInfo builtin, ReadOnlySpan<Value> arguments, out Value result);

    /// <summary>Answers a user function in place of running it, or of loading its script.</summary>
    /// <param name="callee">Null if no loaded script defines the name.</param>
    bool TryStandIn(string name, UserFunction? callee, ReadOnlySpan<Value> arguments, out Value result);

    /// <summary>Hears what a user function that did run has returned.</summary>
    void Returned(UserFunction callee, ReadOnlySpan<Value> arguments, Value result);

    /// <summary>Runs a command that is no part of the language, in place of the editor.</summary>
    void RunCommand(ExCommand command);

    /// <summary>Hears the text that an <c>:execute</c> is about to run.</summary>
    void Executes(string text);

    /// <summary>Whether a def may count on a user command that is not defined yet.</summary>
    bool ExpectsCommand(string name);

    /// <summary>Whether a file that cannot be read here may be there in real use. The world is then asked to source it.</summary>
    bool ExpectsFile(string name);

    /// <param name="site">The same object each time that this comparison in the code runs.</param>
    void Compared(object site, Value left, Value right, bool isMatch);

    /// <summary>Hears the outcome of a condition, or of an operand of <c>&amp;&amp;</c> or <c>||</c>.</summary>
    void Decided(object site, bool outcome);

    /// <summary>Hears that legacy code takes a key of a text or a list, which it reads as a number.</summary>
    void TakesKeyOfSequence(string key);

    /// <summary>Hears of each error, also of one that is then caught or silenced.</summary>
    void Raised(VimError failure);
}

public sealed partial class Interpreter
{
    public IProbe? Probe { get; set; }

    /// <summary>The nearest line of a file that is running; line 0 if there is none.</summary>
    public (ScriptState Script, int Line) Position
    {
        get
        {
            Frame frame = Frame;
            while (frame is { Line: 0, Caller: { } caller })
            {
                frame = caller;
            }

            return (frame.Script, frame.Line);
        }
    }

    /// <summary>The line that is running in each call under way, innermost first.</summary>
    public IEnumerable<(ScriptState Script, int Line)> Positions
    {
        get
        {
            for (Frame? frame = Frame; frame is not null; frame = frame.Caller)
            {
                yield return (frame.Script, frame.Line);
            }
        }
    }

    /// <summary>Whether a <c>:try</c> or a <c>:silent!</c> waits for errors.</summary>
    public bool ExpectsErrors => TryLevel > 0 || ErrorSilence > 0;

    /// <summary>What exists() gives in the running code.</summary>
    public int Exists(string what) => Existence.Of(Frame, what);
}
