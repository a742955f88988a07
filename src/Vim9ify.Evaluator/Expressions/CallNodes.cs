using System.Runtime.CompilerServices;

namespace Vim9ify.Evaluator;

/// <summary>Room on the stack for the arguments of most calls.</summary>
[InlineArray(Size)]
internal struct ArgumentBuffer
{
    public const int Size = 4;

    private Value first;
}

internal sealed class ArgumentList(ExpressionNode[] nodes)
{
    public int Count => nodes.Length;

    /// <summary>Evaluates the arguments, and puts a method call's receiver among them unless its position is -1.</summary>
    public Span<Value> Evaluate(Frame frame, Span<Value> buffer, Value receiver = default, int position = -1)
    {
        int count = nodes.Length + (position < 0 ? 0 : 1);
        Span<Value> values = count <= buffer.Length ? buffer[..count] : new Value[count];
        int next = 0;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = i == position ? receiver : nodes[next++].Evaluate(frame);
        }

        return values;
    }

    public Value[] ToArray(Frame frame) => Evaluate(frame, default).ToArray();
}

/// <summary>A call whose function is known or named in the code, and which may be made as a method.</summary>
internal abstract class CallNode(ArgumentList arguments) : ExpressionNode
{
    public ArgumentList Arguments { get; } = arguments;

    public override Value Evaluate(Frame frame) => Call(frame, default, isMethod: false);

    /// <summary>What would be called, for <c>:defer</c> and <c>:call</c> with a range.</summary>
    public abstract FuncRef Callee(Frame frame);

    public virtual Value Call(Frame frame, Value receiver, bool isMethod)
    {
        FuncRef callee = Callee(frame);
        int position = !isMethod ? -1 : frame.Vim.Functions.Resolve(callee) is BuiltinFunction builtin ? builtin.ReceiverPosition(Arguments.Count) : 0;
        ArgumentBuffer buffer = default;
        Span<Value> values = Arguments.Evaluate(frame, buffer, receiver, position);
        CheckArguments(frame, values);

        // Interpreted code puts the receiver before the arguments that a partial has bound.
        return position == 0 && callee.Arguments.Length > 0 && !frame.Vim.IsCompiled
            ? Calling.Call(frame.Vim, callee with { Arguments = [] }, [receiver, .. callee.Arguments, .. values[1..]], null)
            : Calling.Call(frame.Vim, callee, values, null, frame.Vim.IsCompiled);
    }

    protected virtual void CheckArguments(Frame frame, ReadOnlySpan<Value> values)
    {
    }
}

internal sealed class BuiltinCallNode(BuiltinFunction builtin, ArgumentList arguments, Mode mode) : CallNode(arguments)
{
    public override FuncRef Callee(Frame frame) => new(builtin.Name);

    public override Value Evaluate(Frame frame)
    {
        ArgumentBuffer buffer = default;
        return builtin.Call(frame.Vim, Arguments.Evaluate(frame, buffer), mode);
    }

    public override Value Call(Frame frame, Value receiver, bool isMethod)
    {
        ArgumentBuffer buffer = default;
        return builtin.Call(frame.Vim, Arguments.Evaluate(frame, buffer, receiver, isMethod ? builtin.ReceiverPosition(Arguments.Count) : -1), mode);
    }

    public override void LockOwn(Value value)
    {
        if (!builtin.Info.Returns.StartsWith("first", StringComparison.Ordinal) && builtin.Name != "get")
        {
            Locking.Apply(value, builtin.Name == "copy" ? 2 : -1, locked: true);
        }
    }
}

/// <summary>A call of a user function, or of a variable that holds a funcref.</summary>
/// <param name="compiledAgainst">The def that compiled code saw, which it keeps if a legacy function takes its name.</param>
internal sealed class NamedCallNode(Name name, ArgumentList arguments, UserFunction? compiledAgainst = null) : CallNode(arguments)
{
    public override FuncRef Callee(Frame frame) => Calling.FindCallee(frame, name);

