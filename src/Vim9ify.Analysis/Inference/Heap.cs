namespace Vim9ify.Analysis;

/// <summary>Moves values between cells and shapes. Notes whether that taught anything new, and which code read what.</summary>
internal sealed class Heap
{
    private static readonly Dictionary<string, Cell> NoFields = [];

    private readonly Stack<(Shape, Shape)> _pending = new();
    private readonly Queue<Passage> _outdatedPassages = new();
    private readonly Cell _unstored = new();

    public bool Changed { get; set; }

    /// <summary>The code that is being visited.</summary>
    public Watcher Reader { get; set; } = new(null);

    /// <summary>Set once all else is known: an item that nothing stores must come from outside.</summary>
    public Kinds Unstored
    {
        get => Peek(_unstored).Kinds;
        set => _unstored.Kinds = value;
    }

    /// <summary>The code that is being visited has learnt something that no cell holds.</summary>
    public void VisitAgain()
    {
        Changed = true;
        Reader.Outdate();
    }

    /// <summary>The value of a cell. The reader is visited again when the value or its hints change.</summary>
    public Inferred Peek(Cell cell, Aspects aspects = Aspects.Value)
    {
        cell.Add(Reader, aspects);
        return cell.Value;
    }

    public void Join(Cell cell, Inferred value)
    {
        Absorb(cell, value);
        MergePending();
    }

    /// <summary>Joins a value into a variable, and hands hints both ways.</summary>
    public void Pass(Variable variable, Inferred value, bool inherits)
    {
        Join(variable.Cell, value);
        if (variable.Kind != VariableKind.Global && value.Origin is { } origin && Passage.Open(origin, variable, value.Kinds.May(Kinds.Foreign), inherits, _outdatedPassages) is { } passage)
        {
            ExchangeHints(passage);
        }
    }

    /// <summary>Hands on the hints that have changed since values were passed.</summary>
    public void SpreadHints()
    {
        while (_outdatedPassages.TryDequeue(out var passage))
        {
            ExchangeHints(passage);
        }
    }

    private void ExchangeHints(Passage passage)
    {
        var (variable, origin) = (passage.Variable, passage.Origin);
        var isMixed = variable.Sources.Count > 1 && variable.Kind != VariableKind.Parameter;
        var value = new Inferred(passage.IsForeign ? Kinds.Foreign : Kinds.None, Origin: origin);
        passage.IsOutdated = false;
        variable.Cell.Add(passage, Aspects.Hints);
        Note(value, variable.Cell.Usage | (isMixed ? Usage.Indirectly : Usage.None));
        Hint(value, variable.IsTypeTested || isMixed ? Kinds.None : variable.Cell.Hint);
        if (passage is { IsForeign: true, Inherits: true })
        {
            origin.Add(passage, Aspects.Hints);
            var inherited = variable.Cell.InheritedHint | origin.Hint | origin.InheritedHint;
            Changed |= inherited != variable.Cell.InheritedHint;
            variable.Cell.InheritedHint = inherited;
        }
    }

    public Inferred Union(Inferred first, Inferred second)
    {
        if (first.Shape is not null && second.Shape is not null && first.Shape.Root != second.Shape.Root)
        {
            _pending.Push((first.Shape, second.Shape));
            MergePending();
        }

        return new(first.Kinds | second.Kinds, first.Shape ?? second.Shape, first.Kinds.May(Kinds.Foreign) ? first.Origin : second.Kinds.May(Kinds.Foreign) ? second.Origin : first.Origin ?? second.Origin, FunctionSet.Union(first.Functions, second.Functions));
    }

    public Inferred Read(Cell cell, Aspects aspects = Aspects.Value)
    {
        Expose(cell.Shape, cell.Kinds & Kinds.Foreign);
        return Peek(cell, aspects);
    }

    private Shape? Peek(Shape? shape)
    {
        var root = shape?.Root;
        root?.Add(Reader);
        return root;
    }

