using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>
/// A dict or a scope. Scripts can see the order of its items, so it hashes, probes and grows by the same numbers as
/// Vim's tables. Its methods check neither locks nor the item type.
/// </summary>
public sealed class VimDict : IEnumerable<Variable>
{
    private const int SmallSize = 16;
    private static readonly Variable Tombstone = new("\uFFFF", 0, default);
    private static readonly Variable?[] NoSlots = new Variable?[1];

    /// <summary>The null dict. It is shared, and must never be changed.</summary>
    public static readonly VimDict Null = new() { IsNull = true, Lock = Locks.Fixed };

    private Variable?[] slots = NoSlots;

    /// <summary>A saved copy of the slots that they still equal, so that restoring it has nothing to do.</summary>
    private Variable?[]? equalCopy;
    private int filled;
    private int resizeHolds;

    public int Count { get; private set; }

    public bool IsNull { get; private init; }

    public Locks Lock { get; set; }

    /// <summary>The dict type that a Vim9 declaration gave it, or null if any item is allowed.</summary>
    public VimType? Type { get; set; }

    /// <summary>The letter of the scope that this dict is, such as 'g', or NUL for an ordinary dict.</summary>
    public char Scope { get; init; }

    /// <summary>For a probe: the dict of its own that this one is a copy of.</summary>
    public VimDict? Origin { get; init; }

    /// <summary>Gets an item's value, or 0 if there is none; sets or adds an item.</summary>
    public Value this[string key]
    {
        get => Find(key)?.Value ?? default;
        set => Set(key, HashOf(key), value);
    }

    public static ulong HashOf(ReadOnlySpan<char> key)
    {
        ulong hash = 0;
        foreach (char c in key)
        {
            hash = (hash * 101) + c;
        }

        return hash;
    }

    public bool ContainsKey(string key) => Find(key) is not null;

    public bool TryGetValue(string key, out Value value)
    {
        Variable? item = Find(key);
        value = item?.Value ?? default;
        return item is not null;
    }

    public Variable? Find(string key) => Find(key, HashOf(key));

    public Variable? Find(string key, ulong hash)
    {
        Variable?[] table = slots;
        uint mask = (uint)table.Length - 1;
        uint index = (uint)hash & mask;
        for (ulong perturb = hash; ; perturb >>= 5)
        {
            Variable? item = table[index & mask];
            if (item is null || (item.Hash == hash && item.Key == key))
            {
                return item;
            }

            index = (index * 5) + (uint)perturb + 1;
        }
    }

    public Variable Set(string key, ulong hash, Value value)
    {
        if (Find(key, hash) is not { } item)
        {
            return Add(new Variable(key, hash, value));
        }

        item.Value = value;
        return item;
    }

    /// <summary>Adds an item whose key is not in the dict.</summary>
    public Variable Add(Variable item)
    {
        if (slots == NoSlots)
        {
            slots = IsNull ? throw new VimError(1133, "Cannot extend a null dict") : new Variable?[SmallSize];
        }

        ref Variable? slot = ref FreeSlot(slots, item.Hash);
        filled += slot is null ? 1 : 0;
        slot = item;
        equalCopy = null;
        Count++;
        Resize();
        return item;
    }

    public bool Remove(string key) => Remove(key, out _);

    public bool Remove(string key, [NotNullWhen(true)] out Variable? item)
    {
        item = Find(key);
        if (item is null)
        {
            return false;
        }

        uint mask = (uint)slots.Length - 1;
        uint index = (uint)item.Hash & mask;
        for (ulong perturb = item.Hash; slots[index & mask] != item; perturb >>= 5)
        {
            index = (index * 5) + (uint)perturb + 1;
        }

        slots[index & mask] = Tombstone;
        equalCopy = null;
        item.Flags |= VariableFlags.Removed;
        Count--;
        Resize();
        return true;
    }

    public void Clear()
    {
        foreach (Variable item in this)
        {
            item.Flags |= VariableFlags.Removed;
        }

        slots = NoSlots;
        equalCopy = null;
        filled = 0;
        Count = 0;
    }

    /// <summary>Keeps the items in their places until <see cref="AllowResize"/>, as Vim does during filter() and map().</summary>
    public void HoldResize() => resizeHolds += IsNull ? 0 : 1;

    public void AllowResize()
    {
        if (!IsNull)
        {
            resizeHolds--;
            Resize();
        }
    }

    public Enumerator GetEnumerator() => new(slots);

    IEnumerator<Variable> IEnumerable<Variable>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Gives an action that puts back which items there are.</summary>
    internal Action Save()
    {
        (Variable?[] saved, int savedFilled, int count, Locks locks, VimType? type) = ([.. slots], filled, Count, Lock, Type);
        return () =>
        {
            if (equalCopy != saved)
            {
                slots = saved.Length == 1 ? NoSlots : slots.Length == saved.Length ? slots : new Variable?[saved.Length];
                saved.CopyTo(slots, 0);
                equalCopy = saved;
            }

            (filled, Count, Lock, Type, resizeHolds) = (savedFilled, count, locks, type, 0);
        };
    }

    private static ref Variable? FreeSlot(Variable?[] table, ulong hash)
    {
        uint mask = (uint)table.Length - 1;
        uint index = (uint)hash & mask;
        for (ulong perturb = hash; table[index & mask] is { } item && item != Tombstone; perturb >>= 5)
        {
            index = (index * 5) + (uint)perturb + 1;
        }

        return ref table[index & mask];
    }

    private void Resize()
    {
        int size = slots.Length;
        if (size <= SmallSize && filled < SmallSize - 1)
        {
            return;
        }

        bool roomy = filled * 3L < size * 2L;
        if ((resizeHolds > 0 && filled < size - 1) || (roomy && Count > size / 5))
        {
            return;
        }

        int newSize = SmallSize;
        while (newSize < Count * (Count > 1000 ? 2 : 4))
        {
            newSize *= 2;
        }

        if (newSize == size && roomy)
        {
            return;
        }

        var table = new Variable?[newSize];
        foreach (Variable item in this)
        {
            FreeSlot(table, item.Hash) = item;
        }

        slots = table;
        equalCopy = null;
        filled = Count;
    }

    /// <summary>Walks the items in Vim's order. The dict may change meanwhile.</summary>
    public struct Enumerator(Variable?[] table) : IEnumerator<Variable>
    {
        private int index = -1;

        public Variable Current { get; private set; } = Tombstone;

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            while (++index < table.Length)
            {
                if (table[index] is { } item && item != Tombstone)
                {
                    Current = item;
                    return true;
                }
            }

            return false;
        }

        public void Reset() => index = -1;

        public readonly void Dispose()
        {
        }
    }
}
