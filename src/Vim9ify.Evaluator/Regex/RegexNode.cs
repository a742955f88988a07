namespace Vim9ify.Evaluator;

/// <summary>A part of a parsed pattern.</summary>
internal abstract record RegexNode
{
    /// <summary>The upper bound of a multi that has none.</summary>
    public const int Unbounded = int.MaxValue;

    /// <summary>One character, without any composing characters after it.</summary>
    public sealed record Literal(int Code) : RegexNode;

    /// <summary>A character with at least these composing characters; <paramref name="Base"/> is -1 for any character.</summary>
    public sealed record Cluster(int Base, int[] Marks) : RegexNode;

    /// <summary>One character of a set.</summary>
    public sealed record Set(CharSet Members) : RegexNode;

    /// <summary>Parts that match one after the other.</summary>
    public sealed record Sequence(List<RegexNode> Items) : RegexNode;

    /// <summary>Branches, of which the first that leads to a match wins.</summary>
    public sealed record Choice(List<RegexNode> Branches) : RegexNode;

    /// <summary><c>\%[]</c>: as many of the items as match, in order.</summary>
    public sealed record OptionalSequence(List<RegexNode> Items) : RegexNode;

    /// <summary><c>\( \)</c>, or with number 0 a <c>\%( \)</c> that can be empty.</summary>
    public sealed record Group(int Number, RegexNode Body) : RegexNode;

    /// <summary>An atom with a multi.</summary>
    public sealed record Repeat(RegexNode Body, int Min, int Max, bool Greedy) : RegexNode;

    /// <summary>An atom with <c>\@</c>. A look-behind goes back at most <paramref name="Limit"/> bytes, if that is not 0.</summary>
    public sealed record Look(LookKind Kind, RegexNode Body, int Limit) : RegexNode;

    /// <summary>An atom that is a single instruction: an anchor, a back-reference, <c>\zs</c>, a position.</summary>
    public sealed record Simple(RegexOp Op, int A = 0, int B = 0) : RegexNode;
}

/// <summary>The multis that start with <c>\@</c>.</summary>
internal enum LookKind
{
    Ahead,
    NotAhead,
    Behind,
    NotBehind,
    Atomic,
}
