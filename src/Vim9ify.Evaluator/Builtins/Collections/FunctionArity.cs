namespace Vim9ify.Evaluator;

/// <summary>How many arguments a funcref takes beyond those that are bound to it.</summary>
internal readonly record struct FunctionArity(int Required, int Optional, bool IsVariadic)
{
    public static FunctionArity Of(Interpreter vim, FuncRef function) => throw vim.NotModelled("the arity of a function");

    public VimDict ToDict() => new() { ["required"] = Required, ["optional"] = Optional, ["varargs"] = Value.FromBool(IsVariadic) };
}
