namespace Vim9ify.Evaluator;

/// <summary>Builtins that make a list, string or blob in a new order or length.</summary>
internal static class Sequences
{
    /// <summary>A list itself, or the bytes of a blob or the characters of a string as a new list.</summary>
    public static VimList ItemsOf(Interpreter vim, Value sequence)
    {
        if (sequence.IsList)
        {
            return sequence.AsList;
        }

        var size = sequence.IsBlob ? sequence.AsBlob.Count : sequence.AsString.Length;
        vim.Budget.ReserveItems(size);
        var items = new VimList(size);
        for (var i = 0; i < size;)
        {
            var length = sequence.IsBlob ? 1 : Utf8.ClusterLength(sequence.AsString, i);
            items.Add(sequence.IsBlob ? (Value)sequence.AsBlob.Span[i] : Utf8.Part(sequence.AsString, i, length));
            i += length;
        }

        return items;
    }

    [Builtin("range")]
    public static Value Range(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var first = vim.ToNumber(args[0]);
        var (start, end) = args.Length == 1 ? (0, first - 1) : (first, vim.ToNumber(args[1]));
        var stride = args.NumberOr(2, vim, 1);
        var distance = ((Int128)end - start) * (stride != 0 ? Math.Sign(stride) : throw new VimError(726, "Stride is zero"));
        var count = distance >= 0 ? (distance / Int128.Abs(stride)) + 1 : distance == -1 ? 0 : throw new VimError(727, "Start past end");
        vim.Budget.ReserveItems(long.CreateSaturating(count));
        var numbers = new Value[(int)count];
        for (var i = 0; i < numbers.Length; i++, start += stride)
        {
            numbers[i] = start;
        }

        return VimList.Wrap(numbers);
    }

    [Builtin("repeat")]
    public static Value Repeat(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var times = Math.Max(0, vim.ToNumber(args[1]));
        switch (args[0].Reference)
        {
            case VimList list:
                vim.Budget.ReserveItems(Product(list.Count, times));
                return VimList.Wrap(Fill(new Value[list.Count * times], list.Span));
            case VimBlob blob:
                vim.Budget.Reserve(Product(blob.Count, times));
                return new VimBlob(Fill(new byte[blob.Count * times], blob.Span));
            default:
                var text = vim.ToText(args[0]);
                vim.Budget.Reserve(2 * Product(text.Length, times));
                return text.Length == 0 || times == 0 ? Value.NullString
                    : text.Length == 1 ? new string(text[0], (int)times)
                    : new string(Fill(new char[text.Length * times], text.AsSpan()));
        }
    }

    [Builtin("reverse")]
    public static Value Reverse(Interpreter vim, ReadOnlySpan<Value> args)
    {
        switch (args[0].Kind)
        {
            case ValueKind.List:
                var list = args[0].AsList;
                Locking.Of(list).Check("reverse() argument");
                Rearrange(vim, list, [.. Enumerable.Range(0, list.Count).Reverse()]);
                return list;
            case ValueKind.Blob:
                vim.Budget.Reserve(args[0].AsBlob.Count);
                args[0].AsBlob.Span.Reverse();
                return args[0];
            case ValueKind.String:
                return args[0].IsNull ? args[0] : string.Concat(ItemsOf(vim, args[0]).Reverse().Select(item => item.AsString));
            default:
                throw Arguments.Required(1252, "String, List or Blob", 0);
        }
    }

    [Builtin("slice")]
    public static Value Slice(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (args[0].Kind is not (ValueKind.List or ValueKind.Blob or ValueKind.String or ValueKind.Number))
        {
            // Vim gives no message for what cannot be indexed.
            return args[0].IsDict ? args[0] : 0;
        }

        var (start, end) = (vim.ToNumber(args[1]), args.NumberOr(2, vim, long.MaxValue));
        var items = ItemsOf(vim, args[0].IsNumber ? vim.ToText(args[0]) : args[0]);
        var first = start >= 0 ? start : start + items.Count;
        first = first >= 0 ? Math.Min(first, items.Count) : args[0].IsList && !vim.IsVim9 ? items.Count : 0;
        var last = Math.Clamp(end >= 0 ? end : end + items.Count, first, items.Count);
        vim.Budget.ReserveItems(last - first);
        var part = new VimList(items.Span[(int)first..(int)last]);
        return args[0].Kind switch
        {
            ValueKind.List => part,
            ValueKind.Blob => part.Count == 0 ? Value.NullBlob : new VimBlob(args[0].AsBlob.Span[(int)first..(int)last]),
            _ => part.Count == 0 ? Value.NullString : string.Concat(part.Select(item => item.AsString)),
        };
    }

    [Builtin("flatten")]
    public static Value Flatten(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (vim.IsVim9)
        {
            throw new VimError(1158, "Cannot use flatten() in Vim9 script, use flattennew()");
        }

        var flat = FlattenNew(vim, args);
        if (!flat.IsNull)
        {
            var list = args[0].AsList;
            list.Lock.Check("flatten() argument");
            list.Clear();
            list.AddRange(flat.AsList.Span);
        }

        return args[0];
    }

    [Builtin("flattennew")]
    public static Value FlattenNew(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var list = args[0].IsList ? args[0].AsList : throw new VimError(686, "Argument of flatten() must be a List");
        var maxDepth = args.NumberOr(1, vim, 999_999);
        if (maxDepth < 0)
        {
            throw new VimError(900, "maxdepth must be non-negative number");
        }

        var flat = list.IsNull ? list : new VimList(list.Count);
        var pending = new Stack<(VimList List, int Next)>([(list, 0)]);
        while (pending.TryPop(out var place))
        {
            for (var (inner, next) = place; next < inner.Count;)
            {
                vim.Budget.Step();
                var item = inner[next++];
                if (item.IsList && pending.Count < maxDepth)
                {
                    pending.Push((inner, next));
                    (inner, next) = (item.AsList, 0);
                }
                else
                {
                    flat.Add(item);
                }
            }
        }

        return flat;
    }

    /// <summary>Puts a list's items, with their locks, in the order of the given positions.</summary>
    public static void Rearrange(Interpreter vim, VimList list, int[] order)
    {
        vim.Budget.ReserveItems(order.Length);
        var items = list.Span.ToArray();
        var locks = Array.ConvertAll(order, list.ItemLock);
        for (var i = 0; i < order.Length; i++)
        {
            list[i] = items[order[i]];
            list.SetItemLock(i, locks[i]);
        }
    }

    private static long Product(int length, long times) => long.CreateSaturating((Int128)length * times * 2) / 2;

    private static T[] Fill<T>(T[] target, ReadOnlySpan<T> pattern)
    {
        for (var i = 0; i < target.Length; i += pattern.Length)
        {
            pattern.CopyTo(target.AsSpan(i));
        }

        return target;
    }
}
