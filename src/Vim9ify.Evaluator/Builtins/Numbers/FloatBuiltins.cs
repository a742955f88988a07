namespace Vim9ify.Evaluator;

/// <summary>Builtins that compute with floats.</summary>
internal static class FloatBuiltins
{
    [Builtin("acos")]
    public static Value Acos(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Acos(Read(args[0])));

    [Builtin("asin")]
    public static Value Asin(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Asin(Read(args[0])));

    [Builtin("atan")]
    public static Value Atan(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Atan(Read(args[0])));

    [Builtin("ceil")]
    public static Value Ceiling(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Ceiling(Read(args[0])));

    [Builtin("cos")]
    public static Value Cos(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Cos(Read(args[0])));

    [Builtin("cosh")]
    public static Value Cosh(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Cosh(Read(args[0])));

    [Builtin("exp")]
    public static Value Exp(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Exp(Read(args[0])));

    [Builtin("floor")]
    public static Value Floor(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Floor(Read(args[0])));

    [Builtin("log")]
    public static Value Log(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Log(Read(args[0])));

    [Builtin("log10")]
    public static Value Log10(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Log10(Read(args[0])));

    [Builtin("sin")]
    public static Value Sin(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Sin(Read(args[0])));

    [Builtin("sinh")]
    public static Value Sinh(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Sinh(Read(args[0])));

    [Builtin("sqrt")]
    public static Value Sqrt(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Sqrt(Read(args[0])));

    [Builtin("tan")]
    public static Value Tan(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Tan(Read(args[0])));

    [Builtin("tanh")]
    public static Value Tanh(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Tanh(Read(args[0])));

    [Builtin("trunc")]
    public static Value Truncate(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Truncate(Read(args[0])));

    [Builtin("atan2")]
    public static Value Atan2(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Atan2(Read(args[0]), Read(args[1])));

    [Builtin("pow")]
    public static Value Pow(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Math.Pow(Read(args[0]), Read(args[1])));

    [Builtin("fmod")]
    public static Value Remainder(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFloat(Read(args[0]) % Read(args[1]));

    [Builtin("round")]
    public static Value Round(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var number = Read(args[0]);
        return Value.FromFloat(number > 0 ? Math.Floor(number + 0.5) : Math.Ceiling(number - 0.5));
    }

    [Builtin("float2nr")]
    public static Value ToNumber(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var number = Read(args[0]);
        return double.IsNaN(number) ? long.MinValue : Math.Max(-long.MaxValue, long.CreateSaturating(number));
    }

    [Builtin("isinf")]
    public static Value IsInfinite(Interpreter vim, ReadOnlySpan<Value> args) =>
        args[0].IsFloat && double.IsInfinity(args[0].AsFloat) ? Math.Sign(args[0].AsFloat) : 0;

    [Builtin("isnan")]
    public static Value IsNaN(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(args[0].IsFloat && double.IsNaN(args[0].AsFloat));

    [Builtin("str2float")]
    public static Value Parse(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var skipQuotes = args.Flag(1, vim);
        var text = NumberBuiltins.WithoutSign(vim.ToText(args[0]), out var sign);
        if (skipQuotes)
        {
            // Quotes count only in the digits before the point.
            var whole = text.IndexOfAnyExcept("0123456789'") is >= 0 and var end ? end : text.Length;
            whole = text[..whole].IndexOf("''") is >= 0 and var doubled ? doubled : whole;
            text = string.Concat(text[..whole].ToString().Replace("'", ""), text[whole..]);
        }

        return Value.FromFloat(sign * FloatText.Parse(text, out _));
    }

    private static double Read(Value value) =>
        value.IsFloat ? value.AsFloat : value.IsNumber ? value.AsNumber : throw new VimError(808, "Number or Float required");
}
