namespace Vim9ify.Evaluator;

/// <summary>Anything that can be called: a builtin, a user function, a lambda or a method.</summary>
public abstract partial class Function
{
    /// <summary>The name as Vim prints it, such as <c>&lt;SNR&gt;1_Run</c>, <c>&lt;lambda&gt;3</c> or <c>strlen</c>.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it was defined with <c>dict</c>, so that reading it from a dict binds that dict.</summary>
    public virtual bool NeedsSelf => false;

    /// <param name="self">The dict of a dict function, or the object of a method; otherwise the number 0.</param>
    public abstract Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self);

    internal virtual Analysis.VimType TypeIn(Interpreter vim) => Analysis.VimType.AnyFunc;
}

/// <summary>A funcref or a partial. It never changes.</summary>
public sealed record FuncRef(string Name)
{
    public static readonly FuncRef NullFunction = new(string.Empty);
    public static readonly FuncRef NullPartial = new(string.Empty) { IsPartial = true };

    /// <summary>A reference to the function itself, as funcref() and lambdas make.</summary>
    public FuncRef(Function target)
        : this(target.Name)
    {
        Target = target;
        IsPartial = true;
    }

    /// <summary>The function, or null if it is looked up by name at each call.</summary>
    public Function? Target { get; init; }

    public Value[] Arguments { get; init; } = [];

    public VimDict? Self { get; init; }

    /// <summary>The object that a method reference is bound to.</summary>
    public VimObject? Receiver { get; init; }

    /// <summary>Whether <see cref="Self"/> came from reading the function out of a dict, so that another dict may replace it.</summary>
    public bool IsAutoBound { get; init; }

    public bool IsPartial { get; init; }

    public bool IsNull => Name.Length == 0;

    public bool Equals(FuncRef? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
