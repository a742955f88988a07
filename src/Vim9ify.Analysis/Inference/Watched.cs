namespace Vim9ify.Analysis;

/// <summary>A function or a top-level statement, which inference visits again only after something that it read has changed.</summary>
/// <param name="outer">The code that it stands in, through which a walk reaches it.</param>
internal sealed class Watcher(Watcher? outer)
{
    public bool IsOutdated { get; set; } = true;

    public void Outdate()
    {
        IsOutdated = true;
        outer?.Outdate();
    }
}

/// <summary>Inferred state that knows which code has read it since its last change.</summary>
public class Watched
{
    // Most places have one reader, which then needs no list.
    private Watcher? _latest;
    private List<Watcher>? _earlier;

    internal void Add(Watcher watcher)
    {
        if (_latest == watcher)
        {
            return;
        }

        if (_latest is not null)
        {
            (_earlier ??= []).Add(_latest);
        }

        _latest = watcher;
    }

    internal void Notify()
    {
        _latest?.Outdate();
        _latest = null;
        _earlier?.ForEach(watcher => watcher.Outdate());
        _earlier?.Clear();
    }

    private protected void Set(ref Kinds place, Kinds kinds)
    {
        if (place != kinds)
        {
            place = kinds;
            Notify();
        }
    }
}
