namespace Vim9ify.Analysis;

/// <summary>A function or a top-level statement, which inference visits again only after something that it read has changed.</summary>
/// <param name="outer">The code that it stands in, through which a walk reaches it.</param>
internal class Watcher(Watcher? outer)
{
    public bool IsOutdated { get; set; } = true;

    public virtual void Outdate()
    {
        IsOutdated = true;
        outer?.Outdate();
    }
}

/// <summary>The parts of a cell that code may depend on. The fewer it watches, the less often it is visited.</summary>
[Flags]
internal enum Aspects : byte
{
    Kinds = 1,

    /// <summary>The shape, and whether the value is foreign.</summary>
    Outline = 2,
    Hints = 4,

    /// <summary>On the result of a function: what it demands of its parameters.</summary>
    Demands = 8,
    Value = Kinds | Outline,
}

/// <summary>Inferred state that knows which code has read it since its last change.</summary>
public class Watched
{
    // Most places have one reader, which then needs no list.
    private Watcher? _latest;
    private Aspects _latestAspects;
    private List<(Watcher Watcher, Aspects Aspects)>? _earlier;

    internal void Add(Watcher watcher, Aspects aspects = Aspects.Value)
    {
        if (_latest != watcher)
        {
            if (_latest is not null)
            {
                (_earlier ??= []).Add((_latest, _latestAspects));
            }

            (_latest, _latestAspects) = (watcher, 0);
        }

        _latestAspects |= aspects;
    }

    internal void Notify(Aspects changed = Aspects.Value)
    {
        if (_latest is not null && (_latestAspects & changed) != 0)
        {
            _latest.Outdate();
            _latest = null;
        }

        if (_earlier is null)
        {
            return;
        }

        var kept = 0;
        for (var i = 0; i < _earlier.Count; i++)
        {
            if ((_earlier[i].Aspects & changed) != 0)
            {
                _earlier[i].Watcher.Outdate();
            }
            else
            {
                _earlier[kept++] = _earlier[i];
            }
        }

        _earlier.RemoveRange(kept, _earlier.Count - kept);
    }

    private protected void Set(ref Kinds place, Kinds kinds, Aspects changed)
    {
        if (place != kinds)
        {
            place = kinds;
            Notify(changed);
        }
    }
}
