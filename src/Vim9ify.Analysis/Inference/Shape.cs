namespace Vim9ify.Analysis;

[Flags]
public enum ShapeTraits
{
    None = 0,

    /// <summary>Gets items after it was made.</summary>
    Mutated = 1,

    /// <summary>Items change places, so an index no longer tells which one is read.</summary>
    Shuffled = 2,

    /// <summary>Handed to code outside the plugin, which may put anything into it.</summary>
    Published = 4,
}

/// <summary>The contents of all containers and function values that may be the same one. Shapes that meet are merged for good.</summary>
public sealed class Shape
{
    private Shape? _mergedInto;

    public Shape Root
    {
        get
        {
            var root = this;
            while (root._mergedInto is not null)
            {
                root = root._mergedInto;
            }

            if (root != this)
            {
                _mergedInto = root;
            }

            return root;
        }
    }

    /// <summary>Items under a fixed key or index.</summary>
    public Dictionary<string, Cell>? Fields { get; set; }

    /// <summary>Items stored under a computed key or index.</summary>
    public Cell Rest { get; } = new();

    /// <summary>Outside or Unknown, if code that the analysis cannot see may fill it.</summary>
    public Kinds Foreign { get; set; }

    public ShapeTraits Traits { get; set; }

    /// <summary>The functions that it may refer to, each with the number of arguments that a partial has bound.</summary>
    public List<(Routine Routine, int Bound)>? Functions { get; set; }

    public IEnumerable<Cell> Cells => Fields is null ? [Rest] : Fields.Values.Append(Rest);

    public Kinds ItemKinds => Cells.Aggregate(Foreign, (kinds, cell) => kinds | cell.Kinds);

    internal void ForwardTo(Shape root) => _mergedInto = root;
}
