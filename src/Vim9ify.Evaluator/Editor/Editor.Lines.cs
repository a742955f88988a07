namespace Vim9ify.Evaluator;

/// <summary>The three changes of which all edits are made: replacing, inserting and deleting lines.</summary>
public sealed partial class Editor
{
    /// <summary>The lines that a running <c>:global</c> has yet to visit.</summary>
    internal PendingLines? PendingLines { get; set; }

    /// <summary>Above 0 while an expression is evaluated in the middle of a change.</summary>
    internal int TextLocks { get; set; }

    /// <summary>Gives the current buffer a text as if it had been read from its file.</summary>
    public void LoadLines(IEnumerable<string> lines)
    {
        Buffer.Lines = [.. lines];
        Buffer.IsModified = false;
        Cursor = new Position(1, 0);
    }

    internal void CheckModifiable()
    {
        if (!Options.IsOn("modifiable"))
        {
            throw new VimError(21, "Cannot make changes, 'modifiable' is off");
        }

        CheckUnlocked();
    }

    internal void CheckUnlocked()
    {
        if (TextLocks > 0)
        {
            throw new VimError(565, "Not allowed to change text or change window");
        }
    }

    internal T WithTextLocked<T>(Func<T> evaluate)
    {
        TextLocks++;
        try
        {
            return evaluate();
        }
        finally
        {
            TextLocks--;
        }
    }

    internal void SetLine(int line, string text)
    {
        CheckModifiable();
        vim.Budget.Reserve(text.Length);
        Buffer.Lines = Buffer.Lines.IsEmpty ? [text] : Buffer.Lines.SetItem(line - 1, text);
        Buffer.Touch();
    }

    internal void InsertLines(int after, IReadOnlyCollection<string> lines, bool movesMarks = true)
    {
        int count = lines.Count;
        if (count == 0)
        {
            return;
        }

        CheckModifiable();
        vim.Budget.Step(count);
        vim.Budget.CheckSize((Buffer.LineCount + (long)count) * 64);
        Buffer.Lines = (Buffer.Lines.IsEmpty ? [""] : Buffer.Lines).InsertRange(after, lines);
        Buffer.Touch();
        PendingLines?.Shift(Buffer, after + 1, 0, count);
        if (movesMarks)
        {
            MoveMarks(place => place.Line > after ? place with { Line = place.Line + count } : place, after);
        }
    }

    internal void DeleteLines(int first, int count, bool movesMarks = true)
    {
        if (count <= 0 || Buffer.Lines.IsEmpty)
        {
            return;
        }

        CheckModifiable();
        vim.Budget.Step(count);
        Buffer.Lines = Buffer.Lines.RemoveRange(first - 1, count);
        Buffer.Touch();
        PendingLines?.Shift(Buffer, first, count, 0);
        if (movesMarks)
        {
            MoveMarks(place => place.Line < first ? place : place with { Line = place.Line < first + count ? 0 : place.Line - count }, first);
        }
    }

    /// <summary>Whether a change of so many lines gets a message. Inside <c>:global</c> only the sum does.</summary>
    internal bool Reports(int count) => PendingLines is null && count > Options.Number("report");

    internal void ReportGrowth(int added)
    {
        if (Reports(Math.Abs(added)))
        {
            vim.Messages.Show(added switch { 1 => "1 more line", -1 => "1 line less", > 0 => $"{added} more lines", _ => $"{-added} fewer lines" });
        }
    }

    internal static string Plural(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}{(noun.EndsWith('h') ? "es" : "s")}";
}
