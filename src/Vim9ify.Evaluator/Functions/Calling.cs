namespace Vim9ify.Evaluator;

/// <summary>Calls through funcrefs and names.</summary>
internal static class Calling
{
    public const int MostArguments = 20;

    public static VimError WrongCount(string name, bool tooMany) =>
        tooMany ? new(118, $"Too many arguments for function: {name}") : new(119, $"Not enough arguments for function: {name}");

    public static VimError Unknown(string name) => new(117, $"Unknown function: {name}");

    /// <param name="self">The dict from which the funcref was read, or that call() was given.</param>
    /// <param name="isDirect">The call is compiled, and not made by a builtin.</param>
    public static Value Call(Interpreter vim, FuncRef callee, ReadOnlySpan<Value> arguments, VimDict? self, bool isDirect = false)
    {
        if (callee.Arguments.Length > 0)
        {
            arguments = (Value[])[.. callee.Arguments, .. arguments];
        }

        if (vim.Functions.Resolve(callee) is { } function)
        {
            if (function is UserFunction { IsDeleted: true, Syntax: Syntax.LambdaExpr })
            {
                throw new VimError(933, $"Function was deleted: {function.Name}");
            }

            return !isDirect && LacksScope(vim, callee, function) ? throw Unknown(callee.Name) : function.Invoke(vim, arguments, SelfOf(callee, self));
        }

        return callee.IsNull ? throw (vim.IsCompiled ? Unknown("[unknown]") : callee.IsPartial ? Unknown("") : new VimError(1192, "Empty function name"))
            : CallUndefined(vim, callee.Name is ['g', ':', .. var global] ? global : callee.Name, callee.Name, arguments, SelfOf(callee, self));
    }

    /// <summary>Vim9 finds a global function only by a name with g:, even in a funcref that legacy script made.</summary>
    public static bool LacksScope(Interpreter vim, FuncRef callee, Function function) =>
        callee is { Target: null, Name: [>= 'A' and <= 'Z', ..] } && vim.IsVim9 && function.Name == callee.Name && !callee.Name.Contains('#');

    public static Value SelfOf(FuncRef callee, VimDict? self) =>
        callee.Receiver is { } receiver ? receiver
        : (callee.Self is not null && (self is null || !callee.IsAutoBound) ? callee.Self : self) is { } dict ? dict
        : default(Value);

    /// <summary>Calls a name that is neither a funcref variable nor a function yet.</summary>
    public static Value CallMissing(Frame frame, Name name, ReadOnlySpan<Value> arguments)
    {
        if (frame.Vim.Functions.FindByScriptNumber(name.Key) is { } stored)
        {
            return Call(frame.Vim, stored, arguments, null);
        }

        if (name.FindImport(frame) is not null)
        {
            throw new VimError(1236, $"Cannot use {name.Text} itself, it is imported");
        }

        if (name.Mode != Mode.Compiled && name.Find(frame) is not null)
        {
            throw new VimError(1085, $"Not a callable type: {name.Text}");
        }

        if (name.Scope == 'g' || (name.Scope == '\0' && (name.Mode == Mode.Legacy || name.IsAutoload || char.IsAsciiLetterLower(name.Key[0]))))
        {
            return CallUndefined(frame.Vim, name.Key, name.Text, arguments, default);
        }

        // A variable of another plugin may hold the function.
        return name.Scope is 'b' or 'w' or 't' && name.FindOrLoad(frame) is { Value.IsFunc: true } variable
            ? Call(frame.Vim, variable.Value.AsFunc, arguments, null)
            : throw Unknown(name.Scope == 's' && !frame.Script.IsVim9 ? frame.Script.Prefix + name.Key : name.Text);
    }

    /// <summary>The funcref that a name stands for. The function need not exist.</summary>
    public static FuncRef FindCallee(Frame frame, Name name)
    {
        if (name.Find(frame) is { Value.IsFunc: true } variable)
        {
            return variable.Value.AsFunc;
        }

        if (frame.Vim.Functions.Find(frame, name) is { } function)
        {
            return function.Reference(withScope: name.Mode != Mode.Legacy);
        }

        return new FuncRef(name.Scope == 's' ? frame.Script.Prefix + name.Key : name.Text);
    }

    /// <summary>A funcref as it is, or one for the function that a string names in the running script.</summary>
    public static FuncRef ToFuncRef(Interpreter vim, Value callee)
    {
        if (callee.IsFunc)
        {
            return callee.AsFunc;
        }

        string text = vim.ToText(callee);
        if (text is [>= 'a' and <= 'z', not ':', ..] && BuiltinFunction.Find(text) is not null)
        {
            return new FuncRef(text);
        }

        Mode mode = vim.IsVim9 ? Mode.Vim9 : Mode.Legacy;
        if (text.IndexOf('.') is > 0 and int dot && Name.Parse(text[..dot], mode).FindImport(vim.Frame) is { } script
            && script.ReadExport(text[(dot + 1)..]) is { IsFunc: true } exported)
        {
            return exported.AsFunc;
        }

        Name name = Name.Parse(text, mode);
        return vim.Functions.Find(vim.Frame, name)?.Reference(withScope: name.Scope == 'g') ?? new FuncRef(name.Scope == 's' ? vim.Frame.Script.Prefix + name.Key : text);
    }

    /// <summary>A dict function that is read from a dict remembers that dict.</summary>
    public static FuncRef BindSelf(Interpreter vim, FuncRef function, VimDict self) =>
        (function.Self is null || function.IsAutoBound) && vim.Functions.Resolve(function) is { NeedsSelf: true }
            ? function with { Self = self, IsAutoBound = true, IsPartial = true }
            : function;

    private static Value CallUndefined(Interpreter vim, string name, string written, ReadOnlySpan<Value> arguments, Value self) =>
        vim.Probe is { } probe && probe.TryStandIn(name, null, arguments, out Value result) ? result
        : vim.Functions.Load(name) is { } loaded ? loaded.Invoke(vim, arguments, self)
        : vim.World.TryCallFunction(vim, name, arguments, out result) ? result
        : throw Unknown(written);
}
