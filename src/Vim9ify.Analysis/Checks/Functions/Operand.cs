namespace Vim9ify.Analysis;

/// <summary>What is known of an expression's value while compiling.</summary>
/// <param name="Type">The type that the value has now.</param>
/// <param name="Declared">The type that the value must keep; a list literal, for one, may still take any item.</param>
/// <param name="Constant">A long, double, string or bool that Vim folds, or <see cref="Empty"/>.</param>
/// <param name="IsLiteral">A constant, or a list or dict of nothing else, so that a check at run time would add nothing.</param>
internal readonly record struct Operand(VimType Type, VimType Declared, object? Constant = null, bool IsLiteral = false)
{
    /// <summary>Stands for the constants that are false and have no other use here, such as null and null_list.</summary>
    public static readonly object Empty = new();

    public static Operand Any => Of(VimType.Any);

    /// <summary>The length of a list that was written out just here.</summary>
    public int? ItemCount { get; init; }

    /// <summary>A constant in this chain of &amp;&amp; or || has ruled out the operands that follow.</summary>
    public bool EndsChain { get; init; }

    public TypeKind Kind => Type.Kind;

    public bool IsTruthy => Constant is true or (long and not 0L) or (double and not 0.0) or string { Length: > 0 } or byte[] { Length: > 0 };

    public static Operand Of(VimType type) => new(type, type);

    /// <summary>A value that no declaration binds.</summary>
    public static Operand Loose(VimType type) => new(type, VimType.Any);

    public static Operand Folded(VimType type, object value) => new(type, VimType.Any, value, IsLiteral: true);

    public static Operand Folded(long value) => Folded(value is 0 or 1 ? VimType.NumberBool : VimType.Number, value);

    public static Operand Folded(bool value) => Folded(VimType.Bool, value);

    public Operand Unfolded() => new(Type, Declared);
}
