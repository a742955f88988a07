namespace Vim9ify.Evaluator;

public enum MessageKind : byte
{
    /// <summary>Starts a line, as <c>:echo</c> does.</summary>
    Echo,

    /// <summary>Goes on in the same line, as <c>:echon</c> does.</summary>
    Continued,

    /// <summary>Starts a line and is kept in the history, as with <c>:echomsg</c>.</summary>
    Message,
}

/// <summary>Everything outside the model. This base class knows none of it, so whatever needs it is not modelled.</summary>
public class World
{
    /// <summary>
    /// Whether the next message must start a new line. After a Normal mode command or a redraw it need not: Vim's screen
    /// would write it over the last one. A world that shows messages sets this again.
    /// </summary>
    public bool IsMessageLineInUse { get; set; }

    public virtual Value CallBuiltin(Interpreter vim, string name, ReadOnlySpan<Value> arguments) => throw vim.NotModelled($"{name}()");

    public virtual void RunCommand(Interpreter vim, ExCommand command)
    {
        // These only draw, and there is no screen.
        if (command.Name is not ("redraw" or "redrawstatus" or "redrawtabline" or "nohlsearch"))
        {
            throw vim.NotModelled($":{command.Name}");
        }

        IsMessageLineInUse &= command.Name != "redraw";
    }

    /// <summary>Hears of an option's new value, which is stored, when it changes the editor in a way that the model lacks.</summary>
    public virtual void ApplyOption(Interpreter vim, string name, Value value) => CallBuiltin(vim, "setbufvar", ["%", $"&{name}", value]);

    /// <summary>Calls a global or autoload function that no loaded script defines. False makes that Vim's error.</summary>
    public virtual bool TryCallFunction(Interpreter vim, string name, ReadOnlySpan<Value> arguments, out Value result)
    {
        result = default;
        return false;
    }

    /// <summary>Gives a g:, b:, w: or t: variable that no script has set, or a v: variable that tells of the machine.</summary>
    public virtual bool TryReadVariable(Interpreter vim, string name, out Value value)
    {
        value = default;
        return false;
    }

    /// <summary>The answer of exists() for something that the model does not have.</summary>
    public virtual bool Exists(Interpreter vim, string what) => false;

    public virtual void Show(Interpreter vim, MessageKind kind, string text)
    {
    }

    /// <summary>Shows an error that nothing caught or silenced.</summary>
    public virtual void ShowError(Interpreter vim, VimError error)
    {
    }
}
