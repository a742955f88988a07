namespace Vim9ify.Evaluator;

/// <summary>Gives slots to the locals of a def or lambda while it is prepared.</summary>
internal sealed class DefLocals(DefLocals? outer)
{
    private readonly List<(string Name, int Slot)> visible = [];
    private readonly Dictionary<string, (int Outer, int Inner)> captures = [];

    public int SlotCount { get; private set; }

    /// <summary>Marks the start of a block, for <see cref="ForgetSince"/>.</summary>
    public int Mark => visible.Count;

    public (int Outer, int Inner)[] Captures => [.. captures.Values];

    public int Declare(string name)
    {
        visible.Add((name, SlotCount));
        return SlotCount++;
    }

    public void ForgetSince(int mark) => visible.RemoveRange(mark, visible.Count - mark);

    /// <summary>The slot of a local, which for one of an enclosing function is made now; -1 if there is none.</summary>
    public int Find(string name)
    {
        for (int i = visible.Count - 1; i >= 0; i--)
        {
            if (visible[i].Name == name)
            {
                return visible[i].Slot;
            }
        }

        if (captures.TryGetValue(name, out var known))
        {
            return known.Inner;
        }

        return outer?.Find(name) is >= 0 and int slot ? (captures[name] = (slot, SlotCount++)).Item2 : -1;
    }

    public IEnumerable<string> VisibleNames() => visible.Select(local => local.Name).Concat(outer?.VisibleNames() ?? []);
}