    /// <summary>A copy, since using the fields may merge shapes. The reader is visited again when a key is added.</summary>
    private KeyValuePair<string, Cell>[] FieldsOf(Shape shape)
    {
        (shape.Keys ??= new Watched()).Add(Reader);
        return shape.Fields?.ToArray() ?? [];
    }

    /// <summary>A foreign value gets a shape only once it is used as a container, so that scalars never tie shapes together.</summary>
    public Shape? ShapeOf(Inferred container)
    {
        // A test of its type may have narrowed the value to a container.
        if (container is { Shape: null, Origin: { } origin } && ((container.Kinds | (container.Kinds.May(Kinds.Container) ? origin.Kinds : Kinds.None)) & Kinds.Foreign) is not Kinds.None and var foreign)
        {
            Expose(origin.Shape ??= new Shape(), foreign);
            return Peek(origin.Shape);
        }

        return Peek(container.Shape);
    }

    private void MergePending()
    {
        while (_pending.TryPop(out var pair))
        {
            Merge(pair.Item1.Root, pair.Item2.Root);
        }
    }

    public Inferred Item(Inferred container, string? key)
    {
        if (ShapeOf(container) is not { } shape)
        {
            return (container.Kinds & Kinds.Foreign) | (container.Kinds.May(Kinds.Container) ? Unstored : Kinds.None);
        }

        var foreign = shape.Foreign | (container.Kinds & Kinds.Foreign);
        if (key is null || (shape.Traits.HasFlag(ShapeTraits.Shuffled) && char.IsAsciiDigit(key.FirstOrDefault())))
        {
            Join(shape.Rest, foreign);
            var all = Read(shape.Rest);
            foreach (var (_, cell) in FieldsOf(shape))
            {
                all = Union(all, Peek(cell));
            }

            return all;
        }

        var field = Field(shape, key);
        Join(field, (field.Kinds | shape.Rest.Kinds) == Kinds.None ? foreign | Unstored : foreign);
        return Union(Read(field), Peek(shape.Rest));
    }

    public void Store(Inferred container, string? key, Inferred value, ShapeTraits traits = ShapeTraits.Mutated)
    {
        if (ShapeOf(container) is not { } shape)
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
        if (Peek(from.Shape) is not { } source || source == to.Shape?.Root)
        {
            return;
        }

        Expose(to.Shape, source.Foreign);
        Store(to, null, Peek(source.Rest), traits | (source.Traits & ShapeTraits.Shuffled));
        foreach (var (key, cell) in FieldsOf(source))
        {
            Store(to, key, Peek(cell), traits);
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
        if (value.Kinds.May(Kinds.Foreign) && value.Origin is { } origin && (origin.Hint | kinds) != origin.Hint)
        {
            origin.Hint |= kinds;
            Changed = true;
        }
    }

    public void Note(Inferred value, Usage usage)
    {
        if (value.Origin is { } origin && (origin.Usage | usage) != origin.Usage)
        {
            origin.Usage |= usage;
            Changed = true;
        }
    }

    private static Cell Field(Shape shape, string key)
    {
        shape.Fields ??= [];
        if (!shape.Fields.TryGetValue(key, out var cell))
        {
            shape.Fields[key] = cell = new Cell();
            shape.Keys?.Notify();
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

        if (value.Functions is not null && value.Kinds.May(Kinds.Func) && FunctionSet.Union(cell.Functions, value.Functions) is var functions && functions != cell.Functions)
        {
            cell.Functions = functions;
            Changed = true;
        }

        if (value.Shape is null || !value.Kinds.May(Kinds.Container | Kinds.Foreign))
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
        kept.Traits |= gone.Traits;
        Absorb(kept.Rest, gone.Rest.Value);
        foreach (var (key, cell) in gone.Fields ?? NoFields)
        {
            Absorb(Field(kept, key), cell.Value);
            Field(kept, key).Hint |= cell.Hint;
        }
    }
}
