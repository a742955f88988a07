namespace Vim9ify.Evaluator;

[Flags]
public enum Locks : byte
{
    None = 0,

    /// <summary>Locked by <c>:lockvar</c> or <c>:const</c>.</summary>
    Locked = 1,

    /// <summary>Locked by Vim itself, for good.</summary>
    Fixed = 2,
}

public static class Locking
{
    private const int MaxDepth = 100;

    /// <summary>Fails if a lock is set. The name is what the message shows, such as "add() argument".</summary>
    public static void Check(this Locks locks, string? name)
    {
        if (locks != Locks.None)
        {
            throw Refusal(locks, name);
        }
    }

    /// <summary>Locks or unlocks what a value holds, to a depth as <c>:lockvar</c> counts it; negative is no limit.</summary>
    public static void Apply(Value value, int depth, bool locked) => Apply(value, depth, locked, 0);

    public static Locks With(this Locks locks, bool locked) => locked ? locks | Locks.Locked : locks & ~Locks.Locked;

    public static Locks Of(Value value) => value.IsNull ? Locks.None : value.Kind switch
    {
        ValueKind.List => value.AsList.Lock,
        ValueKind.Dict => value.AsDict.Lock,
        ValueKind.Blob => value.AsBlob.Lock,
        _ => Locks.None,
    };

    private static VimError Refusal(Locks locks, string? name) => (locks & Locks.Locked) != 0
        ? new VimError(741, name is null ? "Value is locked" : $"Value is locked: {name}")
        : new VimError(742, name is null ? "Cannot change value" : $"Cannot change value of {name}");

    private static void Apply(Value value, int depth, bool locked, int nesting)
    {
        if (nesting >= MaxDepth)
        {
            throw new VimError(743, "Variable nested too deep for (un)lock");
        }

        if (depth == 0 || value.IsNull)
        {
            return;
        }

        switch (value.Reference)
        {
            case VimBlob blob:
                blob.Lock = blob.Lock.With(locked);
                break;
            case VimList list:
                list.Lock = list.Lock.With(locked);
                for (int i = 0; depth != 1 && i < list.Count; i++)
                {
                    list.SetItemLock(i, list.ItemLock(i).With(locked));
                    Apply(list[i], depth - 1, locked, nesting + 1);
                }

                break;
            case VimDict dict:
                dict.Lock = dict.Lock.With(locked);
                if (depth != 1)
                {
                    foreach (Variable item in dict)
                    {
                        item.Lock = item.Lock.With(locked);
                        Apply(item.Value, depth - 1, locked, nesting + 1);
                    }
                }

                break;
        }
    }
}
