using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Finding and replacing the items of a list or blob that an assignment names. A null last index means the end.</summary>
internal static class ItemRanges
{
    /// <summary>The position of the first item. An index before the start means the first, and Vim9 may add one at the end.</summary>
    public static int First(VimList list, long index, bool mayAppend)
    {
        if (mayAppend && (index == list.Count || (index < 0 && list.Count == 0)) && list.Lock == Locks.None)
        {
            list.Add(0);
        }

        int position = index < -list.Count ? list.Resolve(0) : list.Resolve(index);
        return position >= 0 ? position : throw Indexing.OutOfRange(index);
    }

    public static long? Last(VimList list, int first, long? index)
    {
        if (index is not { } last)
        {
            return null;
        }

        last = last >= 0 ? last : last >= -list.Count ? last + list.Count : throw Indexing.OutOfRange(last);
        return last >= first ? last : throw Indexing.OutOfRange(last);
    }

    public static void Assign(Interpreter vim, VimList list, int first, long? last, VimList source, AssignOperator op, string name)
    {
        long room = last is null ? long.MaxValue : last.Value - first + 1;
        Value[] values = source.Span.ToArray();
        int count = (int)Math.Min(values.Length, room);
        for (int i = first; i < Math.Min(list.Count, first + count); i++)
        {
            list.ItemLock(i).Check(name);
        }

        for (int i = 0; i < count; i++)
        {
            if (first + i == list.Count)
            {
                list.Add(0);
            }

            if (vim.IsVim9 && op == AssignOperator.Assign)
            {
                vim.CheckItemType(list, values[i]);
            }

            list[first + i] = op == AssignOperator.Assign ? values[i] : CompoundAssignment.Apply(vim, op, list[first + i], values[i], vim.Mode);
        }

        if (values.Length > room)
        {
            throw new VimError(710, "List value has more items than targets");
        }

        if (last is null ? first + Math.Max(count, 1) < list.Count : Math.Max(count, 1) < room)
        {
            throw new VimError(711, "List value does not have enough items");
        }
    }

    public static void CheckBounds(VimBlob blob, long first, long? last)
    {
        if (first < 0 || first > blob.Count)
        {
            throw Indexing.BlobOutOfRange(first);
        }

        if (last >= blob.Count || last < first)
        {
            throw Indexing.BlobOutOfRange(last.Value);
        }
    }

    /// <summary>Sets a range of bytes, or with a null last index one byte, which may be just after the end.</summary>
    public static void Assign(Interpreter vim, VimBlob blob, int first, long? last, Value value)
    {
        if (last is not null && value.IsBlob)
        {
            Span<byte> bytes = value.AsBlob.Span;
            bytes.CopyTo(bytes.Length == last - first + 1 ? blob.Span[first..] : throw new VimError(972, "Blob value does not have the right number of bytes"));
        }
        else if (first == blob.Count)
        {
            blob.Bytes.Add((byte)vim.ToNumber(value));
        }
        else
        {
            blob.Bytes[first] = (byte)vim.ToNumber(value);
        }
    }
}
