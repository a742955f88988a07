namespace Vim9ify.Analysis;

/// <summary>
/// The kinds of a routine's locals, by slot. It never changes, and each version shares all but a few nodes with the one
/// that it came from. So a branch costs as much as the locals that it sets, however many the function has.
/// </summary>
internal readonly struct LocalKinds
{
    private readonly Node? _root;

    private LocalKinds(Node? root) => _root = root;

    public Kinds this[int slot]
    {
        get
        {
            var node = _root;
            for (; slot > 0 && node is not null; slot = (slot - 1) / 2)
            {
                node = slot % 2 == 1 ? node.Odd : node.Even;
            }

            return node?.Kinds ?? Kinds.None;
        }
    }

    public bool IsEmpty => _root is null;

    public LocalKinds With(int slot, Kinds kinds) => this[slot] == kinds ? this : new(With(_root, slot, kinds));

    public LocalKinds Union(LocalKinds other) => new(Union(_root, other._root));

    /// <summary>For each slot, the kinds that <paramref name="other"/> lacks.</summary>
    public LocalKinds Except(LocalKinds other) => new(Except(_root, other._root));

    private static Node With(Node? node, int slot, Kinds kinds) =>
        slot == 0 ? new(kinds, node?.Odd, node?.Even)
        : slot % 2 == 1 ? new(node?.Kinds ?? Kinds.None, With(node?.Odd, (slot - 1) / 2, kinds), node?.Even)
        : new(node?.Kinds ?? Kinds.None, node?.Odd, With(node?.Even, (slot - 1) / 2, kinds));

    private static Node? Union(Node? first, Node? second)
    {
        if (first is null || second is null || first == second)
        {
            return first ?? second;
        }

        var (kinds, odd, even) = (first.Kinds | second.Kinds, Union(first.Odd, second.Odd), Union(first.Even, second.Even));
        return first.Is(kinds, odd, even) ? first : second.Is(kinds, odd, even) ? second : new(kinds, odd, even);
    }

    private static Node? Except(Node? first, Node? second)
    {
        if (first is null || first == second)
        {
            return null;
        }

        var (kinds, odd, even) = (first.Kinds & ~(second?.Kinds ?? Kinds.None), Except(first.Odd, second?.Odd), Except(first.Even, second?.Even));
        return kinds == Kinds.None && odd is null && even is null ? null : new(kinds, odd, even);
    }

    /// <summary>Holds slot 0 of its tree. The odd and the even slots after it each form a tree again.</summary>
    private sealed class Node(Kinds kinds, Node? odd, Node? even)
    {
        public Kinds Kinds => kinds;

        public Node? Odd => odd;

        public Node? Even => even;

        public bool Is(Kinds otherKinds, Node? otherOdd, Node? otherEven) => kinds == otherKinds && odd == otherOdd && even == otherEven;
    }
}
