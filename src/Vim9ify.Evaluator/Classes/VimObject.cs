using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>An object, or a value of an enum.</summary>
public sealed class VimObject(VimClass type, Value[] members)
{
    public VimClass Class { get; } = type;

    /// <summary>The object's variables. An enum value has its name and its ordinal first.</summary>
    public Value[] Members { get; } = members;

    /// <summary>Calls the object's own len(), empty() or string(), if its class has that method.</summary>
    public bool TryCallOwn(Interpreter vim, string builtin, out Value result)
    {
        ClassMethod? method = Class.Model.FindMethod(builtin);
        result = method is null ? default : VimClass.FunctionOf(method).Invoke(vim, [], this);
        return method is not null;
    }

    internal static VimObject From(Value value) => value.AsObject
        ?? throw (value.Kind == ValueKind.Object ? new VimError(1360, "Using a null object") : new VimError(1327, $"Object required, found {Typing.KindName(value)}"));

    /// <summary>Where the object keeps a variable. An interface numbers its variables in its own way.</summary>
    internal int IndexOf(ClassVariable variable) => variable.Owner.IsInterface ? Class.Model.FindVariable(variable.Name)!.Index : variable.Index;

    internal Value Read(ClassVariable variable) => Members[IndexOf(variable)] is { Kind: not ValueKind.Void } value
        ? value
        : throw new VimError(1430, $"Uninitialized object variable '{variable.Name}' referenced");

    internal void Save(Snapshot snapshot)
    {
        snapshot.KeepValues(Members);
        snapshot.Keep(Class);
    }
}
