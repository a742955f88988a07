namespace Vim9ify.Evaluator;

/// <summary>Walks over words. The end of each line counts as a blank character.</summary>
internal sealed class Words(Interpreter vim, Position from, bool isBig)
{
    private readonly TextBuffer buffer = vim.Editor.Buffer;

    private enum Step { Blocked, InLine, ToLineEnd, ToOtherLine }

    public Position At { get; private set; } = from;

    public int Class => ClassAt(vim, Line, At.Column, isBig);

    private string Line => buffer.GetLine(At.Line);

    private bool IsOnEmptyLine => Line.Length == 0;

    /// <summary>The keyword under or after the cursor, or else the other non-blank text there.</summary>
    public static (string Text, int Column) Under(Interpreter vim, bool isBig)
    {
        string line = vim.Editor.CursorLineText;
        int ClassOf(int column) => ClassAt(vim, line, column, isBig);

        foreach (int least in isBig ? (int[])[1] : [2, 1])
        {
            int start = vim.Editor.Cursor.Column;
            while (start < line.Length && ClassOf(start) < least)
            {
                start = Columns.After(line, start);
            }

            int end = start;
            for (int kind = ClassOf(start); end < line.Length && start > 0 && ClassOf(Columns.Before(line, start)) == kind;)
            {
                start = Columns.Before(line, start);
            }

            while (end < line.Length && ClassOf(end) == ClassOf(start))
            {
                end = Columns.After(line, end);
            }

            if (end > start)
            {
                return (line[start..end], start);
            }
        }

        return ("", 0);
    }

    /// <param name="stopsAtLineEnd">An operator does not reach into the next line with its last word.</param>
    public bool ToNextStart(int count, bool stopsAtLineEnd)
    {
        for (; count > 0; count--)
        {
            int kind = Class;
            bool wasInLastLine = At.Line == buffer.LineCount;
            var first = Forward();
            if (first == Step.Blocked || (first != Step.InLine && wasInLastLine))
            {
                return false;
            }

            for (var step = first; ; step = Forward())
            {
                if (step == Step.Blocked || (step != Step.InLine && stopsAtLineEnd && count == 1))
                {
                    return true;
                }

                kind = Class == kind ? kind : 0;
                if (kind == 0 && (Class != 0 || IsOnEmptyLine))
                {
                    break;
                }
            }
        }

        return true;
    }

    /// <param name="staysOnEnd">On a word's last character, that is the first end.</param>
    public bool ToNextEnd(int count, bool staysOnEnd)
    {
        for (; count > 0; count--, staysOnEnd = false)
        {
            int kind = Class;
            if (Forward() == Step.Blocked)
            {
                return false;
            }

            if ((kind == 0 || (Class != kind && !staysOnEnd)) && !Skip(0, Forward))
            {
                return false;
            }

            if ((kind == 0 || Class == kind || !staysOnEnd) && !Skip(Class, Forward))
            {
                return false;
            }

            Backward();
        }

        return true;
    }

    public bool ToPreviousStart(int count)
    {
        for (; count > 0; count--)
        {
            if (Backward() == Step.Blocked)
            {
                return false;
            }

            while (Class == 0 && !IsOnEmptyLine)
            {
                if (Backward() == Step.Blocked)
                {
                    return true;
                }
            }

            if (!IsOnEmptyLine)
            {
                if (!Skip(Class, Backward))
                {
                    return true;
                }

                Forward();
            }
        }

        return true;
    }

    private static int ClassAt(Interpreter vim, string line, int column, bool isBig) =>
        Math.Min(Columns.ClassAt(line, column, vim.Patterns.Keyword), isBig ? 1 : int.MaxValue);

    private bool Skip(int kind, Func<Step> move)
    {
        while (Class == kind)
        {
            if (move() == Step.Blocked)
            {
                return false;
            }
        }

        return true;
    }

    private Step Forward()
    {
        vim.Budget.Step();
        if (At.Column < Line.Length)
        {
            At = At with { Column = Columns.After(Line, At.Column) };
            return At.Column < Line.Length ? Step.InLine : Step.ToLineEnd;
        }

        if (At.Line == buffer.LineCount)
        {
            return Step.Blocked;
        }

        At = new Position(At.Line + 1, 0);
        return Step.ToOtherLine;
    }

    private Step Backward()
    {
        vim.Budget.Step();
        if (At is { Line: 1, Column: 0 })
        {
            return Step.Blocked;
        }

        At = At.Column > 0 ? At with { Column = Columns.Before(Line, At.Column) } : new Position(At.Line - 1, buffer.GetLine(At.Line - 1).Length);
        return Step.InLine;
    }
}
