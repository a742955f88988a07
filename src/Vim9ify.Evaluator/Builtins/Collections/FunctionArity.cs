namespace Vim9ify.Evaluator;

/// <summary>How many arguments a funcref takes beyond those that are bound to it.</summary>
internal readonly record struct FunctionArity(int Required, int Optional, bool IsVariadic)
{
    public static FunctionArity Of(Interpreter vim, FuncRef function)
    {
        FunctionArity whole = vim.Functions.Resolve(function) switch
        {
            BuiltinFunction { Info: var info } => new(info.MinArguments, info.MaxArguments - info.MinArguments, false),
            UserFunction { Parameters: var parameters } user => new(
                parameters.Count(parameter => parameter is { IsVariadic: false, Default: null }),
                parameters.Count(parameter => parameter.Default is not null),
                parameters is [.., { IsVariadic: true }] || user.Syntax is Syntax.LambdaExpr { IsVim9: false }),
            _ when function.IsNull => default,
            _ => throw Calling.Unknown(function.Name),
        };
        int beyond = Math.Max(0, function.Arguments.Length - whole.Required);
        return new(Math.Max(0, whole.Required - function.Arguments.Length), Math.Max(0, whole.Optional - beyond), whole.IsVariadic);
    }

    public VimDict ToDict() => new() { ["required"] = Required, ["optional"] = Optional, ["varargs"] = Value.FromBool(IsVariadic) };
}
