namespace Vim9ify.Syntax;

/// <summary>The errors found so far. Those inside a construct are dropped when the whole construct turns out bad.</summary>
internal sealed class ErrorLog
{
    private readonly List<(Diagnostic Error, bool IsStructure)> entries = [];

    public int Count => entries.Count;

    public void Add(Diagnostic error) => entries.Add((error, false));

    public void AddStructure(Diagnostic error) => entries.Add((error, true));

    public void Truncate(int count) => entries.RemoveRange(count, entries.Count - count);

    public Diagnostic[] All() => entries.Count == 0 ? [] : [.. entries.Select(entry => entry.Error).OrderBy(error => error.Offset)];

    public Diagnostic[] OfStructure() =>
        entries.Count == 0 ? [] : [.. entries.Where(entry => entry.IsStructure).Select(entry => entry.Error).OrderBy(error => error.Offset)];
}
