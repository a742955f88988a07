namespace Vim9ify.Analysis;

/// <summary>The way of a value from a cell into a variable. Hints travel along it without a visit of the code that passes the value.</summary>
internal sealed class Passage(Cell origin, Variable variable, bool isForeign, bool inherits, Queue<Passage> outdated) : Watcher(null)
{
    /// <summary>A second passage for the same way does no harm, so the search for the first one is kept short.</summary>
    private const int MostSearched = 16;

    private Passage? _earlier;

    public Cell Origin => origin;

    public Variable Variable => variable;

    public bool IsForeign => isForeign;

    /// <summary>The variable also gets the hints of the origin.</summary>
    public bool Inherits => inherits;

    /// <summary>Null if the way is known already.</summary>
    public static Passage? Open(Cell origin, Variable variable, bool isForeign, bool inherits, Queue<Passage> outdated)
    {
        var known = origin.LatestPassage;
        for (var searched = 0; known is not null && searched < MostSearched; searched++, known = known._earlier)
        {
            if (known.Variable == variable && (known.IsForeign || !isForeign) && known.Inherits == inherits)
            {
                return null;
            }
        }

        return origin.LatestPassage = new Passage(origin, variable, isForeign, inherits, outdated) { _earlier = origin.LatestPassage };
    }

    public override void Outdate()
    {
        if (!IsOutdated)
        {
            IsOutdated = true;
            outdated.Enqueue(this);
        }
    }
}
