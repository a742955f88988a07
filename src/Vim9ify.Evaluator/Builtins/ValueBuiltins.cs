using System.Runtime.CompilerServices;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that take a value of any type.</summary>
internal static class ValueBuiltins
{
    private const int EnumType = 15;
    private const int EnumValueType = 16;

    [Builtin("type")]
    public static Value Type(Interpreter vim, ReadOnlySpan<Value> args) => args[0].Reference switch
    {
        VimClass { IsEnum: true } => EnumType,
        VimObject { Class.IsEnum: true } => EnumValueType,
        _ => args[0].Kind == ValueKind.Void ? throw Arguments.Internal() : (long)args[0].Kind,
    };

    [Builtin("typename")]
    public static Value TypeName(Interpreter vim, ReadOnlySpan<Value> args) => vim.TypeName(args[0]);

    [Builtin("string")]
    public static Value String(Interpreter vim, ReadOnlySpan<Value> args) => ValueText.Literal(vim, args[0]);

    [Builtin("len")]
    public static Value Length(Interpreter vim, ReadOnlySpan<Value> args) => args[0].Kind switch
    {
        ValueKind.List => args[0].AsList.Count,
        ValueKind.String or ValueKind.Number => vim.ToText(args[0]).Length,
        ValueKind.Dict => args[0].AsDict.Count,
        ValueKind.Blob => args[0].AsBlob.Count,
        ValueKind.Object => args[0].AsObject is { } instance && instance.TryCallOwn(vim, "len", out var length) ? length : 0,
        _ => throw new VimError(701, "Invalid type for len()"),
    };

    [Builtin("empty")]
    public static Value Empty(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(args[0].Kind switch
    {
        ValueKind.Object when args[0].AsObject is { } instance => !instance.TryCallOwn(vim, "empty", out var empty) || Coercion.IsTruthy(empty),
        ValueKind.Class => !args[0].IsNull,
        ValueKind.TypeAlias => false,
        ValueKind.Void => throw Arguments.Internal(),
        _ => !Coercion.IsTruthy(args[0]),
    });

    [Builtin("copy")]
    public static Value Copy(Interpreter vim, ReadOnlySpan<Value> args)
    {
        vim.Budget.ReserveItems(args[0].Reference switch
        {
            VimList list => list.Count,
            VimDict dict => dict.Count * 4L,
            VimBlob blob => blob.Count / 16,
            _ => 0,
        });
        return args[0].Kind == ValueKind.Void ? throw Arguments.Internal() : Copying.Shallow(args[0]);
    }

    [Builtin("deepcopy")]
    public static Value DeepCopy(Interpreter vim, ReadOnlySpan<Value> args) => Copying.Deep(vim, args[0], keepSharing: !args.StrictFlag(1));

    /// <summary>Vim gives an address, of which only equality means anything. A serial number is the same on every run.</summary>
    [Builtin("id")]
    public static Value Id(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (args[0].IsNull || args[0].Reference is not (VimList or VimDict or VimBlob or VimObject))
        {
            return "";
        }

        var identities = vim.State<Identities>();
        return identities.Known.GetValue(args[0].Reference!, _ => $"{++identities.Count:x12}");
    }

    private sealed class Identities
    {
        public ConditionalWeakTable<object, string> Known { get; } = [];

        public long Count { get; set; }
    }
}
