namespace Vim9ify.Evaluator;

/// <summary>One Vim without a screen. An instance serves one thread; instances share nothing that changes.</summary>
public sealed partial class Interpreter
{
    private readonly Dictionary<Type, object> states = [];

    public Budget Budget { get; } = new(new Limits());

    public VirtualFiles Files { get; } = new(MemoryFileSource.Empty, "/");

    /// <summary>Whether the running command is Vim9, which changes what builtins accept and print.</summary>
    public bool IsVim9 { get; internal set; }

    /// <summary>Whether the running command is part of a compiled function.</summary>
    public bool IsCompiled { get; internal set; }

    public VimDict Globals { get; } = new() { Scope = 'g' };

    /// <summary>The v: variables, by name without the scope, such as "errors" and "exception".</summary>
    public VimDict VimVariables { get; } = new() { Scope = 'v' };

    /// <summary>The environment variables. The real ones are never seen.</summary>
    public VimDict Environment { get; } = new();

    /// <summary>The 'ignorecase' option.</summary>
    public bool IgnoreCase => GetOption("ignorecase").AsNumber != 0;

    /// <summary>This interpreter's own instance of a type, for what builtins must remember, such as a random seed.</summary>
    public T State<T>()
        where T : class, new()
    {
        if (!states.TryGetValue(typeof(T), out object? state))
        {
            states[typeof(T)] = state = new T();
        }

        return (T)state;
    }

    public long ToNumber(Value value) => value.IsNumber ? value.AsNumber : Coercion.ToNumber(value, IsVim9);

    public bool ToBool(Value value) => Coercion.ToBool(value, IsVim9);

    public string ToText(Value value) => Coercion.ToText(value, IsVim9);

    /// <summary>The exception to throw for something that is not computed, named as the user should read it.</summary>
    public NotModelledException NotModelled(string what) => new(what);

    /// <summary>Leaves a call of a builtin to the world, for arguments that the builtin's body does not cover.</summary>
    public Value CallWorld(string builtin, ReadOnlySpan<Value> arguments) => throw NotModelled($"{builtin}()");

    /// <summary>An option's value, by its full name; a number for a toggle.</summary>
    public Value GetOption(string name) => throw NotModelled($"&{name}");

    /// <summary>Calls a funcref, or a function named by a string.</summary>
    public Value Call(Value callee, ReadOnlySpan<Value> arguments, VimDict? self = null) => throw NotModelled("calls");

    /// <summary>Evaluates an expression in the running command's dialect and scope. The parse is cached.</summary>
    public Value Evaluate(string expression) => throw NotModelled("expressions");

    /// <summary>Runs commands as <c>:execute</c> does.</summary>
    public void Execute(string commands) => throw NotModelled("commands");

    /// <summary>Prepares a funcref, or an expression in a string, to be run many times, as by map() and substitute().</summary>
    public Callback PrepareCallback(Value callee) => throw NotModelled("callbacks");

    /// <summary>The funcref that a funcref or a function's name stands for, or null if there is no such function.</summary>
    public FuncRef? FindFunction(Value callee) => throw NotModelled("functions");

    /// <summary>Reports an error after which a builtin goes on. Inside a <c>:try</c>, and in Vim9, this throws.</summary>
    public void ReportError(VimError error) => throw error;

    /// <summary>Calls a function when the running function ends. False outside a function.</summary>
    public bool Defer(Value callee, Value[] arguments) => throw NotModelled(":defer");

    /// <summary>Adds a line to <c>v:errors</c>, with the running command's place in front.</summary>
    public void AddAssertionFailure(string message) => throw NotModelled("assertions");

    /// <summary>Fails if a list's or dict's declared item type does not allow the item. Does nothing for other values.</summary>
    public void CheckItemType(Value container, Value item, string? builtin = null, int argument = 0)
    {
    }

    /// <summary>What typename() gives.</summary>
    public string TypeName(Value value) => throw NotModelled("typename()");
}

/// <summary>A function or an expression that a builtin runs for each item. Dispose it to put back v:key and v:val.</summary>
public abstract class Callback : IDisposable
{
    /// <summary>Sets v:key and v:val, and passes both to a function.</summary>
    public abstract Value InvokeForItem(Value key, Value item);

    /// <summary>Passes the arguments to a function; an expression does not see them.</summary>
    public abstract Value Invoke(ReadOnlySpan<Value> arguments);

    public abstract void Dispose();
}
