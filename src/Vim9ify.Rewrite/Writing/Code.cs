namespace Vim9ify.Rewrite;

internal enum Precedence : byte { Lambda, Ternary, Or, And, Comparison, Shift, Sum, Product, Unary, Atom }

/// <summary>A Vim9 expression.</summary>
/// <param name="IsBool">It gives true or false where the legacy expression gave 1 or 0.</param>
internal readonly record struct Code(string Text, Precedence Precedence = Precedence.Atom, bool IsBool = false)
{
    private const int LongestCopied = 500;

    /// <summary>A string or a <see cref="Rope"/>.</summary>
    private readonly object _text = Text;

    private Code(Rope text, Precedence precedence)
        : this("", precedence) => _text = text;

    public string Text { get => _text as string ?? _text?.ToString()!; init => _text = value; }

    /// <summary>The text of the negated comparison, where that reads better than ! before it.</summary>
    public string? Opposite { get; init; }

    private bool IsLong => _text is Rope or string { Length: > LongestCopied };

    public static Code Call(string function, params ReadOnlySpan<Code> arguments) => arguments switch
    {
        [{ IsLong: true } first, .. var rest] => new(new Rope(function + "(", first._text, rest.IsEmpty ? ")" : $", {string.Join(", ", rest.ToArray())})"), Precedence.Atom),
        [var only] => new($"{function}({only.Text})"),
        _ => new($"{function}({string.Join(", ", arguments.ToArray())})"),
    };

    public static Code List(IEnumerable<Code> items) => new($"[{string.Join(", ", items)}]");

    public static Code Quote(string text) => new(text.AsSpan().ContainsAny('\n', '\r')
        ? $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\r", "\\r")}\""
        : $"'{text.Replace("'", "''")}'");

    public static Code Binary(Code left, string operation, Code right, Precedence precedence) =>
        new($"{left.At(precedence == Precedence.Comparison ? Precedence.Shift : precedence)} {operation} {right.At(precedence + 1)}", precedence, precedence is Precedence.Or or Precedence.And or Precedence.Comparison);

    public static Code Compare(Code left, string operation, Code right) => Binary(left, operation, right, Precedence.Comparison);

    public static Code Join(IEnumerable<Code> parts) => parts.Aggregate((left, right) => Binary(left, "..", right, Precedence.Sum));

    public static Code Choice(Code condition, Code then, Code otherwise) =>
        new($"{condition.At(Precedence.Or)} ? {then.At(Precedence.Ternary)} : {otherwise.At(Precedence.Ternary)}", Precedence.Ternary);

    public static Code Not(Code operand) => operand is { Precedence: Precedence.Comparison, Opposite: { } opposite } ? new(opposite, Precedence.Comparison, IsBool: true) : new("!" + operand.At(Precedence.Unary), Precedence.Unary, IsBool: true);

    public static implicit operator Code(string text) => new(text);

    /// <summary>The text as an operand that must bind at least this tightly.</summary>
    public string At(Precedence needed) => Precedence >= needed ? Text : $"({Text})";

    /// <summary>The operand with what follows it in a chain of operators, indexes or calls.</summary>
    public Code Then(Precedence needed, string more, Precedence result = Precedence.Atom) =>
        Precedence >= needed && IsLong ? new(new Rope("", _text, more), result) : new(At(needed) + more, result);

    public override string ToString() => Text;
}
