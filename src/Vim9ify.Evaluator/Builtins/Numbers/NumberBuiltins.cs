namespace Vim9ify.Evaluator;

/// <summary>Builtins for whole numbers and their bits.</summary>
internal static class NumberBuiltins
{
    [Builtin("abs")]
    public static Value Abs(Interpreter vim, ReadOnlySpan<Value> args) =>
        args[0].IsFloat ? Value.FromFloat(Math.Abs(args[0].AsFloat)) : vim.ToNumber(args[0]) is var number && number < 0 ? -number : number;

    [Builtin("and")]
    public static Value And(Interpreter vim, ReadOnlySpan<Value> args) => vim.ToNumber(args[0]) & vim.ToNumber(args[1]);

    [Builtin("or")]
    public static Value Or(Interpreter vim, ReadOnlySpan<Value> args) => vim.ToNumber(args[0]) | vim.ToNumber(args[1]);

    [Builtin("xor")]
    public static Value Xor(Interpreter vim, ReadOnlySpan<Value> args) => vim.ToNumber(args[0]) ^ vim.ToNumber(args[1]);

    [Builtin("invert")]
    public static Value Invert(Interpreter vim, ReadOnlySpan<Value> args) => ~vim.ToNumber(args[0]);

    [Builtin("str2nr")]
    public static Value Parse(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var radix = (int)args.NumberOr(1, vim, 10);
        var skipQuotes = radix is 2 or 8 or 10 or 16 ? args.Flag(2, vim) : throw Arguments.Invalid();
        var digits = WithoutSign(vim.ToText(args[0]), out var sign);
        return sign * IntegerText.Parse(digits, radix, skipQuotes, out _);
    }

    /// <summary>The text after a sign and the blanks around it.</summary>
    public static ReadOnlySpan<char> WithoutSign(ReadOnlySpan<char> text, out int sign)
    {
        text = text.TrimStart(" \t");
        sign = text is ['-', ..] ? -1 : 1;
        return text is ['-' or '+', ..] ? text[1..].TrimStart(" \t") : text;
    }
}
