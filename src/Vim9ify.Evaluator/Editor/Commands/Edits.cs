using System.Collections.Immutable;
using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Whole lines, or the text from <paramref name="Start"/> to just before <paramref name="End"/>.</summary>
internal readonly record struct Region(Position Start, Position End, bool IsLinewise)
{
    public int LineCount => End.Line - Start.Line + 1;
}

/// <summary>The edits that Ex commands and Normal mode share.</summary>
internal static class Edits
{
    public static Register TextOf(Editor editor, Region region)
    {
        var lines = editor.Buffer.GetLines(region.Start.Line, region.End.Line);
        if (region.IsLinewise)
        {
            return new Register(lines, "V");
        }

        lines = lines.SetItem(lines.Count - 1, Head(lines[^1], region.End.Column));
        return new Register(lines.SetItem(0, Tail(lines[0], region.Start.Column)), "v");
    }

    public static void Yank(Interpreter vim, Region region, char register)
    {
        var editor = vim.Editor;
        if (register == '_')
        {
            return;
        }

        editor.Registers.Yank(register, TextOf(editor, region));
        if (region.LineCount > editor.Options.Number("report") && (region.IsLinewise || region.LineCount > 1))
        {
            vim.Messages.Show($"{Editor.Plural(region.LineCount, "line")} yanked{(register == '\0' ? "" : $" into \"{register}")}");
        }

