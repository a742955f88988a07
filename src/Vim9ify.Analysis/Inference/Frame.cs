namespace Vim9ify.Analysis;

/// <summary>The kinds that the locals of one routine have at a point in it.</summary>
internal sealed class Frame(Routine routine, Frame? outer = null)
{
    public Routine Routine => routine;

    /// <summary>The frame around a lambda that runs before its statement ends.</summary>
    public Frame? Outer => outer;

    public LocalKinds Locals { get; set; }

    public bool IsUnreachable { get; set; }

    public Kinds this[Variable local]
    {
        get => Locals[local.Slot];
        set => Locals = Locals.With(local.Slot, value);
    }

    public Frame Copy() => new(routine, outer) { Locals = Locals, IsUnreachable = IsUnreachable };

    /// <summary>Adds another path to this one. Either frame may be the result, and neither is to be used again.</summary>
    public Frame Merge(Frame? other)
    {
        if (other is null || other.IsUnreachable || IsUnreachable)
        {
            return IsUnreachable && other is { IsUnreachable: false } ? other : this;
        }

        Locals = Locals.Union(other.Locals);
        return this;
    }
}
