using System.Runtime.CompilerServices;

namespace Vim9ify.Syntax;

/// <summary>Moving from line to line.</summary>
internal sealed partial class Scanner
{
    // Each operand at the end of a Vim9 line asks what the next line starts with.
    private (int From, int Limit, Place? Found) lookahead = (-1, 0, null);

    public LineReader Lines { get; }

    public int NextLineStart { get; set; }

    /// <summary>No line that starts at or after this offset is read.</summary>
    public int Limit { get; set; }

    public bool HasNextLine => NextLineStart < Limit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Place Save() => new(line, Index, NextLineStart);

    public void Restore(in Place place) => (line, Index, NextLineStart) = place;

    /// <summary>The character at which <see cref="SkipToToken"/> would stop, or a newline where only that can tell.</summary>
    public char PeekToken()
    {
        int index = WhiteEnd(Index);
        if (!IsVim9 || this[index] is not ('\0' or '#'))
        {
            return this[index];
        }

        return (index >= line.End || IsCommentAt(index)) && LookAhead() is { } found ? found.Line.Text[found.Index] : '\n';
    }

    public bool NextLine()
    {
        if (!HasNextLine)
        {
            return false;
        }

        int next = NextLineStart;
        Enter(Lines.Read(ref next, Limit, Mode.ScriptDialect == Dialect.Vim9));
        NextLineStart = next;
        return true;
    }

    /// <summary>Moves to the next physical line, as a heredoc reads it.</summary>
    public bool NextRawLine()
    {
        if (!HasNextLine)
        {
            return false;
        }

        Enter(new LogicalLine(Source, NextLineStart, Lines.EndOfLine(NextLineStart, out int next)));
        NextLineStart = next;
        return true;
    }

    public void Enter(LogicalLine next)
    {
        line = next;
        Index = next.Start;
    }

    /// <summary>In a text that is one string, takes the newline and the next line into the current line.</summary>
    public bool ExtendLine()
    {
        if (!Mode.IsOneString || line.PieceIndexes is not null || line.End != NextLineStart - 1 || NextLineStart > Limit || Source[line.End] != '\n')
        {
            return false;
        }

        LineEnd = Lines.EndOfLine(NextLineStart, out int next);
        NextLineStart = next;
        return true;
    }

    /// <summary>In a text that is one string, takes all that is left into the current line.</summary>
    public void ExtendToEnd()
    {
        while (ExtendLine())
        {
        }
    }

    /// <summary>Skips white space and, in Vim9 script, comments and line breaks, if a token follows them.</summary>
    public void SkipToToken()
    {
        SkipWhite();
        while (Current == '\n')
        {
            Index = WhiteEnd(Index + 1);
        }

        if (IsVim9 && (AtLineEnd || IsCommentAt(Index)) && LookAhead() is { } found)
        {
            Restore(found);
        }
    }

    /// <summary>Skips to the next token inside brackets, where legacy script too allows a newline in a string of commands.</summary>
    public void SkipToInnerToken()
    {
        SkipToToken();
        while (!IsVim9 && AtLineEnd && ExtendLine())
        {
            SkipToToken();
        }
    }

    private ref readonly Place? LookAhead()
    {
        if (lookahead.From != NextLineStart || lookahead.Limit != Limit)
        {
            lookahead = (NextLineStart, Limit, FindNextToken());
        }

        return ref lookahead.Found;
    }

    private Place? FindNextToken()
    {
        var start = Save();
        Place? found = null;
        while (found is null && NextLine())
        {
            SkipWhite();
            found = AtLineEnd || IsCommentAt(Index) ? null : Save();
        }

        Restore(start);
        return found;
    }

    internal readonly record struct Place(LogicalLine Line, int Index, int NextLineStart);
}
