namespace Vim9ify.Analysis;

/// <summary>Moves values between cells and shapes, and notes whether that taught anything new.</summary>
internal sealed class Heap
{
    private readonly Stack<(Shape, Shape)> _pending = new();

    public bool Changed { get; set; }

    /// <summary>Set once all else is known: an item that nothing stores must come from outside.</summary>
    public Kinds Unstored { get; set; }

    public void Join(Cell cell, Inferred value)
    {
        Absorb(cell, value);
        while (_pending.TryPop(out var pair))
        {
            Merge(pair.Item1.Root, pair.Item2.Root);
        }
    }

    public Inferred Union(Inferred first, Inferred second)
    {
        if (first.Shape is not null && second.Shape is not null)
        {
            Join(new Cell { Kinds = second.Kinds, Shape = first.Shape }, second);
        }

        return new(first.Kinds | second.Kinds, first.Shape ?? second.Shape);
    }

    /// <summary>Reads a cell. A foreign value gets a shape, so that what is stored in it and how it is used are remembered.</summary>
    public Inferred Read(Cell cell)
    {
        if (cell.Kinds.May(Kinds.Foreign))
        {
            Expose(cell.Shape ??= new Shape(), cell.Kinds & Kinds.Foreign);
        }

        return cell.Value;
    }

    public Inferred Item(Inferred container, string? key)
    {
        if (container.Shape?.Root is not { } shape)
        {
            return container.Kinds & Kinds.Foreign;
        }

        var foreign = shape.Foreign | (container.Kinds & Kinds.Foreign);
        if (key is null || (shape.Traits.HasFlag(ShapeTraits.Shuffled) && char.IsAsciiDigit(key.FirstOrDefault())))
        {
            Join(shape.Rest, foreign);
            var all = Read(shape.Rest);
            foreach (var cell in shape.Fields?.Values.ToArray() ?? [])
            {
                all = Union(all, cell.Value);
            }

            return all;
        }

        var field = Field(shape, key);
        Join(field, (field.Kinds | shape.Rest.Kinds) == Kinds.None ? foreign | Unstored : foreign);
        return Union(Read(field), shape.Rest.Value);
    }

    public void Store(Inferred container, string? key, Inferred value, ShapeTraits traits = ShapeTraits.Mutated)
    {
        if (container.Shape?.Root is not { } shape)
        {
            Expose(value.Shape, Kinds.Outside);
            return;
        }

        Mark(shape, traits);
        Expose(value.Shape, shape.Foreign & Kinds.Outside);
        Join(key is null ? shape.Rest : Field(shape, key), value);
    }

    /// <summary>Copies the items of one container into another, keeping their keys.</summary>
    public void CopyItems(Inferred from, Inferred to, ShapeTraits traits)
    {
        Expose(to.Shape, from.Kinds & Kinds.Foreign);
        if (from.Shape?.Root is not { } source || source == to.Shape?.Root)
        {
            return;
        }

        Expose(to.Shape, source.Foreign);
        Store(to, null, source.Rest.Value, traits | (source.Traits & ShapeTraits.Shuffled));
        foreach (var (key, cell) in source.Fields?.ToArray() ?? [])
        {
            Store(to, key, cell.Value, traits);
        }
    }

    public void Expose(Shape? shape, Kinds foreign)
    {
        if (shape?.Root is not { } root || (root.Foreign | foreign) == root.Foreign)
        {
            return;
        }

        root.Foreign |= foreign;
        Changed = true;
        foreach (var cell in root.Cells)
        {
            Expose(cell.Shape, foreign & Kinds.Outside);
        }
    }

    public void Mark(Shape? shape, ShapeTraits traits)
    {
        if (shape?.Root is { } root && (root.Traits | traits) != root.Traits)
        {
            root.Traits |= traits;
            Changed |= traits.HasFlag(ShapeTraits.Shuffled);
        }
    }

    public void Hint(Inferred value, Kinds kinds)
    {
        if (value.Kinds.May(Kinds.Foreign) && value.Shape?.Root is { } root && (root.Hint | kinds) != root.Hint)
        {
            root.Hint |= kinds;
            Changed = true;
        }
    }

    public void AddFunction(Shape shape, Routine routine, int bound)
    {
        var functions = shape.Root.Functions ??= [];
        if (bound <= MostBoundArguments && !functions.Contains((routine, bound)))
        {
            functions.Add((routine, bound));
            Changed = true;
        }
    }

    /// <summary>Vim passes no more, and a partial of a partial in a loop must not count up for ever.</summary>
    private const int MostBoundArguments = 20;

    private static Cell Field(Shape shape, string key)
    {
        shape.Fields ??= [];
        if (!shape.Fields.TryGetValue(key, out var cell))
        {
            shape.Fields[key] = cell = new Cell();
        }

        return cell;
    }

    private void Absorb(Cell cell, Inferred value)
    {
        if ((cell.Kinds | value.Kinds) != cell.Kinds)
        {
            cell.Kinds |= value.Kinds;
            Changed = true;
        }

        if (value.Shape is null)
        {
            return;
        }

        if (cell.Shape is null)
        {
            cell.Shape = value.Shape;
            Changed = true;
        }
        else if (cell.Shape.Root != value.Shape.Root)
        {
            _pending.Push((cell.Shape, value.Shape));
        }
    }

    private void Merge(Shape kept, Shape gone)
    {
        if (kept == gone)
        {
            return;
        }

        if ((kept.Fields?.Count ?? 0) < (gone.Fields?.Count ?? 0))
        {
            (kept, gone) = (gone, kept);
        }

        Changed = true;
        gone.ForwardTo(kept);
        kept.Foreign |= gone.Foreign;
        kept.Hint |= gone.Hint;
        kept.Traits |= gone.Traits;
        Absorb(kept.Rest, gone.Rest.Value);
        foreach (var (key, cell) in gone.Fields ?? [])
        {
            Absorb(Field(kept, key), cell.Value);
        }

        foreach (var (routine, bound) in gone.Functions ?? [])
        {
            AddFunction(kept, routine, bound);
        }
    }
}
