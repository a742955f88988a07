namespace Vim9ify.Evaluator;

/// <summary>The builtins with which tests make special values, and those that only Vim's memory management can tell from nothing.</summary>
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
