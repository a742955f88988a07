namespace Vim9ify.Evaluator;

/// <summary>The builtins that make and call funcrefs.</summary>
internal static class FunctionBuiltins
{
    [Builtin("call")]
    public static Value Call(Interpreter vim, ReadOnlySpan<Value> args)
    {
        VimList list = args.StrictList(1);
        if (list.IsNull || (args[0].IsFunc ? args[0].IsNull : vim.ToText(args[0]).Length == 0))
        {
            return 0;
        }

        FuncRef callee = args[0].IsString && Name.Parse(args[0].AsString, vim.Mode).Find(vim.Frame) is { Value.IsFunc: true } variable
            ? variable.Value.AsFunc
            : Calling.ToFuncRef(vim, args[0]);
        VimDict? self = args.Length > 2 ? args.StrictDict(2) : null;
        return list.Count + callee.Arguments.Length > Calling.MostArguments
            ? throw new VimError(699, "Too many arguments")
            : Calling.Call(vim, callee, list.Span.ToArray(), self, isDirect: args[0].IsString);
    }

    [Builtin("function")]
    public static Value ByName(Interpreter vim, ReadOnlySpan<Value> args) => Bind(Named(vim, args[0], mustExist: false), args);

    [Builtin("funcref")]
    public static Value ByReference(Interpreter vim, ReadOnlySpan<Value> args)
    {
        FuncRef named = Named(vim, args[0], mustExist: true);
        return vim.Functions.Resolve(named) is UserFunction target
            ? Bind(named with { Name = target.Name, Target = target, IsPartial = true }, args)
            : throw Unknown(named.Name);
    }

    private static VimError Unknown(string name) => new(700, $"Unknown function: {name}");

    private static FuncRef Named(Interpreter vim, Value value, bool mustExist)
    {
        string text = value.IsFunc ? value.AsFunc.Name : vim.ToText(value);
        if (value.IsFunc && text.Length > 0)
        {
            return value.AsFunc;
        }

        if (value.IsFunc)
        {
            throw Arguments.Invalid("NULL");
        }

        if (text.Length == 0 || char.IsAsciiDigit(text[0]))
        {
            throw new VimError(129, "Function name required");
        }

        if (text.AsSpan().ContainsAny(" ({\t"))
        {
            throw Arguments.Invalid(text);
        }

        FuncRef reference = Calling.ToFuncRef(vim, value);
        if (vim.Functions.Resolve(reference) is { } function)
        {
            return Calling.LacksScope(vim, reference, function) ? throw Unknown(text)
                : text.StartsWith("g:", StringComparison.Ordinal) ? new FuncRef(text)
                : function is UserFunction { Syntax: Syntax.LambdaExpr } ? reference with { Target = function }
                : reference;
        }

        if (text.Contains('#') && (!mustExist || vim.Functions.Load(text) is not null))
        {
            return reference;
        }

        return vim.World.Exists(vim, "*" + text) ? reference : throw Unknown(text);
    }

    private static FuncRef Bind(FuncRef function, ReadOnlySpan<Value> args)
    {
        bool onlyDict = args.Length == 2 && args[1].IsDict;
        VimDict? self = onlyDict ? args[1].AsDict : args.Length > 2 ? args.StrictDict(2) : null;
        VimList bound = onlyDict || args.Length < 2 ? VimList.Null
            : args[1].IsList ? args[1].AsList
            : throw new VimError(923, "Second argument of function() must be a list or a dict");
        if (bound.Count > Calling.MostArguments)
        {
            throw Calling.WrongCount(function.Name, tooMany: true);
        }

        bool bindsSelf = self is { IsNull: false };
        return !bindsSelf && bound.Count == 0 && !function.IsPartial ? function : function with
        {
            Arguments = [.. function.Arguments, .. bound.Span],

            // Vim loses the object of a method here.
            Receiver = null,
            Self = bindsSelf ? self : function.Self,
            IsAutoBound = !bindsSelf && function.IsAutoBound,
            IsPartial = true,
        };
    }
}
