namespace Vim9ify.Analysis;

public enum TypeKind : byte
{
    /// <summary>Not known yet: the item of an empty list, or the result of a plain <c>func</c>.</summary>
    Unknown,
    Any,
    Void,
    Special,
    Bool,
    Number,
    Float,
    String,
    Blob,
    List,
    Dict,
    Func,
    Job,
    Channel,
    Class,
    Object,
    TypeAlias,
}

[Flags]
public enum TypeTraits : byte
{
    None = 0,

    /// <summary>The last parameter takes the remaining arguments.</summary>
    Variadic = 1,

    /// <summary>A number that is 0 or 1, and so passes for a bool.</summary>
    FitsBool = 2,

    /// <summary>A number that passes for a float.</summary>
    FitsFloat = 4,

    /// <summary>The value of a const variable, which a builtin may not change.</summary>
    Const = 8,
}

/// <summary>Whether a value of one type can be used as another.</summary>
public enum TypeFit : byte
{
    No,

    /// <summary>Only the value can tell, so Vim checks at run time.</summary>
    Maybe,
    Yes,
}

/// <summary>What a type is compared for, which decides how classes may differ.</summary>
public enum TypeUse : byte { Value, Parameter, Cast }
