namespace Vim9ify.Evaluator;

/// <summary>The matching lines that <c>:global</c> has not reached, which follow their text as it moves.</summary>
internal sealed class PendingLines(TextBuffer buffer, List<int> lines)
{
    private int next;

    // Most changes are above all pending lines, and then only this moves.
    private int offset;

    public int Substitutions { get; set; }

    public int SubstitutedLines { get; set; }

    /// <summary>A substitution ran, after which the cursor ends on its line's first non-blank.</summary>
    public bool WantsIndent { get; set; }

    public bool TryTake(out int line)
    {
        line = next < lines.Count ? lines[next++] + offset : 0;
        return line > 0;
    }

    public void Shift(TextBuffer changed, int first, int removed, int added)
    {
        if (changed != buffer)
        {
            return;
        }

        int start = IndexOf(first);
        int end = IndexOf(first + removed);
        if (start == next)
        {
            (next, offset) = (end, offset + added - removed);
            return;
        }

        lines.RemoveRange(start, end - start);
        for (int index = start; index < lines.Count; index++)
        {
            lines[index] += added - removed;
        }
    }

    private int IndexOf(int line) => lines.BinarySearch(next, lines.Count - next, line - offset, null) is var found && found < 0 ? ~found : found;
}
