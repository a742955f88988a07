namespace Vim9ify.Evaluator;

/// <summary>The environment variables, which live in memory.</summary>
internal static class EnvironmentBuiltins
{
    [Builtin("getenv")]
    public static Value Get(Interpreter vim, ReadOnlySpan<Value> args) =>
        vim.Environment.TryGetValue(vim.ToText(args[0]), out var value) && Coercion.IsTruthy(value) ? value : Value.Null;

    [Builtin("setenv")]
    public static Value Set(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var name = vim.ToText(args[0]);
        if (args[1].Kind == ValueKind.Special && args[1].IsNull)
        {
            vim.Environment.Remove(name);
        }
        else
        {
            vim.Environment[name] = vim.ToText(args[1]);
        }

        return 0;
    }

    [Builtin("environ")]
    public static Value All(Interpreter vim, ReadOnlySpan<Value> args) => Copying.Shallow(vim.Environment);
}
