namespace Vim9ify.Syntax;

/// <summary>Finds the lines of offsets in a text.</summary>
public sealed class LineMap(string text)
{
    private int[]? lineStarts;

    /// <summary>The line and the byte column of an offset, both from 1.</summary>
    public (int Line, int Column) Position(int offset)
    {
        lineStarts ??= FindLineStarts();
        int found = Array.BinarySearch(lineStarts, Math.Max(offset, 0));
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - lineStarts[line] + 1);
    }

    private int[] FindLineStarts()
    {
        var starts = new int[text.AsSpan().Count('\n') + 1];
        for (int line = 1; line < starts.Length; line++)
        {
            starts[line] = text.IndexOf('\n', starts[line - 1]) + 1;
        }

        return starts;
    }
}