    public override Value Call(Frame frame, Value receiver, bool isMethod)
    {
        if (name.Find(frame) is { Value.IsFunc: true } variable)
        {
            FuncRef callee = variable.Value.AsFunc;
            try
            {
                return base.Call(frame, receiver, isMethod);
            }
            catch (VimError error) when (name.Mode != Mode.Compiled && error.Place is null && error.Message == Calling.Unknown(callee.Name).Message)
            {
                throw new VimError(1085, $"Not a callable type: {callee.Name}");
            }
        }

        ArgumentBuffer buffer = default;
        Span<Value> values = Arguments.Evaluate(frame, buffer, receiver, isMethod ? 0 : -1);
        Function? function = frame.Vim.Functions.Find(frame, name);
        if (compiledAgainst is not null && (function is LegacyFunction || (function is null && compiledAgainst.IsDeleted)))
        {
            function = compiledAgainst.IsDeleted ? throw new VimError(933, $"Function was deleted: {compiledAgainst.Name}") : compiledAgainst;
        }

        return function is null ? Calling.CallMissing(frame, name, values) : function.Invoke(frame.Vim, values, default);
    }

    public override void LockOwn(Value value) => Locking.Apply(value, 2, locked: true);

    /// <summary>At script level the declared type of a funcref variable decides what it takes.</summary>
    protected override void CheckArguments(Frame frame, ReadOnlySpan<Value> values)
    {
        if (name.Mode == Mode.Vim9 && name.Find(frame)?.Type is { Parameters: { } types } type)
        {
            for (int i = 0; i < Math.Min(values.Length, types.Length - (type.IsVariadic ? 1 : 0)); i++)
            {
                _ = values[i].IsNone ? default : Typing.CheckArgument(frame.Vim, types[i], values[i], i + 1);
            }
        }
    }
}

/// <summary>A call of what an expression gives.</summary>
internal sealed class ComputedCallNode(ExpressionNode callee, ArgumentList arguments) : CallNode(arguments)
{
    public override FuncRef Callee(Frame frame) =>
        callee is CurlyNameNode curly ? Calling.FindCallee(frame, curly.NameIn(frame)) : CallStep.ToFunction(callee.Evaluate(frame), frame.Current.Mode);
}

/// <summary>The function of a method call in interpreted code, where an expression may also give its name.</summary>
/// <param name="written">The expression, unless it stands in parentheses or is a lambda.</param>
internal sealed class ComputedMethodNode(ExpressionNode callee, ArgumentList arguments, string? written) : CallNode(arguments)
{
    public override FuncRef Callee(Frame frame)
    {
        Value value = callee.Evaluate(frame);
        if (written is null)
        {
            return value.IsFunc || value.IsString ? Calling.ToFuncRef(frame.Vim, value) : throw new VimError(1275, "String or function required for ->(expr)");
        }

        return !value.IsFunc ? throw new VimError(1085, $"Not a callable type: {written}")
            : value.AsFunc is { Arguments.Length: 0, Self: null } function ? function
            : throw new VimError(1265, "Cannot use a partial here");
    }
}

/// <summary>Lets a builtin's constant expression argument see the locals of the def around it.</summary>
internal sealed class ExposingCallNode(CallNode call, Dictionary<string, int> locals) : CallNode(call.Arguments)
{
    public override FuncRef Callee(Frame frame) => call.Callee(frame);

    public override Value Call(Frame frame, Value receiver, bool isMethod)
    {
        Dictionary<string, int>? saved = frame.ExposedLocals;
        frame.ExposedLocals = locals;
        try
        {
            return call.Call(frame, receiver, isMethod);
        }
        finally
        {
            frame.ExposedLocals = saved;
        }
    }
}

internal sealed class CallStep(ArgumentList arguments, Mode mode) : Step
{
    public static FuncRef ToFunction(Value value, Mode mode) =>
        !value.IsFunc ? throw (mode == Mode.Compiled ? new VimError(117, "Unknown function: [unknown]") : new VimError(718, "Funcref required"))
        : value.AsFunc is { IsNull: true, IsPartial: false } && mode != Mode.Compiled ? throw new VimError(1192, "Empty function name")
        : value.AsFunc;

    public override Value Apply(Frame frame, Value target, ref VimDict? self)
    {
        FuncRef callee = ToFunction(target, mode);
        VimDict? owner = self;
        self = null;
        ArgumentBuffer buffer = default;
        return Calling.Call(frame.Vim, callee, arguments.Evaluate(frame, buffer), owner, mode == Mode.Compiled);
    }
}

internal sealed class MethodStep(CallNode call) : Step
{
    public override Value Apply(Frame frame, Value target, ref VimDict? self)
    {
        self = null;
        return call.Call(frame, target, isMethod: true);
    }
}
