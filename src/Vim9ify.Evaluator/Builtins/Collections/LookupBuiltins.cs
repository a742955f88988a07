namespace Vim9ify.Evaluator;

/// <summary>Builtins that look for items without changing the container.</summary>
internal static class LookupBuiltins
{
    [Builtin("get")]
    public static Value Get(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var fallback = args.Length > 2 ? args[2] : 0;
        switch (args[0].Reference)
        {
            case VimDict dict:
                return dict.IsNull ? fallback : dict.Find(vim.ToText(args[1]))?.Value ?? fallback;
            case VimList list:
                return !list.IsNull && list.Resolve(vim.ToNumber(args[1])) is >= 0 and var position ? list[position] : fallback;
            case VimBlob blob:
                var index = vim.ToNumber(args[1]);
                index += index < 0 ? blob.Count : 0;
                return index >= 0 && index < blob.Count ? blob.Span[(int)index] : args.Length > 2 ? fallback : -1;
            case FuncRef function:
                return function is { IsNull: true, IsPartial: true } ? fallback : Describe(vim, function, vim.ToText(args[1]), fallback);
            default:
                throw new VimError(896, "Argument of get() must be a List, Dictionary or Blob");
        }
    }

    [Builtin("has_key")]
    public static Value HasKey(Interpreter vim, ReadOnlySpan<Value> args) =>
        Value.FromFlag(args.StrictDict(0) is { IsNull: false } dict && dict.ContainsKey(vim.ToText(args[1])));

    [Builtin("keys")]
    public static Value Keys(Interpreter vim, ReadOnlySpan<Value> args) => ListOf(vim, args.StrictDict(0), item => item.Key);

    [Builtin("values")]
    public static Value Values(Interpreter vim, ReadOnlySpan<Value> args) => ListOf(vim, args.StrictDict(0), item => item.Value);

    [Builtin("items")]
    public static Value Items(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (args[0].IsDict)
        {
            return ListOf(vim, args[0].AsDict, item => VimList.Wrap([item.Key, item.Value]));
        }

        var items = args[0].IsList || args[0].IsString ? Sequences.ItemsOf(vim, args[0]) : throw Arguments.Required(1225, "String, List or Dictionary", 0);
        vim.Budget.ReserveItems(items.Count * 8L);
        var pairs = new VimList(items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            pairs.Add(VimList.Wrap([i, items[i]]));
        }

        return pairs;
    }

    [Builtin("index")]
    public static Value Index(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var items = args[0].IsList || args[0].IsBlob ? Sequences.ItemsOf(vim, args[0]) : throw new VimError(897, "List or Blob required");
        var start = args[0].IsList && args[0].IsNull ? -1 : StartIndex(args[0], items, args.NumberOr(2, vim, 0));
        var ignoreCase = args[0].IsList && args.Flag(3, vim);
        vim.Budget.Step(items.Count / 16);
        for (var i = start; i >= 0 && i < items.Count; i++)
        {
            if (Equality.AreEqual(items[i], args[1], ignoreCase))
            {
                return i;
            }
        }

        return -1;
    }

    [Builtin("indexof")]
    public static Value IndexOf(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var items = args[0].IsList || args[0].IsBlob ? Sequences.ItemsOf(vim, args[0]) : throw Arguments.Required(1226, "List or Blob", 0);
        if (!args[1].IsString && !args[1].IsFunc)
        {
            throw Arguments.Required(1256, "String or function", 1);
        }

        var options = args.StrictDict(2);
        if (!Coercion.IsTruthy(args[1]))
        {
            return -1;
        }

        var start = StartIndex(args[0], items, vim.ToNumber(options["startidx"]));
        using var test = vim.PrepareCallback(args[1]);
        for (var i = start; i >= 0 && i < items.Count; i++)
        {
            if (vim.ToBool(test.InvokeForItem(i, items[i])))
            {
                return i;
            }
        }

        return -1;
    }

    [Builtin("count")]
    public static Value Count(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var ignoreCase = args.Flag(2, vim);
        if (args[0].IsString)
        {
            return CountText(args[0].AsString, vim.ToText(args[1]), ignoreCase);
        }

        var items = args[0].Reference switch
        {
            VimList list => list,
            VimDict => args.Length > 3 ? throw Arguments.Invalid() : Values(vim, args).AsList,
            _ => throw new VimError(706, "Argument of count() must be a List, String or Dictionary"),
        };
        var index = args.NumberOr(3, vim, 0);
        var start = items.Count == 0 ? 0 : items.Resolve(index) is >= 0 and var position ? position : throw Arguments.ListIndexOutOfRange(index);
        vim.Budget.Step(items.Count / 16);
        var count = 0;
        foreach (var item in items.Span[start..])
        {
            count += Equality.AreEqual(item, args[1], ignoreCase) ? 1 : 0;
        }

        return count;
    }

    [Builtin("max")]
    public static Value Max(Interpreter vim, ReadOnlySpan<Value> args) => Extreme(vim, args, largest: true);

    [Builtin("min")]
    public static Value Min(Interpreter vim, ReadOnlySpan<Value> args) => Extreme(vim, args, largest: false);

    private static long Extreme(Interpreter vim, ReadOnlySpan<Value> args, bool largest)
    {
        var items = args[0].IsList ? args[0].AsList.Span
            : args[0].IsDict ? Values(vim, args).AsList.Span
            : throw new VimError(712, $"Argument of {(largest ? "max" : "min")}() must be a List or Dictionary");
        vim.Budget.Step(items.Length / 16);
        var best = items.IsEmpty ? 0 : largest ? long.MinValue : long.MaxValue;
        foreach (var item in items)
        {
            best = largest ? Math.Max(best, vim.ToNumber(item)) : Math.Min(best, vim.ToNumber(item));
        }

        return best;
    }

    /// <summary>Before the start of a blob is its first byte; before the start of a list is nothing.</summary>
    private static int StartIndex(Value container, VimList items, long index) =>
        items.Resolve(container.IsBlob ? Math.Max(index, -items.Count) : index);

    private static int CountText(string text, string needle, bool ignoreCase)
    {
        if (needle.Length == 0 || !ignoreCase)
        {
            return needle.Length == 0 ? 0 : text.AsSpan().Count(needle);
        }

        var count = 0;
        for (var i = 0; i < text.Length;)
        {
            var found = Unicode.CompareIgnoringCase(text.AsSpan(i, Math.Min(needle.Length, text.Length - i)), needle) == 0;
            count += found ? 1 : 0;
            i += found ? needle.Length : Utf8.ClusterLength(text, i);
        }

        return count;
    }

    private static VimList ListOf(Interpreter vim, VimDict dict, Func<Variable, Value> select)
    {
        vim.Budget.ReserveItems(dict.Count);
        var list = new VimList(dict.Count);
        foreach (var item in dict)
        {
            list.Add(select(item));
        }

        return list;
    }

    private static Value Describe(Interpreter vim, FuncRef function, string what, Value fallback) => what switch
    {
        "name" => function.Name,
        "func" => new FuncRef(function.Name) { Target = function.Target },
        "dict" => function.Self ?? fallback,
        "args" => new VimList(function.Arguments),
        "arity" => FunctionArity.Of(vim, function).ToDict(),
        _ => throw Arguments.Invalid(what),
    };
}
