namespace Vim9ify.Analysis;

/// <summary>The kinds that the locals of one routine have at a point in it.</summary>
internal sealed class Frame(Routine routine, Frame? outer, Kinds[] locals)
{
    public Routine Routine => routine;

    /// <summary>The frame around a lambda that runs before its statement ends.</summary>
    public Frame? Outer => outer;

    public Kinds[] Locals => locals;

    public bool IsUnreachable { get; set; }

    public Frame Copy() => new(routine, outer, [.. locals]) { IsUnreachable = IsUnreachable };

    /// <summary>Adds another path to this one. Either frame may be the result, and neither is to be used again.</summary>
    public Frame Merge(Frame? other)
    {
        if (other is null || other.IsUnreachable || IsUnreachable)
        {
            return IsUnreachable && other is { IsUnreachable: false } ? other : this;
        }

        for (var i = 0; i < locals.Length; i++)
        {
            locals[i] |= other.Locals[i];
        }

        return this;
    }
}
