namespace Vim9ify.Analysis;

/// <summary>The result types that Vim9 assumes for builtin functions.</summary>
public static class BuiltinResults
{
    private static readonly VimType ListOfDict = VimType.ListOf(VimType.DictOfAny);

    public static VimType TypeOf(BuiltinInfo builtin, params ReadOnlySpan<VimType> arguments) =>
        Of(builtin, arguments.Length, Operand.Of(arguments.Length > 0 ? arguments[0] : VimType.Void), arguments.Length > 1 ? arguments[1] : null).Type;

    internal static Operand Of(BuiltinInfo builtin, int count, Operand first, VimType? second) => builtin.Returns switch
    {
        "first_arg" => first.Unfolded(),
        "slice" => new Operand(first.Type, first.Declared.Kind switch
        {
            TypeKind.List => VimType.ListOfAny,
            TypeKind.String or TypeKind.Blob => first.Declared,
            _ => first.Type,
        }),
        "copy" => new Operand(Widened(first.Type), Widened(first.Declared)),
        "extend" => new Operand(second is null || TypeRules.AreEqual(first.Type, second) ? first.Type : Widened(first.Type), first.Declared),
        "repeat" => Operand.Of(count == 0 ? VimType.Any : first.Type == VimType.Number ? VimType.String : first.Type),
        "first_cont" => Operand.Of(first.Type.IsContainer || first.Kind == TypeKind.Blob ? Widened(first.Type) : VimType.Any),
        "list_member" => new Operand(ItemsOf(first.Type), ItemsOf(first.Declared)),
        "remove" when first.Type.IsContainer => count == 3
            ? first.Unfolded()
            : new Operand(first.Type.Member, (first.Declared.Kind == first.Kind ? first.Declared : first.Type).Member),
        "remove" => Operand.Of(first.Kind == TypeKind.Blob ? VimType.Number : VimType.Any),
        var rule => Fresh(Fixed(rule, count)),
    };

    private static VimType Fixed(string rule, int count) => rule switch
    {
        "void" => VimType.Void,
        "bool" => VimType.Bool,
        "number" => VimType.Number,
        "number_bool" => VimType.NumberBool,
        "float" => VimType.Float,
        "string" => VimType.String,
        "blob" => VimType.Blob,
        "job" => VimType.Job,
        "channel" => VimType.Channel,
        "func_any" => VimType.AnyFunc,
        "func_unknown" => VimType.UnknownFunc,
        "list_any" => VimType.ListOfAny,
        "list_number" => VimType.ListOfNumber,
        "list_string" => VimType.ListOfString,
        "list_dict_any" => ListOfDict,
        "list_items" => VimType.ListOf(VimType.ListOfAny),
        "list_string_items" => VimType.ListOf(VimType.ListOfString),
        "list_regionpos" => VimType.ListOf(VimType.ListOf(VimType.ListOfNumber)),
        "dict_any" => VimType.DictOfAny,
        "dict_number" => VimType.DictOf(VimType.Number),
        "dict_string" => VimType.DictOf(VimType.String),
        "job_info" => count == 0 ? VimType.ListOf(VimType.Job) : VimType.DictOfAny,
        "getline" => count == 1 ? VimType.String : VimType.ListOfString,
        "finddir" => count < 3 ? VimType.String : VimType.Any,
        "list_or_dict_0" => count > 0 ? VimType.DictOfAny : ListOfDict,
        "list_or_dict_1" => count > 1 ? VimType.DictOfAny : ListOfDict,
        "argv" => count == 0 ? VimType.ListOfString : VimType.Any,
        "getreg" => count == 3 ? VimType.ListOfString : VimType.String,
        "virtcol" => count > 1 ? VimType.ListOfNumber : VimType.Number,
        "maparg" => count == 4 ? VimType.DictOfAny : VimType.String,
        _ => VimType.Any,
    };

    /// <summary>A new list may be given items of another type.</summary>
    private static Operand Fresh(VimType type) => new(type, type.Kind == TypeKind.List ? VimType.ListOfAny : type);

    private static VimType Widened(VimType type) => type.Kind == TypeKind.List ? VimType.ListOfAny : type.Kind == TypeKind.Dict ? VimType.DictOfAny : type;

    private static VimType ItemsOf(VimType type) => type.IsContainer ? VimType.ListOf(type.Member) : VimType.ListOfAny;
}
