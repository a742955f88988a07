namespace Vim9ify.Syntax;

/// <summary>Cuts a source text into physical and logical lines.</summary>
internal sealed class LineReader(string source, bool isFile)
{
    private readonly bool hasCrLf = isFile && source.Contains("\r\n") && source.AsSpan().Count("\r\n") == source.AsSpan().Count('\n');
    private LogicalLine.Builder? builder;

    /// <summary>The end of the physical line at an offset, without its line break.</summary>
    public int EndOfLine(int start, out int next)
    {
        int end = source.IndexOf('\n', start);
        if (end < 0)
        {
            next = source.Length;
            return next;
        }

        next = end + 1;
        return hasCrLf && end > start ? end - 1 : end;
    }

    /// <summary>Reads the line at <paramref name="next"/> with its continuation lines, and moves past them.</summary>
    public LogicalLine Read(ref int next, int limit, bool isVim9)
    {
        int start = next;
        int end = EndOfLine(start, out next);
        LogicalLine.Builder? joined = null;
        while (isFile && next < limit)
        {
            var lead = source.AsSpan(next).TrimStart(" \t");
            int first = source.Length - lead.Length;
            bool isBar = isVim9 && lead is ['|', ..] and not [_, '|', ..];
            bool isComment = lead is [_, '\\', ' ', ..] && lead[0] == (isVim9 ? '#' : '"');
            if (!isBar && !isComment && lead is not ['\\', ..])
            {
                break;
            }

            if (joined is null)
            {
                joined = builder = builder?.StartOver(start) ?? new LogicalLine.Builder(start);
                joined.Append(source.AsSpan(start..end), start);
            }

            end = EndOfLine(first, out next);
            if (isBar)
            {
                joined.Append(" ", first - 1);
                joined.Append(source.AsSpan(first..end), first);
            }
            else if (!isComment)
            {
                joined.Append(source.AsSpan((first + 1)..end), first + 1);
            }
        }

        return joined?.Build() ?? new LogicalLine(source, start, end);
    }
}
