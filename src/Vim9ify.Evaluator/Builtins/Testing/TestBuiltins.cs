namespace Vim9ify.Evaluator;

/// <summary>Builtins with which tests make special values and errors. No script can tell when garbage is collected.</summary>
internal static class TestBuiltins
{
    [Builtin("test_null_blob")]
    public static Value NullBlob(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullBlob;

    [Builtin("test_null_channel")]
    public static Value NullChannel(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullChannel;

    [Builtin("test_null_dict")]
    public static Value NullDict(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullDict;

    [Builtin("test_null_function")]
    public static Value NullFunction(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullFunction;

    [Builtin("test_null_job")]
    public static Value NullJob(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullJob;

    [Builtin("test_null_list")]
    public static Value NullList(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullList;

    [Builtin("test_null_partial")]
    public static Value NullPartial(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullPartial;

    [Builtin("test_null_string")]
    public static Value NullString(Interpreter vim, ReadOnlySpan<Value> args) => Value.NullString;

    [Builtin("test_void")]
    public static Value Void(Interpreter vim, ReadOnlySpan<Value> args) => Value.Void;

    [Builtin("err_teapot")]
    public static Value Teapot(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (args.Length > 0 && args[0].IsString && args[0].AsString.Trim(' ', '\t').Length == 0)
        {
            return 0;
        }

        using var condition = args.Length > 0 ? vim.PrepareCallback(args[0].IsFunc ? args[0] : vim.ToText(args[0])) : null;
        throw condition is not null && vim.ToBool(condition.Invoke([]))
            ? new VimError(503, "Coffee is currently not available")
            : new VimError(418, "I'm a teapot");
    }

    [Builtin("garbagecollect")]
    public static Value CollectLater(Interpreter vim, ReadOnlySpan<Value> args)
    {
        _ = args.Flag(0, vim);
        return 0;
    }

    [Builtin("test_garbagecollect_soon")]
    public static Value CollectSoon(Interpreter vim, ReadOnlySpan<Value> args) => 0;

    [Builtin("test_garbagecollect_now")]
    public static Value CollectNow(Interpreter vim, ReadOnlySpan<Value> args) =>
        Coercion.IsTruthy(vim.VimVariables["testing"]) ? 0 : throw new VimError(1142, "Calling test_garbagecollect_now() while v:testing is not set");
}