        var last = region.End with { Column = region.IsLinewise ? Position.EndOfLine : Math.Max(region.End.Column - 1, 0) };
        editor.MarkChange(region.IsLinewise ? region.Start with { Column = 0 } : region.Start, last);
    }

    /// <param name="leavesLine">Of whole lines one stays, empty, for the text that replaces them.</param>
    public static void Delete(Editor editor, Region region, char register, bool isJump = false, bool leavesLine = false)
    {
        var (start, end, _) = region;
        var buffer = editor.Buffer;
        if (buffer.Lines.IsEmpty)
        {
            return;
        }

        editor.CheckModifiable();
        editor.Registers.Delete(register, TextOf(editor, region), isJump);
        int before = buffer.LineCount;
        if (region.IsLinewise && leavesLine)
        {
            editor.DeleteLines(start.Line + 1, region.LineCount - 1);
            editor.SetLine(start.Line, "");
            editor.Cursor = start with { Column = 0 };
        }
        else if (region.IsLinewise)
        {
            editor.DeleteLines(start.Line, region.LineCount);
            editor.MoveToIndent(start.Line);
        }
        else if (region.LineCount == 1)
        {
            editor.SetLine(start.Line, Head(buffer.GetLine(start.Line), start.Column) + Tail(buffer.GetLine(end.Line), end.Column));
            editor.Cursor = start;
        }
        else
        {
            editor.SetLine(start.Line, Head(buffer.GetLine(start.Line), start.Column));
            editor.SetLine(end.Line, Tail(buffer.GetLine(end.Line), end.Column));
            editor.DeleteLines(start.Line + 1, region.LineCount - 2);
            editor.Cursor = start;
            Join(editor, 2, addsSpaces: false);
            editor.Cursor = start;
        }

        editor.ReportGrowth(buffer.LineCount - before);
        editor.MarkChange(start, start);
    }

    /// <summary>Joins lines from the cursor's. False if comment leaders would have to go.</summary>
    public static bool Join(Editor editor, int count, bool addsSpaces)
    {
        string format = editor.Options.Text("formatoptions");
        if (addsSpaces && format.AsSpan().ContainsAny("jMB"))
        {
            return false;
        }

        int first = editor.CursorLine;
        var joined = new StringBuilder(editor.CursorLineText);
        var starts = new (int Removed, int Spaces, int Column)[count];
        string previous = editor.CursorLineText;
        int firstLength = joined.Length;
        for (int index = 1; index < count; index++)
        {
            string line = editor.Buffer.GetLine(first + index);
            string text = addsSpaces ? line.TrimStart(' ', '\t') : line;
            int spaces = 0;
            if (addsSpaces && text is [not ')', ..] && joined.Length > 0 && !previous.EndsWith('\t'))
            {
                bool endsSentence = previous is [.., '.' or '?' or '!'] or [.., '.' or '?' or '!', ' '];
                spaces = (previous.EndsWith(' ') ? 0 : 1) + (endsSentence && editor.Options.IsOn("joinspaces") ? 1 : 0);
            }

            starts[index] = (line.Length - text.Length, spaces, joined.Length + spaces);
            joined.Append(' ', spaces).Append(previous = text);
        }

        editor.SetLine(first, joined.ToString());
        editor.MoveMarks(Joined, first);
        editor.DeleteLines(first + 1, count - 1, movesMarks: false);
        editor.MarkChange(new Position(first, firstLength), new Position(first, joined.Length));
        editor.MoveTo(new Position(first, starts[^1].Column - starts[^1].Spaces));
        return true;

        Position Joined(Position place)
        {
            if (place.Line <= first || place.Line >= first + count)
            {
                return place.Line <= first ? place : place with { Line = place.Line - count + 1 };
            }

            var (removed, spaces, column) = starts[place.Line - first];
            return new Position(first, Columns.Clamp((long)column + Math.Max(place.Column - removed, -spaces)));
        }
    }

    public static Register Filled(Editor editor, char name) => editor.ReadRegister(name) is { Lines.IsEmpty: false } text && !(name == '%' && text.Text == "") ? text : throw name switch
    {
        '/' => Searches.NoPattern(),
        '%' => new VimError(32, "No file name"),
        '#' => new VimError(23, "No alternate file"),
        _ => new VimError(353, $"Nothing in register {(name == '\0' ? '"' : name)}"),
    };

    /// <summary>The value of the expression register as text. Each item of a list is a line.</summary>
    public static string TextToPut(Interpreter vim, Value value) => vim.Patterns.TextOfExpression(value);

    public static void PutLines(Editor editor, Register text, bool before, int count)
    {
        int after = before ? editor.CursorLine - 1 : editor.CursorLine;
        for (int round = 0; round < count; round++)
        {
            editor.InsertLines(after, text.Lines);
        }

        int added = text.Lines.Count * count;
        editor.MarkChange(new Position(after + 1, 0), new Position(after + added, Columns.OnCharacter(text.Lines[^1], Position.EndOfLine)));
        editor.MoveToIndent(after + 1);
        editor.ReportGrowth(added);
    }

    /// <summary>Inserts text of one or more lines, and gives the place after it.</summary>
    public static Position InsertText(Editor editor, Position at, ImmutableList<string> pieces)
    {
        string line = editor.Buffer.GetLine(at.Line);
        pieces = pieces.SetItem(0, Head(line, at.Column) + pieces[0]);
        var end = new Position(at.Line + pieces.Count - 1, pieces[^1].Length);
        pieces = pieces.SetItem(pieces.Count - 1, pieces[^1] + Tail(line, at.Column));
        editor.SetLine(at.Line, pieces[0]);
        editor.InsertLines(at.Line, pieces.RemoveAt(0));
        return end;
    }

    /// <summary>Replaces the text of a region, line by line, without changing the number of lines.</summary>
    public static void Transform(Editor editor, Region region, Func<string, string> change)
    {
        for (int line = region.Start.Line; line <= region.End.Line; line++)
        {
            string text = editor.Buffer.GetLine(line);
            int to = region.IsLinewise || line < region.End.Line ? text.Length : Math.Min(region.End.Column, text.Length);
            int from = region.IsLinewise || line > region.Start.Line ? 0 : Math.Min(region.Start.Column, to);
            if (text[..from] + change(text[from..to]) + text[to..] is var changed && changed != text)
            {
                editor.SetLine(line, changed);
            }
        }
    }

    private static string Head(string line, int column) => line[..Math.Min(column, line.Length)];

    private static string Tail(string line, int column) => line[Math.Min(column, line.Length)..];
}
