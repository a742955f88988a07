using System.Runtime.CompilerServices;

namespace Vim9ify.Evaluator;

/// <summary>The kinds of value, numbered as <c>type()</c> numbers them.</summary>
public enum ValueKind : byte
{
    Number = 0,
    String = 1,
    Func = 2,
    List = 3,
    Dict = 4,
    Float = 5,
    Bool = 6,
    Special = 7,
    Job = 8,
    Channel = 9,
    Blob = 10,
    Class = 12,
    Object = 13,
    TypeAlias = 14,

    /// <summary>What a function without a result gives.</summary>
    Void = 20,
}

/// <summary>
/// A Vim value in two words. A number has no reference, so the default value is the number 0. A float has a marker
/// as its reference. Every other kind keeps its kind in the low byte of the bits.
/// </summary>
public readonly struct Value
{
    private const long Flag = 0x100;
    private static readonly object FloatMarker = new();

    private readonly object? reference;
    private readonly long bits;

    private Value(object? reference, long bits)
    {
        this.reference = reference;
        this.bits = bits;
    }

    public static Value True => new(string.Empty, (long)ValueKind.Bool | Flag);

    public static Value False => new(string.Empty, (long)ValueKind.Bool);

    public static Value Null => new(string.Empty, (long)ValueKind.Special | Flag);

    public static Value None => new(string.Empty, (long)ValueKind.Special);

    public static Value Void => new(string.Empty, (long)ValueKind.Void);

    public static Value NullString => new(string.Empty, (long)ValueKind.String | Flag);

    public static Value NullList => VimList.Null;

    public static Value NullDict => VimDict.Null;

    public static Value NullBlob => VimBlob.Null;

    public static Value NullFunction => FuncRef.NullFunction;

    public static Value NullPartial => FuncRef.NullPartial;

    public static Value NullJob => new(string.Empty, (long)ValueKind.Job | Flag);

    public static Value NullChannel => new(string.Empty, (long)ValueKind.Channel | Flag);

    public static Value NullObject => new(string.Empty, (long)ValueKind.Object | Flag);

    public static Value NullClass => new(string.Empty, (long)ValueKind.Class | Flag);

    public ValueKind Kind
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => reference is null ? ValueKind.Number : reference == FloatMarker ? ValueKind.Float : (ValueKind)bits;
    }

    public bool IsNumber => reference is null;

    public bool IsFloat => reference == FloatMarker;

    public bool IsString => Kind == ValueKind.String;

    public bool IsList => reference is VimList;

    public bool IsDict => reference is VimDict;

    public bool IsBlob => reference is VimBlob;

    public bool IsFunc => reference is FuncRef;

    public bool IsBool => Kind == ValueKind.Bool;

    public bool IsNone => Kind == ValueKind.Special && (bits & Flag) == 0;

    /// <summary>Whether this is <c>null</c>, or the null value of its kind.</summary>
    public bool IsNull => Kind switch
    {
        ValueKind.Number or ValueKind.Float or ValueKind.Bool => false,
        ValueKind.List => AsList.IsNull,
        ValueKind.Dict => AsDict.IsNull,
        ValueKind.Blob => AsBlob.IsNull,
        ValueKind.Func => AsFunc.IsNull,
        _ => (bits & Flag) != 0,
    };

    // The As properties do not convert: test the kind first, or use the interpreter's To methods.
    public long AsNumber => bits;

    public double AsFloat => BitConverter.Int64BitsToDouble(bits);

    public bool AsBool => (bits & Flag) != 0;

    public string AsString => (string)reference!;

    public VimList AsList => (VimList)reference!;

    public VimDict AsDict => (VimDict)reference!;

    public VimBlob AsBlob => (VimBlob)reference!;

    public FuncRef AsFunc => (FuncRef)reference!;

    public VimObject? AsObject => reference as VimObject;

    public VimClass? AsClass => reference as VimClass;

    public TypeAlias AsTypeAlias => (TypeAlias)reference!;

    /// <summary>The list, dict or other instance behind the value, for identity.</summary>
    public object? Reference => reference;

    public static implicit operator Value(long number) => new(null, number);

    public static implicit operator Value(string text) => new(text, (long)ValueKind.String);

    public static implicit operator Value(VimList list) => new(list, (long)ValueKind.List);

    public static implicit operator Value(VimDict dict) => new(dict, (long)ValueKind.Dict);

    public static implicit operator Value(VimBlob blob) => new(blob, (long)ValueKind.Blob);

    public static implicit operator Value(FuncRef function) => new(function, (long)ValueKind.Func);

    public static implicit operator Value(VimObject instance) => new(instance, (long)ValueKind.Object);

    public static implicit operator Value(VimClass type) => new(type, (long)ValueKind.Class);

    public static implicit operator Value(TypeAlias alias) => new(alias, (long)ValueKind.TypeAlias);

    public static Value FromFloat(double number) => new(FloatMarker, BitConverter.DoubleToInt64Bits(number));

    /// <summary><c>true</c> or <c>false</c>.</summary>
    public static Value FromBool(bool truth) => truth ? True : False;

    /// <summary>The number 1 or 0, which is what most builtins give for a truth.</summary>
    public static Value FromFlag(bool truth) => new(null, truth ? 1 : 0);

    /// <summary>Whether it is the very same value: no other string or container with the same contents.</summary>
    public bool IsIdenticalTo(Value other) => reference == other.reference && bits == other.bits;

    public override string ToString() => ValueText.Literal(null, this);
}
