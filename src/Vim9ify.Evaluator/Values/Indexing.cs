namespace Vim9ify.Evaluator;

/// <summary>Reading an item or a slice.</summary>
public static class Indexing
{
    private static readonly string[] Bytes = [.. Enumerable.Range(0, 256).Select(code => ((char)code).ToString())];

    public static void CheckIndexable(Value target, bool vim9)
    {
        switch (target.Kind)
        {
            case ValueKind.String or ValueKind.List or ValueKind.Dict or ValueKind.Blob:
            case ValueKind.Number when !vim9:
                return;
            case ValueKind.Number:
                throw new VimError(1062, "Cannot index a Number");
            case ValueKind.Func:
                throw new VimError(695, "Cannot index a Funcref");
            case ValueKind.Float:
                throw new VimError(806, "Using a Float as a String");
            default:
                Coercion.CheckIsValue(target);
                throw new VimError(909, "Cannot index a special variable");
        }
    }

    /// <summary>An item of anything but a dict.</summary>
    public static Value Item(Value target, long index, bool vim9)
    {
        switch (target.Reference)
        {
            case VimList list:
                int position = list.Resolve(index);
                return position >= 0 ? list[position] : throw OutOfRange(index);
            case VimBlob blob:
                index += index < 0 ? blob.Count : 0;
                return index >= 0 && index < blob.Count ? (long)blob.Bytes[(int)index] : throw BlobOutOfRange(index);
        }

        string text = Coercion.ToText(target, vim9);
        if (!vim9)
        {
            return index >= 0 && index < text.Length ? Bytes[(byte)text[(int)index]] : Value.NullString;
        }

        int start = Characters.OffsetOf(text, index);
        return start >= 0 && start < text.Length ? text.Substring(start, Characters.LengthAt(text, start)) : Value.NullString;
    }

    /// <summary>The items from one index to another, both included, of anything but a dict.</summary>
    public static Value Slice(Interpreter vim, Value target, long first, long last, bool vim9)
    {
        switch (target.Reference)
        {
            case VimList list:
                Range items = !vim9 && first < -list.Count ? default : Bounds(list.Count, first, last);
                vim.Budget.ReserveItems(items.End.Value - items.Start.Value);
                return new VimList(list.Span[items]);
            case VimBlob blob:
                Span<byte> bytes = blob.Span[Bounds(blob.Count, first, last)];
                vim.Budget.Reserve(bytes.Length);
                return bytes.IsEmpty ? VimBlob.Null : new VimBlob(bytes);
        }

        string text = Coercion.ToText(target, vim9);
        Range range = vim9 ? CharacterBounds(text, first, last) : Bounds(text.Length, first, last);
        vim.Budget.Reserve(range.End.Value - range.Start.Value);
        return range.Start.Equals(range.End) ? Value.NullString : text[range];
    }

    public static VimError OutOfRange(long index) => new(684, $"List index out of range: {index}");

    public static VimError BlobOutOfRange(long index) => new(979, $"Blob index out of range: {index}");

    public static VimError MissingKey(string key, VimDict? dict = null) =>
        new(716, $"Key not present in Dictionary: \"{key}\"") { Lookup = dict is null ? null : (dict, key) };

    private static Range Bounds(int length, long first, long last)
    {
        first = first < 0 ? Math.Max(0, first + length) : first;
        last = last < 0 ? last + length : Math.Min(last, length - 1);
        return first > last ? default : (int)first..((int)last + 1);
    }

    private static Range CharacterBounds(string text, long first, long last)
    {
        int start = Math.Max(0, Characters.OffsetOf(text, first));
        int end = last is -1 or long.MaxValue ? text.Length : Characters.OffsetOf(text, last);
        end += end >= 0 && end < text.Length ? Characters.LengthAt(text, end) : 0;
        return end <= start ? default : start..end;
    }
}
