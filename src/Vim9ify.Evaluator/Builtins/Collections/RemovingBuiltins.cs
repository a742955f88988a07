namespace Vim9ify.Evaluator;

/// <summary>remove(), for each kind of container.</summary>
internal static class RemovingBuiltins
{
    private const string Argument = "remove() argument";

    [Builtin("remove")]
    public static Value Remove(Interpreter vim, ReadOnlySpan<Value> args) => args[0].Reference switch
    {
        VimList list => list.IsNull ? 0 : FromList(vim, list, args),
        VimDict when args.Length > 2 => throw new VimError(118, "Too many arguments for function: remove()"),
        VimDict dict => dict.IsNull ? 0 : FromDict(vim, dict, args[1]),
        VimBlob blob => FromBlob(vim, blob, args),
        _ => throw new VimError(896, "Argument of remove() must be a List, Dictionary or Blob"),
    };

    private static Value FromList(Interpreter vim, VimList list, ReadOnlySpan<Value> args)
    {
        list.Lock.Check(Argument);
        var first = Position(list, vim.ToNumber(args[1]));
        vim.Budget.Step((list.Count - first) / 1024);
        if (args.Length == 2)
        {
            var item = list[first];
            list.RemoveAt(first);
            return item;
        }

        var last = Position(list, vim.ToNumber(args[2]));
        var removed = last >= first ? new VimList(list.Span[first..(last + 1)]) : throw new VimError(16, "Invalid range");
        list.RemoveRange(first, removed.Count);
        return removed;
    }

    private static int Position(VimList list, long index) =>
        list.Resolve(index) is >= 0 and var position ? position : throw Arguments.ListIndexOutOfRange(index);

    private static Value FromDict(Interpreter vim, VimDict dict, Value keyValue)
    {
        dict.Lock.Check(Argument);
        var key = vim.ToText(keyValue);
        var item = dict.Find(key) ?? throw new VimError(716, $"Key not present in Dictionary: \"{key}\"");
        var value = item.Value;
        item.CheckRemovable(Argument);
        dict.Remove(key);
        return value;
    }

    private static Value FromBlob(Interpreter vim, VimBlob blob, ReadOnlySpan<Value> args)
    {
        Locking.Of(blob).Check(Argument);
        var first = BlobPosition(blob, vim.ToNumber(args[1]), 0);
        var last = args.Length == 2 ? first : BlobPosition(blob, vim.ToNumber(args[2]), first);
        Value removed = args.Length == 2 ? (Value)blob.Span[first] : new VimBlob(blob.Span[first..(last + 1)]);
        blob.Bytes.RemoveRange(first, last - first + 1);
        return removed;
    }

    private static int BlobPosition(VimBlob blob, long index, int least)
    {
        index += index < 0 ? blob.Count : 0;
        return index >= least && index < blob.Count ? (int)index : throw new VimError(979, $"Blob index out of range: {index}");
    }
}
