namespace Vim9ify.Evaluator;

/// <summary>sort() and uniq().</summary>
internal static class SortingBuiltins
{
    [Builtin("sort")]
    public static Value Sort(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var list = Subject(args[0], "sort()", "sort() argument");
        if (list.Count < 2)
        {
            return list;
        }

        var items = list.Span.ToArray();
        var compare = OrderOf(vim, args, items, out var callsFunction);
        vim.Budget.Step((long)items.Length * int.Log2(items.Length) / 8);
        if (callsFunction)
        {
            // Vim tries the function once before it sorts, which a function with side effects can tell.
            compare(0, 1);
        }

        var order = new int[items.Length];
        for (var i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        MergeSort(order, new int[order.Length], compare);
        Sequences.Rearrange(vim, list.Count == items.Length ? list : throw vim.NotModelled("changing a list while it is sorted"), order);
        return list;
    }

    [Builtin("uniq")]
    public static Value Uniq(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var list = Subject(args[0], "uniq()", "uniq() argument");
        if (list.Count < 2)
        {
            return list;
        }

        var items = list.Span.ToArray();
        var compare = OrderOf(vim, args, items, out _);
        var kept = Enumerable.Range(0, items.Length).Where(i => i == 0 || compare(i - 1, i) != 0).ToArray();
        Sequences.Rearrange(vim, list.Count == items.Length ? list : throw vim.NotModelled("changing a list during uniq()"), kept);
        list.RemoveRange(kept.Length, items.Length - kept.Length);
        return list;
    }

    private static VimList Subject(Value value, string name, string argument)
    {
        Locking.Of(value.IsList ? value : throw new VimError(686, $"Argument of {name} must be a List")).Check(argument);
        return value.AsList;
    }

    /// <summary>The order that the arguments ask for, as a comparison of two positions in <paramref name="items"/>.</summary>
    private static Comparison<int> OrderOf(Interpreter vim, ReadOnlySpan<Value> args, Value[] items, out bool callsFunction)
    {
        var how = args.Length < 2 ? ""
            : args[1].IsFunc ? (args[1].IsNull ? "" : null)
            : !args[1].IsNumber ? vim.ToText(args[1])
            : args[1].AsNumber switch { 0 => "", 1 => "i", _ => throw Arguments.Invalid() };
        var self = args.StrictDict(2) is { IsNull: false } dict ? dict : null;
        callsFunction = false;
        switch (how)
        {
            case "" or "i" or "l":
                // The locale is C.UTF-8, which collates by code point, as bytes do.
                var texts = Array.ConvertAll(items, item => item.IsString ? item.AsString : ValueText.Literal(vim, item));
                texts = how == "i" ? Array.ConvertAll(texts, LowerAscii) : texts;
                return (a, b) => items[a].IsString == items[b].IsString
                    ? string.CompareOrdinal(texts[a], texts[b])
                    : string.CompareOrdinal(items[a].IsString ? "'" : texts[a], items[b].IsString ? "'" : texts[b]);
            case "N":
                return (a, b) => Coercion.ToNumber(items[a], vim9: false).CompareTo(Coercion.ToNumber(items[b], vim9: false));
            case "f":
                return (a, b) => Compare(Coercion.ToFloat(items[a]), Coercion.ToFloat(items[b]));
            case "n":
                var keys = Array.ConvertAll(items, NumericKey);
                return (a, b) => Compare(keys[a], keys[b]);
            default:
                callsFunction = true;
                var callee = how is null ? args[1] : how;
                return (a, b) => Math.Sign((int)vim.ToNumber(vim.Call(callee, [items[a], items[b]], self)));
        }
    }

    private static int Compare(double a, double b) => a == b ? 0 : a > b ? 1 : -1;

    /// <summary>Vim reads the number back from the printed item, so a float counts with its printed digits only.</summary>
    private static double NumericKey(Value item) => item.Kind switch
    {
        ValueKind.Number => item.AsNumber,
        ValueKind.Float => FloatText.Parse(ValueText.Float(item.AsFloat), out _),
        _ => 0,
    };

    private static string LowerAscii(string text) =>
        string.Create(text.Length, text, static (lower, source) =>
        {
            for (var i = 0; i < lower.Length; i++)
            {
                lower[i] = char.IsAsciiLetterUpper(source[i]) ? (char)(source[i] + 32) : source[i];
            }
        });

    /// <summary>Compares the same pairs as the C library's qsort(), so that an inconsistent order gives Vim's result.</summary>
    private static void MergeSort(Span<int> order, Span<int> scratch, Comparison<int> compare)
    {
        if (order.Length < 2)
        {
            return;
        }

        var middle = order.Length / 2;
        MergeSort(order[..middle], scratch, compare);
        MergeSort(order[middle..], scratch, compare);
        var (left, right, count) = (0, middle, 0);
        while (left < middle && right < order.Length)
        {
            scratch[count++] = compare(order[left], order[right]) <= 0 ? order[left++] : order[right++];
        }

        order[left..middle].CopyTo(scratch[count..]);
        scratch[..right].CopyTo(order);
    }
}
