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

    /// <summary>Filled in a loop inside a loop.</summary>
    Long = 8,
}

/// <summary>The contents of all containers that may be the same one. Shapes that meet are merged for good.</summary>
public sealed class Shape : Watched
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
    public Kinds Foreign { get; set => Set(ref field, value, Aspects.Value); }

    /// <summary>Of these, inference itself depends only on Shuffled.</summary>
    public ShapeTraits Traits
    {
        get;
        set
        {
            if (((field ^ value) & ShapeTraits.Shuffled) != 0)
            {
                Notify();
            }

            field = value;
        }
    }

    /// <summary>Stands for the set of keys, for code that reads all fields.</summary>
    internal Watched? Keys { get; set; }

    public IEnumerable<Cell> Cells => Fields is null ? [Rest] : Fields.Values.Append(Rest);

    public Kinds ItemKinds => Cells.Aggregate(Foreign, (kinds, cell) => kinds | cell.Kinds);

    internal void ForwardTo(Shape root)
    {
        _mergedInto = root;
        Notify();
    }
}
