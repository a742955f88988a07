namespace Vim9ify.Evaluator;

/// <summary>Reads the arguments of builtins. The strict readers are for those whose type Vim checks in legacy script too.</summary>
internal static class Arguments
{
    public static long NumberOr(this ReadOnlySpan<Value> args, int index, Interpreter vim, long fallback) =>
        index < args.Length ? vim.ToNumber(args[index]) : fallback;

    public static string TextOr(this ReadOnlySpan<Value> args, int index, Interpreter vim, string fallback) =>
        index < args.Length ? vim.ToText(args[index]) : fallback;

    /// <summary>An optional flag; false if it is left out.</summary>
    public static bool Flag(this ReadOnlySpan<Value> args, int index, Interpreter vim) => index < args.Length && vim.ToBool(args[index]);

    /// <summary>An optional flag that may be a string in legacy script, but no number other than 0 and 1.</summary>
    public static bool ZeroOrOne(this ReadOnlySpan<Value> args, int index, Interpreter vim) =>
        index < args.Length && Coercion.ToBool(args[index].IsString ? vim.ToNumber(args[index]) : args[index], vim9: true);

    public static bool StrictFlag(this ReadOnlySpan<Value> args, int index) =>
        index < args.Length && (args[index].IsBool || (args[index].IsNumber && args[index].AsNumber is 0 or 1)
            ? Coercion.IsTruthy(args[index])
            : throw Required(1212, "Bool", index));

    public static string StrictString(this ReadOnlySpan<Value> args, int index) =>
        args[index].IsString ? args[index].AsString : throw Required(1174, "String", index);

    public static long StrictNumber(this ReadOnlySpan<Value> args, int index) =>
        args[index].IsNumber ? args[index].AsNumber : throw Required(1210, "Number", index);

    public static VimList StrictList(this ReadOnlySpan<Value> args, int index) =>
        args[index].IsList ? args[index].AsList : throw Required(1211, "List", index);

    public static VimBlob StrictBlob(this ReadOnlySpan<Value> args, int index) =>
        args[index].IsBlob ? args[index].AsBlob : throw Required(1238, "Blob", index);

    /// <summary>A dict; the null dict if it is left out.</summary>
    public static VimDict StrictDict(this ReadOnlySpan<Value> args, int index) =>
        index >= args.Length ? VimDict.Null : args[index].IsDict ? args[index].AsDict : throw Required(1206, "Dictionary", index);

    public static VimError Required(int number, string kinds, int index) => new(number, $"{kinds} required for argument {index + 1}");

    public static VimError Invalid(string? argument = null) =>
        argument is null ? new(474, "Invalid argument") : new(475, $"Invalid argument: {argument}");

    /// <summary>What Vim says first when a void value gets where it should not.</summary>
    public static VimError Internal() => new(340, "Internal error; if you can reproduce please report a bug");

    public static VimError ListIndexOutOfRange(long index) => new(684, $"List index out of range: {index}");
}
