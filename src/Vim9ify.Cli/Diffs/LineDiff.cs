using DiffPlex;
using Vim9ify.Cli.Pipeline;

namespace Vim9ify.Cli.Diffs;

/// <summary>A run of old lines that a run of new lines replaces. Either can be empty. Indexes start at 0.</summary>
internal readonly record struct Change(int OldStart, int OldEnd, int NewStart, int NewEnd);

/// <summary>Changes that lie close together, and the span that they cover with their context.</summary>
internal sealed record Hunk(Change Span, List<Change> Changes)
{
    public string Header => $"@@ -{Range(Span.OldStart, Span.OldEnd)} +{Range(Span.NewStart, Span.NewEnd)} @@";

    private static string Range(int start, int end) => $"{(end > start ? start + 1 : start)},{end - start}";
}

/// <summary>The difference between two texts. Each line keeps its line end, so a missing last one is a change too.</summary>
internal sealed class LineDiff
{
    private const int Context = 3;

    /// <summary>Myers' algorithm is quadratic when most lines change, as they do here, so it sees this many at a time.</summary>
    private const int Window = 600;

    public LineDiff(string oldText, string newText)
    {
        Old = Lines.Split(oldText);
        New = Lines.Split(newText);
        for (int oldAt = 0, newAt = 0; oldAt < Old.Length || newAt < New.Length;)
        {
            (oldAt, newAt) = CompareWindow(oldAt, newAt);
        }
    }

    public string[] Old { get; }

    public string[] New { get; }

    public List<Change> Changes { get; } = [];

    /// <summary>Of the decoded text, for people.</summary>
    public static LineDiff Readable(FileReport file) => new(file.Script.Form.Readable(file.Script.Text), file.Script.Form.Readable(file.Result.Text));

    public IEnumerable<Hunk> Hunks()
    {
        for (int first = 0, last = 0; first < Changes.Count; first = ++last)
        {
            while (last + 1 < Changes.Count && Changes[last + 1].OldStart - Changes[last].OldEnd <= 2 * Context)
            {
                last++;
            }

            int before = Math.Min(Context, Changes[first].OldStart);
            int after = Math.Min(Context, Old.Length - Changes[last].OldEnd);
            var span = new Change(Changes[first].OldStart - before, Changes[last].OldEnd + after, Changes[first].NewStart - before, Changes[last].NewEnd + after);
            yield return new Hunk(span, Changes[first..(last + 1)]);
        }
    }

    /// <summary>Calls <paramref name="same"/> with the old and new index of each context line, and <paramref name="changed"/> in between.</summary>
    public static void Visit(Hunk hunk, Action<int, int> same, Action<Change> changed)
    {
        var (oldAt, _, newAt, _) = hunk.Span;
        foreach (var change in hunk.Changes)
        {
            while (oldAt < change.OldStart)
            {
                same(oldAt++, newAt++);
            }

            changed(change);
            (oldAt, newAt) = (change.OldEnd, change.NewEnd);
        }

        while (oldAt < hunk.Span.OldEnd)
        {
            same(oldAt++, newAt++);
        }
    }

    /// <returns>Where the next window starts.</returns>
    private (int Old, int New) CompareWindow(int oldAt, int newAt)
    {
        int oldEnd = Math.Min(oldAt + Window, Old.Length);
        int newEnd = Math.Min(newAt + Window, New.Length);
        bool isLast = oldEnd == Old.Length && newEnd == New.Length;
        var result = Differ.Instance.CreateDiffs(string.Concat(Old[oldAt..oldEnd]), string.Concat(New[newAt..newEnd]), false, false, new Lines());
        foreach (var block in result.DiffBlocks)
        {
            var (oldStart, newStart) = (oldAt + block.DeleteStartA, newAt + block.InsertStartB);

            // Near its end a window knows too little, so the next one starts here.
            if (!isLast && block.DeleteStartA + block.InsertStartB > Window)
            {
                return (oldStart, newStart);
            }

            var change = new Change(oldStart, oldStart + block.DeleteCountA, newStart, newStart + block.InsertCountB);
            if (Changes is [.., var previous] && previous.OldEnd == oldStart)
            {
                Changes[^1] = previous with { OldEnd = change.OldEnd, NewEnd = change.NewEnd };
            }
            else
            {
                Changes.Add(change);
            }
        }

        return (oldEnd, newEnd);
    }

    /// <summary>Only LF ends a line, as in git.</summary>
    private sealed class Lines : IChunker
    {
        public static string[] Split(string text)
        {
            var lines = new List<string>();
            for (int start = 0; start < text.Length; start += lines[^1].Length)
            {
                int end = text.IndexOf('\n', start);
                lines.Add(end < 0 ? text[start..] : text[start..(end + 1)]);
            }

            return [.. lines];
        }

        public IReadOnlyList<string> Chunk(string text) => Split(text);
    }
}
