using System.Text;

namespace Vim9ify.Analysis;

/// <summary>A Vim9 type. Instances never change. <see cref="TypeRules"/> compares them and <see cref="TypeResolver"/> reads them.</summary>
public sealed class VimType
{
    public static readonly VimType Unknown = new(TypeKind.Unknown);
    public static readonly VimType Any = new(TypeKind.Any);
    public static readonly VimType Void = new(TypeKind.Void);
    public static readonly VimType Bool = new(TypeKind.Bool);
    public static readonly VimType Number = new(TypeKind.Number);
    public static readonly VimType Float = new(TypeKind.Float);
    public static readonly VimType String = new(TypeKind.String);
    public static readonly VimType Blob = new(TypeKind.Blob);
    public static readonly VimType Job = new(TypeKind.Job);
    public static readonly VimType Channel = new(TypeKind.Channel);

    /// <summary>The type of v:null.</summary>
    public static readonly VimType Special = new(TypeKind.Special);

    /// <summary>The type of v:none, told from <see cref="Special"/> only by identity.</summary>
    public static readonly VimType None = new(TypeKind.Special);

    /// <summary>The type of the values 0 and 1.</summary>
    public static readonly VimType NumberBool = new(TypeKind.Number) { Traits = TypeTraits.FitsBool };

    /// <summary>The type that any other number has at run time.</summary>
    public static readonly VimType NumberFloat = new(TypeKind.Number) { Traits = TypeTraits.FitsFloat };
    public static readonly VimType NullObject = new(TypeKind.Object);
    public static readonly VimType NullClass = new(TypeKind.Class);
    public static readonly VimType ListOfAny = new(TypeKind.List, Any);
    public static readonly VimType ListOfNumber = new(TypeKind.List, Number);
    public static readonly VimType ListOfString = new(TypeKind.List, String);
    public static readonly VimType EmptyList = new(TypeKind.List, Unknown);
    public static readonly VimType DictOfAny = new(TypeKind.Dict, Any);
    public static readonly VimType EmptyDict = new(TypeKind.Dict, Unknown);

    /// <summary>Plain <c>func</c>, which every function fits.</summary>
    public static readonly VimType UnknownFunc = new(TypeKind.Func, Unknown) { ParameterCount = -1, MinParameters = -1 };

    /// <summary><c>func: any</c>.</summary>
    public static readonly VimType AnyFunc = new(TypeKind.Func, Any) { ParameterCount = -1 };

    private readonly VimType? member;

    private VimType(TypeKind kind, VimType? member = null)
    {
        Kind = kind;
        this.member = member;
    }

    public TypeKind Kind { get; }

    public TypeTraits Traits { get; private init; }

    /// <summary>The item of a list or dict, the result of a function, or what an alias stands for.</summary>
    public VimType Member => member ?? Unknown;

    /// <summary>A function's parameters, if known. A variadic one is last and has a list type.</summary>
    public VimType[]? Parameters { get; private init; }

    /// <summary>The number of parameters, a variadic one included, or -1 for any number.</summary>
    public int ParameterCount { get; private init; }

    /// <summary>The number of parameters before the first optional one; -1 only in plain <c>func</c>.</summary>
    public int MinParameters { get; private init; }

    /// <summary>The class of an object or class type; null for null_object and null_class.</summary>
    public ClassModel? Class { get; private init; }

    public bool IsVariadic => (Traits & TypeTraits.Variadic) != 0;

    public bool IsAnyOrUnknown => Kind is TypeKind.Any or TypeKind.Unknown;

    public bool IsContainer => Kind is TypeKind.List or TypeKind.Dict;

    public ValueKinds Kinds => Kind switch
    {
        TypeKind.Any or TypeKind.Unknown => ValueKinds.All,
        TypeKind.Special => ValueKinds.Special,
        TypeKind.Bool => ValueKinds.Bool,
        TypeKind.Number => ValueKinds.Number,
        TypeKind.Float => ValueKinds.Float,
        TypeKind.String => ValueKinds.String,
        TypeKind.Blob => ValueKinds.Blob,
        TypeKind.List => ValueKinds.List,
        TypeKind.Dict => ValueKinds.Dict,
        TypeKind.Func => ValueKinds.Func,
        TypeKind.Job => ValueKinds.Job,
        TypeKind.Channel => ValueKinds.Channel,
        TypeKind.Object => ValueKinds.Object,
        _ => ValueKinds.None,
    };

