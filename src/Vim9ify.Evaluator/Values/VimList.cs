using System.Collections;
using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>A list. Its methods check neither locks nor the item type: callers do, with Vim's wording for the place.</summary>
public sealed class VimList : IEnumerable<Value>
{
    /// <summary>The null list. It is shared, and must never be changed.</summary>
    public static readonly VimList Null = new() { IsNull = true, Lock = Locks.Fixed };

    private Value[] items;
    private List<Locks>? itemLocks;
    private ListCursor? cursors;

    public VimList() => items = [];

    public VimList(int capacity) => items = capacity == 0 ? [] : new Value[capacity];

    public VimList(ReadOnlySpan<Value> values)
    {
        items = values.ToArray();
        Count = items.Length;
    }

    public int Count { get; private set; }

    public bool IsNull { get; private init; }

    public Locks Lock { get; set; }

    /// <summary>The list type that a Vim9 declaration gave it, or null if any item is allowed.</summary>
    public VimType? Type { get; set; }

    /// <summary>The items. The span is void once the list changes its length.</summary>
    public Span<Value> Span => items.AsSpan(0, Count);

    public Value this[int index]
    {
        get => Span[index];
        set => Span[index] = value;
    }

    /// <summary>Makes a list that takes over the array.</summary>
    public static VimList Wrap(Value[] values) => new() { items = values, Count = values.Length };

    public static VimList FromStrings(IEnumerable<string> texts)
    {
        var list = new VimList();
        foreach (string text in texts)
        {
            list.Add(text);
        }

        return list;
    }

    /// <summary>The position for an index that may count from the end, or -1 if there is no such item.</summary>
    public int Resolve(long index)
    {
        long position = index < 0 ? index + Count : index;
        return position >= 0 && position < Count ? (int)position : -1;
    }

    public void Add(Value value)
    {
        if (Count == items.Length)
        {
            Grow(Count + 1);
        }

        items[Count++] = value;
        itemLocks?.Add(Locks.None);
    }

    public void AddRange(ReadOnlySpan<Value> values) => InsertRange(Count, values);

    public void Insert(int index, Value value) => InsertRange(index, [value]);

    public void InsertRange(int index, ReadOnlySpan<Value> values)
    {
        if (values.IsEmpty)
        {
            return;
        }

        if (values.Overlaps(items))
        {
            values = values.ToArray();
        }

        if (Count + values.Length > items.Length)
        {
            Grow(Count + values.Length);
        }

        Array.Copy(items, index, items, index + values.Length, Count - index);
        values.CopyTo(items.AsSpan(index));
        Count += values.Length;
        itemLocks?.InsertRange(index, new Locks[values.Length]);
        for (ListCursor? cursor = cursors; cursor is not null; cursor = cursor.Outer)
        {
            if (cursor.Next >= index)
            {
                cursor.Next += values.Length;
            }
        }
    }

    public void RemoveAt(int index) => RemoveRange(index, 1);

    public void RemoveRange(int index, int count)
    {
        if (count == 0)
        {
            return;
        }

        Array.Copy(items, index + count, items, index, Count - index - count);
        Count -= count;
        Array.Clear(items, Count, count);
        itemLocks?.RemoveRange(index, count);
        for (ListCursor? cursor = cursors; cursor is not null; cursor = cursor.Outer)
        {
            if (cursor.Next >= index)
            {
                int next = Math.Max(index, cursor.Next - count);
                cursor.Next = next < Count ? next : ListCursor.Done;
            }
        }
    }

    public void Clear() => RemoveRange(0, Count);

    public Locks ItemLock(int index) => itemLocks is null ? Locks.None : itemLocks[index];

    public void SetItemLock(int index, Locks locks)
    {
        if (itemLocks is not null || locks != Locks.None)
        {
            itemLocks ??= [.. new Locks[Count]];
            itemLocks[index] = locks;
        }
    }

    public IEnumerator<Value> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
        {
            yield return items[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Starts a walk that follows the next item when others are added or removed, as a legacy loop does.</summary>
    internal ListCursor StartWalk()
    {
        var cursor = new ListCursor { Next = Count > 0 ? 0 : ListCursor.Done, Outer = cursors };
        if (!IsNull)
        {
            cursors = cursor;
        }

        return cursor;
    }

    internal void EndWalk(ListCursor cursor)
    {
        if (!IsNull)
        {
            cursors = cursor.Outer;
        }
    }

    /// <summary>Gives an action that puts back the present items.</summary>
    internal Action Save()
    {
        (Value[] saved, Locks[]? savedLocks, Locks locks, VimType? type) = (Span.ToArray(), itemLocks?.ToArray(), Lock, Type);
        return () =>
        {
            items = items.Length == saved.Length ? items : new Value[saved.Length];
            for (int i = 0; i < saved.Length; i++)
            {
                if (!items[i].IsIdenticalTo(saved[i]))
                {
                    items[i] = saved[i];
                }
            }

            (Count, itemLocks, Lock, Type, cursors) = (saved.Length, savedLocks is null ? null : [.. savedLocks], locks, type, null);
        };
    }

    private void Grow(int needed)
    {
        if (IsNull)
        {
            throw new VimError(1130, "Cannot add to null list");
        }

        Array.Resize(ref items, Math.Max(needed, Math.Max(4, items.Length * 2)));
    }
}

internal sealed class ListCursor
{
    public const int Done = -1;

    public int Next { get; set; }

    public ListCursor? Outer { get; init; }
}
