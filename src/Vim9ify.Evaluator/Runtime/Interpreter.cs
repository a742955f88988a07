using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Where stored code was defined, which decides how it is read and what s: means in it.</summary>
public sealed record ScriptContext(ScriptState Script, bool IsVim9, int Version);

/// <summary>One Vim without a screen. An instance serves one thread; instances share nothing that changes.</summary>
public sealed partial class Interpreter
{
    private readonly Dictionary<Type, object> states = [];

    public Interpreter(World? world = null, VirtualFiles? files = null, Limits? limits = null)
    {
        World = world ?? new World();
        Files = files ?? new VirtualFiles(MemoryFileSource.Empty, "/");
        Budget = new Budget(limits ?? new Limits());
        Functions = new FunctionTable(this);
        Scripts = new ScriptTable(this);
        Messages = new Messages(this);
        Frame = new Frame(this, new ScriptState(this, 0, string.Empty), MarkerNode.Start(Mode.Legacy));
        PredefinedVariables.Fill(VimVariables);
        Editor = new Editor(this);
    }

    public World World { get; }

    public VirtualFiles Files { get; }

    public Budget Budget { get; }

    public Editor Editor { get; }

    public FunctionTable Functions { get; }

    public ScriptTable Scripts { get; }

    public Messages Messages { get; }

    /// <summary>Whether the running command is Vim9, which changes what builtins accept and print.</summary>
    public bool IsVim9 => Mode != Mode.Legacy;

    /// <summary>Whether the running command is part of a compiled function.</summary>
    public bool IsCompiled => Mode == Mode.Compiled;

    public VimDict Globals { get; } = new() { Scope = 'g' };

    /// <summary>The v: variables, by name without the scope, such as "errors" and "exception".</summary>
    public VimDict VimVariables { get; } = new() { Scope = 'v', Lock = Locks.Fixed };

    /// <summary>The environment variables. The real ones are never seen.</summary>
    public VimDict Environment { get; } = new();

    /// <summary>The 'ignorecase' option, which the editor keeps here because each comparison reads it.</summary>
    public bool IgnoreCase { get; set; }

    /// <summary>Whether 'regexpengine' is 1.</summary>
    public bool UsesOldEngine { get; set; }

    /// <summary>The 'maxfuncdepth' option, which the editor keeps here because each call reads it.</summary>
    public long MaxFunctionDepth { get; set; } = 100;

    /// <summary>Hears of each line of a file that runs.</summary>
    public Action<ScriptState, int>? OnLine { get; set; }

    public ScriptContext Context => new(Frame.Script, IsVim9, Frame.Version);

    /// <summary>The modifiers of the running command, and of an <c>:execute</c> that runs it.</summary>
    public IReadOnlyList<Modifier> Modifiers => Frame.Modifiers ?? [];

    internal Frame Frame { get; private set; }

    internal Mode Mode => Frame.Current.Mode;

    public bool HasModifier(string name) => Frame.Modifiers is { } modifiers && Array.Exists(modifiers, modifier => modifier.Name == name);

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

    public string ToText(Value value) => value.IsString ? value.AsString : Coercion.ToText(value, IsVim9);

    /// <summary>The exception to throw for something that is not computed, named as the user should read it.</summary>
    public NotModelledException NotModelled(string what) => new(what) { Place = CallStack.PlaceOf(Frame) };

    /// <summary>Leaves a call of a builtin to the world, for arguments that the builtin's body does not cover.</summary>
    public Value CallWorld(string builtin, ReadOnlySpan<Value> arguments) => World.CallBuiltin(this, builtin, arguments);

    /// <summary>An option's value, by its full name; a number for a toggle.</summary>
    public Value GetOption(string name) => Editor.GetOption(name);

    /// <summary>Fails if a list's or dict's declared item type does not allow the item. Does nothing for other values.</summary>
    public void CheckItemType(Value container, Value item, string? builtin = null, int argument = 0)
    {
        if ((container.Reference is VimList list ? list.Type : (container.Reference as VimDict)?.Type) is { } type)
        {
            Typing.CheckItem(this, type.Member, item, builtin, argument);
        }
    }

    /// <summary>What typename() gives.</summary>
    public string TypeName(Value value) => value.Kind == ValueKind.TypeAlias ? $"typealias<{value.AsTypeAlias.Type.Member}>"
        : value.Reference is FuncRef { IsPartial: true } partial && Functions.Resolve(partial) is BuiltinFunction ? "func"
        : Typing.Of(this, value).ToString();

    /// <summary>What expand() gives for &lt;sfile&gt;, &lt;script&gt;, &lt;stack&gt;, &lt;slnum&gt;, &lt;sflnum&gt; or &lt;SID&gt;.</summary>
    public string ExpandScriptItem(string item) => CallStack.Expand(Frame, item);

    /// <summary>Records the whole state. Call it, and restore it, only while no script runs.</summary>
    public Snapshot Save()
    {
        var snapshot = new Snapshot();
        snapshot.Keep(Globals);
        snapshot.Keep(VimVariables);
        snapshot.Keep(Environment);
        snapshot.OnRestore(Files.Save());
        Scripts.Save(snapshot);
        Functions.Save(snapshot);
        Messages.Save(snapshot);
        Editor.Save(snapshot);
        foreach ((Type type, object state) in states.ToArray())
        {
            (state as ISavedState)?.Save(snapshot);
            snapshot.OnRestore(() => _ = state is ISavedState || states.Remove(type));
        }

        Type[] kept = [.. states.Keys];
        (bool ignoreCase, bool oldEngine, long maxDepth) = (IgnoreCase, UsesOldEngine, MaxFunctionDepth);
        snapshot.OnRestore(() =>
        {
            Array.ForEach<Type>(states.Count == 0 ? [] : [.. states.Keys.Except(kept)], type => states.Remove(type));
            (IgnoreCase, UsesOldEngine, MaxFunctionDepth, HasFailed, Pending) = (ignoreCase, oldEngine, maxDepth, false, null);
        });
        return snapshot;
    }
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
