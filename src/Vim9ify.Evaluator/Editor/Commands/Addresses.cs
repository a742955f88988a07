namespace Vim9ify.Evaluator;

/// <param name="Given">How many addresses were written, up to 2.</param>
internal readonly record struct LineRange(int First, int Last, int Given)
{
    public int Count => Last - First + 1;

    public LineRange Checked(int most, bool allowsZero)
    {
        if (First > Last && Last >= 0)
        {
            throw new VimError(493, "Backwards range given");
        }

        if (First < 0 || Last < 0 || Last > most)
        {
            throw Addresses.Invalid();
        }

        return allowsZero ? this : this with { First = Math.Max(First, 1), Last = Math.Max(Last, 1) };
    }
}

/// <summary>Evaluates the range before a command.</summary>
internal static class Addresses
{
    public static VimError Invalid() => new(16, "Invalid range");

    public static LineRange Read(Interpreter vim, string text, bool swaps = true)
    {
        var editor = vim.Editor;
        var range = new LineRange(editor.CursorLine, editor.CursorLine, 0);
        for (int index = 0; text.Length > 0; index++)
        {
            int? address = ReadOne(vim, text, ref index);
            range = new LineRange(range.Last, address ?? editor.CursorLine, range.Given + 1);
            if (address is null && At(text, index) is '%' or '*')
            {
                range = text[index++] == '%' ? new LineRange(1, editor.Buffer.LineCount, 2) : new LineRange(LineOfMark(editor, '<'), LineOfMark(editor, '>'), 2);
            }

            if (At(text, index) == ';')
            {
                // Line 0 stays, so that a search can match in the first line.
                editor.Window.Cursor = range.Last > 0 ? editor.Nearest(editor.Cursor with { Line = range.Last }) : editor.Cursor with { Line = 0 };
            }
            else if (At(text, index) != ',')
            {
                break;
            }
        }

        if (editor.CursorLine == 0)
        {
            editor.KeepCursorInText();
        }

        // Vim would ask before it turns a range around, but not under :silent.
        if (range.First > range.Last && range.Given > 1 && swaps && vim.Messages.Silence > 0 && editor.PendingLines is null)
        {
            range = range with { First = range.Last, Last = range.First };
        }

        return range.Given == 1 ? range with { First = range.Last } : range with { Given = Math.Min(range.Given, 2) };
    }

    /// <summary>A range that counts windows or buffers. Null if it has more than numbers, dots and dollars.</summary>
    public static LineRange? ReadCounts(string text, int current, int first, int last)
    {
        int? Count(string part) => part.Trim() switch { "." or "" => current, "$" => last, var digits => int.TryParse(digits, out int count) && char.IsAsciiDigit(digits[0]) ? count : null };

        string[] parts = text.Split(',');
        return text.Trim() == "%" ? new LineRange(first, last, 2)
            : parts.Length <= 2 && Count(parts[0]) is { } from && Count(parts[^1]) is { } to ? new LineRange(from, to, text.Length == 0 ? 0 : parts.Length)
            : null;
    }

    /// <summary>One address with its offsets, or null if there is none.</summary>
    public static int? ReadOne(Interpreter vim, string text, ref int index)
    {
        var editor = vim.Editor;
        long? line = null;
        do
        {
            SkipWhite(text, ref index);
            switch (At(text, index))
            {
                case '.' or '$':
                    line = text[index++] == '.' ? editor.CursorLine : editor.Buffer.LineCount;
                    break;
                case '\'':
                    line = LineOfMark(editor, At(text, index + 1));
                    index += 2;
                    break;
                case '/' or '?' or '\\':
                    line = Search(editor, text, ref index, line);
                    break;
                case >= '0' and <= '9':
                    line = ReadNumber(text, ref index);
                    break;
            }

            for (SkipWhite(text, ref index); At(text, index) is '+' or '-' or (>= '0' and <= '9'); SkipWhite(text, ref index))
            {
                int sign = text[index] == '-' ? -1 : 1;
                index += char.IsAsciiDigit(text[index]) ? 0 : 1;
                line = (line ?? editor.CursorLine) + (sign * (char.IsAsciiDigit(At(text, index)) ? ReadNumber(text, ref index) : 1));
            }
        }
        while (At(text, index) is '/' or '?');
        return line is { } found ? Columns.Clamp(found) : null;
    }

    public static int ReadNumber(string text, ref int index)
    {
        long number = 0;
        for (; char.IsAsciiDigit(At(text, index)); index++)
        {
            number = Math.Min((number * 10) + text[index] - '0', int.MaxValue);
        }

        return (int)number;
    }

    public static Position CheckedMark(Editor editor, char name)
    {
        if (!char.IsAsciiLetterOrDigit(name) && !"'`[]<>^".Contains(name) && !Editor.IsUnmodelledMark(name))
        {
            throw new VimError(78, "Unknown mark");
        }

        var mark = editor.Mark(name);
        return mark.Line == 0 || editor.BufferOfMark(name) != editor.Buffer ? throw new VimError(20, "Mark not set")
            : mark.Line > editor.Buffer.LineCount ? throw new VimError(19, "Mark has invalid line number")
            : mark;
    }

    private static int LineOfMark(Editor editor, char name) => CheckedMark(editor, name).Line;

    private static int Search(Editor editor, string text, ref int index, long? from)
    {
        var searches = editor.Searches;
        bool repeats = text[index] == '\\';
        char kind = At(text, repeats ? index + 1 : index);
        string pattern;
        if (repeats)
        {
            pattern = (kind == '&' ? searches.State.SubstitutePattern : searches.State.SearchPattern) ?? throw Searches.NoPattern();
            index += 2;
        }
        else
        {
            pattern = searches.OrLast(Delimited.Read(text, ref index));
            searches.Remember(pattern, forSearch: true, forSubstitute: false);
            searches.State = searches.State with { IsBackward = kind == '?' };
        }

        int line = from > 0 ? (int)Math.Min(from.Value, editor.Buffer.LineCount) : editor.CursorLine;
        var start = new Position(line, kind == '?' || line == 0 ? 0 : Position.EndOfLine);
        var regex = searches.Compile(pattern);
        line = line == 0 && kind != '?' && searches.Match(regex, 1) is not null ? 1 : searches.FindOrFail(regex, start with { Line = Math.Max(line, 1) }, kind == '?').Line;
        editor.Window.WantedColumn = repeats ? editor.Window.WantedColumn : null;
        return line;
    }

    private static char At(string text, int index) => index < text.Length ? text[index] : '\0';

    private static void SkipWhite(string text, ref int index)
    {
        while (At(text, index) is ' ' or '\t')
        {
            index++;
        }
    }
}