    /// <summary>The name without item, parameters or class.</summary>
    public string KindName => Kind switch
    {
        TypeKind.Any => "any",
        TypeKind.Void => "void",
        TypeKind.Special => "special",
        TypeKind.Bool => "bool",
        TypeKind.Number => "number",
        TypeKind.Float => "float",
        TypeKind.String => "string",
        TypeKind.Blob => "blob",
        TypeKind.List => "list",
        TypeKind.Dict => "dict",
        TypeKind.Func => "func",
        TypeKind.Job => "job",
        TypeKind.Channel => "channel",
        TypeKind.Class => "class",
        TypeKind.Object => "object",
        TypeKind.TypeAlias => "typealias",
        _ => "unknown",
    };

    public static VimType ListOf(VimType item) => item.Kind switch
    {
        TypeKind.Any => ListOfAny,
        TypeKind.Void or TypeKind.Unknown => EmptyList,
        TypeKind.Number => ListOfNumber,
        TypeKind.String => ListOfString,
        _ => new(TypeKind.List, item),
    };

    public static VimType DictOf(VimType item) => item.Kind switch
    {
        TypeKind.Any => DictOfAny,
        TypeKind.Void or TypeKind.Unknown => EmptyDict,
        _ => new(TypeKind.Dict, item.Kind == TypeKind.Number ? Number : item),
    };

    public static VimType Func(VimType result, VimType[] parameters, int minParameters, bool isVariadic = false) =>
        Func(result, parameters.Length, minParameters, parameters, isVariadic);

    /// <summary>A function type whose parameters may be unknown in type, or with a count of -1 also in number.</summary>
    public static VimType Func(VimType result, int count, int minParameters, VimType[]? parameters = null, bool isVariadic = false) =>
        new(TypeKind.Func, result)
        {
            ParameterCount = count,
            MinParameters = minParameters,
            Parameters = parameters,
            Traits = isVariadic ? TypeTraits.Variadic : TypeTraits.None,
        };

    public static VimType AliasOf(VimType target) => new(TypeKind.TypeAlias, target);

    /// <summary>The type of a partial that has the first <paramref name="count"/> arguments of this function bound.</summary>
    public VimType WithBoundArguments(int count) => count == 0 || ParameterCount < 0
        ? this
        : Func(Member, ParameterCount - count, MinParameters - count, Parameters?[Math.Min(count, Parameters.Length)..], IsVariadic);

    public VimType WithResult(VimType result) => Func(result, ParameterCount, MinParameters, Parameters, IsVariadic);

    public VimType WithTraits(TypeTraits traits) => traits == Traits ? this : new(Kind, member)
    {
        Traits = traits,
        Parameters = Parameters,
        ParameterCount = ParameterCount,
        MinParameters = MinParameters,
        Class = Class,
    };

    /// <summary>The type as typename() and Vim's messages print it.</summary>
    public override string ToString() => Kind switch
    {
        TypeKind.List or TypeKind.Dict => $"{KindName}<{(Member.Kind == TypeKind.Unknown ? Any : Member)}>",
        TypeKind.Class or TypeKind.Object => $"{(Class is { IsEnum: true } ? "enum" : KindName)}<{Class?.Name ?? "Unknown"}>",
        TypeKind.Func => FuncName(),
        _ => KindName,
    };

    internal static VimType OfClass(TypeKind kind, ClassModel model) => new(kind) { Class = model };

    private string FuncName()
    {
        var text = new StringBuilder("func(");
        for (var i = 0; i < ParameterCount; i++)
        {
            text.Append(i > 0 ? ", " : "");
            text.Append(IsVariadic && i == ParameterCount - 1 ? "..." : i >= MinParameters ? "?" : "");
            text.Append(Parameters?[i].ToString() ?? "[unknown]");
        }

        text.Append(ParameterCount < 0 ? "...)" : ")");
        return Member.Kind == TypeKind.Void ? text.ToString() : $"{text}: {Member}";
    }
}
