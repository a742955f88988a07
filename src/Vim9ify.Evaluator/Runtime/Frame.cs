namespace Vim9ify.Evaluator;

/// <summary>The three ways in which Vim runs code.</summary>
internal enum Mode : byte
{
    Legacy,

    /// <summary>Vim9 at script level or in a string, which Vim interprets.</summary>
    Vim9,

    /// <summary>Vim9 in a def or a lambda.</summary>
    Compiled,
}

/// <summary>A running script, function, user command or autocommand.</summary>
internal sealed class Frame(Interpreter vim, ScriptState script, StatementNode current)
{
    public Interpreter Vim { get; } = vim;

    public ScriptState Script { get; } = script;

    public Frame? Caller { get; set; }

    public StatementNode Current { get; set; } = current;

    /// <summary>The command of a file that is running the commands of a string.</summary>
    public StatementNode? Host { get; set; }

    /// <summary>The <c>:scriptversion</c> of legacy code.</summary>
    public int Version { get; set; } = 1;

    public UserFunction? Function { get; init; }

    /// <summary>Whether this frame is the sourcing of <see cref="Script"/>.</summary>
    public bool IsSourcing { get; init; }

    /// <summary>Whether this frame is a user command, which is part of the function or script that runs it.</summary>
    public bool IsInline { get; init; }

    /// <summary>The function or script that a <c>:return</c> or <c>:finish</c> here ends.</summary>
    public Frame Owner => IsInline ? Caller!.Owner : this;

    /// <summary>A <c>:return</c> or <c>:finish</c> from a string, on its way through the command that runs the string.</summary>
    public Flow Leaving { get; set; }

    /// <summary>Whether it is too late for <c>:vim9script</c>.</summary>
    public bool HasRunCommand { get; set; }

    public Syntax.Modifier[]? Modifiers { get; set; }

    /// <summary>What the call stack calls an autocommand.</summary>
    public string? Title { get; init; }

    /// <summary>The locals and arguments, as the function's code numbers them. Null stands for one that does not exist.</summary>
    public Variable?[] Slots { get; init; } = [];

    /// <summary>What l: and a: mean. A user command has those of its caller.</summary>
    public LegacyScope? Locals { get; init; }

    /// <summary>The slots of a def's locals that a string may name while a builtin evaluates it.</summary>
    public Dictionary<string, int>? ExposedLocals { get; set; }

    /// <summary>The innermost script-level block whose variables are in sight.</summary>
    public BlockScope? Block { get; set; }

    /// <summary>A method's object.</summary>
    public Value This { get; set; }

    public Value Result { get; set; }

    /// <summary>Whether the next command runs after an error, as in a function without <c>abort</c>.</summary>
    public bool SurvivesErrors { get; init; }

    /// <summary>For a def, the <c>:silent!</c> and <c>:try</c> that applied when interpreted code called into compiled code.</summary>
    public (int Silence, int TryLevel) Entry { get; init; }

    /// <summary>A def has run <c>:echoerr</c>. Compiled code goes on, but the interpreted code that called it sees an error.</summary>
    public bool HasComplained { get; set; }

    public List<(FuncRef Callee, Value[] Arguments)>? Deferred { get; set; }

    /// <summary>The line in the script's file, or 0 for code that was made from a string.</summary>
    public int Line => (Current.Source.IsFile ? Current : Host)?.Line ?? 0;

    /// <summary>The line as messages count it: inside a function, from the function's header.</summary>
    public int RelativeLine => Function is null ? Line : Function.LineOf(Current.Source == Function.Source ? Current : Host ?? Current);

    public Flow TakeLeaving()
    {
        (Flow flow, Leaving) = (Leaving, Flow.Next);
        return flow;
    }

    /// <summary>Forgets the error that was just shown if this frame goes on after errors, and says whether it does.</summary>
    public bool Survive()
    {
        Vim.HasFailed &= !SurvivesErrors;
        return SurvivesErrors;
    }
}

/// <summary>The variables of one run through a block at the script level of Vim9. A def inside the block keeps them.</summary>
internal sealed class BlockScope(BlockScope? parent)
{
    public BlockScope? Parent { get; } = parent;

    public VimDict Variables { get; } = new();

    public static void Enter(Frame frame) => frame.Block = new BlockScope(frame.Block);

    public static void Leave(Frame frame)
    {
        foreach (Variable variable in frame.Block!.Variables)
        {
            frame.Script.Variables.Remove(variable.Key);
        }

        frame.Block = frame.Block.Parent;
    }
}
