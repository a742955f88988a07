namespace Vim9ify.Evaluator;

/// <summary>The cursor and the marks.</summary>
public sealed partial class Editor
{
    /// <summary>Setting it checks nothing, and forgets the wanted column.</summary>
    public Position Cursor
    {
        get => Window.Cursor;
        internal set => (Window.Cursor, Window.WantedColumn) = (value, null);
    }

    public int CursorLine
    {
        get => Window.Cursor.Line;
        set => Window.Cursor = new Position(value, 0);
    }

    public string CursorLineText => Buffer.GetLine(Cursor.Line);

    /// <summary>Insert and Visual mode let the cursor stand after the last character.</summary>
    internal bool MayPassLineEnd { get; set; }

    internal int TabStop => (int)Options.Number("tabstop");

    internal int WantedColumn
    {
        get
        {
            // In Normal mode the cursor is at the end of a tab.
            string line = CursorLineText;
            bool isOnTab = !MayPassLineEnd && Cursor.Column < line.Length && line[Cursor.Column] == '\t' && !Options.IsOn("list");
            return Window.WantedColumn ?? (isOnTab ? Columns.OnScreen(line, Cursor.Column + 1, TabStop) - 1 : Columns.OnScreen(line, Cursor.Column, TabStop));
        }
    }

    /// <summary>Puts the cursor on the nearest character.</summary>
    public void MoveTo(Position position) => Cursor = Nearest(position);

    (int Line, int Column)? IRegexEditor.FindMark(char name) => Mark(name) is { Line: > 0 } mark ? (mark.Line, mark.Column) : null;

    bool IRegexEditor.InVisualArea(int line, int column) =>
        Buffer.VisualKind != '\0' && new Position(line, column) is var place && !place.IsBefore(Mark('<')) && !Mark('>').IsBefore(place);

    internal Position Nearest(Position position)
    {
        int line = Math.Clamp(position.Line, 1, Buffer.LineCount);
        string text = Buffer.GetLine(line);
        return new Position(line, MayPassLineEnd && position.Column >= text.Length ? text.Length : Columns.OnCharacter(text, position.Column));
    }

    internal void KeepCursorInText() => Window.Cursor = Nearest(Cursor);

    internal void MoveToIndent(int line)
    {
        line = Math.Clamp(line, 1, Buffer.LineCount);
        string text = Buffer.GetLine(line);
        Cursor = new Position(line, Columns.OnCharacter(text, Columns.IndentLength(text)));
    }

    internal void MoveToWantedColumn(int line, int wanted)
    {
        line = Math.Clamp(line, 1, Buffer.LineCount);
        Window.Cursor = Nearest(new Position(line, Columns.FromScreen(Buffer.GetLine(line), wanted, TabStop)));
        Window.WantedColumn = wanted;
    }

    /// <summary>Goes to a line as 'startofline' says.</summary>
    internal void MoveToLine(int line, int? wanted = null)
    {
        if (Options.IsOn("startofline"))
        {
            MoveToIndent(line);
        }
        else
        {
            MoveToWantedColumn(line, wanted ?? WantedColumn);
        }
    }

    internal void RememberJump()
    {
        if (PendingLines is null && !vim.HasModifier("keepjumps"))
        {
            Window.BeforeJump = Cursor;
        }
    }

    internal static bool IsUnmodelledMark(char name) => name is '.' or '"' or '(' or ')' or '{' or '}';

    internal TextBuffer? BufferOfMark(char name) => char.IsAsciiLetterUpper(name) ? Buffers.Find(buffer => buffer.Marks.ContainsKey(name)) : Buffer;

    internal Position Mark(char name)
    {
        if (name is not ('<' or '>'))
        {
            return name switch
            {
                '\'' or '`' => Window.BeforeJump,
                '[' => Buffer.Changed.Start,
                ']' => Buffer.Changed.End,
                _ when IsUnmodelledMark(name) => throw vim.NotModelled($"the mark '{name}"),
                _ => BufferOfMark(name)?.Marks.GetValueOrDefault(name) ?? default,
            };
        }

        var (start, end) = (Buffer.Marks.GetValueOrDefault('<'), Buffer.Marks.GetValueOrDefault('>'));
        var mark = ((name == '<') == start.IsBefore(end) || end.Line == 0) && start.Line != 0 ? start : end;
        return Buffer.VisualKind == 'V' ? mark with { Column = name == '<' ? 0 : Position.EndOfLine } : mark;
    }

    /// <summary>False for a name that cannot be set.</summary>
    internal bool SetMark(char name, Position position)
    {
        switch (name)
        {
            case '\'' or '`':
                Window.BeforeJump = position;
                return true;
            case '[' or ']':
                Buffer.Changed = name == '[' ? (position, Buffer.Changed.End) : (Buffer.Changed.Start, position);
                return true;
            case '<' or '>':
                Buffer.VisualKind = Buffer.VisualKind == '\0' ? 'v' : Buffer.VisualKind;
                break;
            case var _ when !char.IsAsciiLetter(name):
                return false;
        }

        if (BufferOfMark(name) is { } owner && owner != Buffer)
        {
            owner.Marks = owner.Marks.Remove(name);
        }

        Buffer.Marks = Buffer.Marks.SetItem(name, position);
        return true;
    }

    internal void MarkChange(Position start, Position end)
    {
        if (!vim.HasModifier("lockmarks"))
        {
            Buffer.Changed = (start, end);
        }
    }

    /// <summary>Moves the marks, and the cursors of other windows, with the text.</summary>
    /// <param name="move">Gives line 0 for a place that is gone.</param>
    /// <param name="fallback">The line for those that must stay somewhere.</param>
    internal void MoveMarks(Func<Position, Position> move, int fallback)
    {
        Position Kept(Position place) => place.Line == 0 ? place : move(place) is { Line: > 0 } moved ? moved : place with { Line = fallback };

        bool isLocked = vim.HasModifier("lockmarks");
        foreach (var (name, mark) in isLocked ? Buffer.Marks.Clear() : Buffer.Marks)
        {
            Buffer.Marks = Buffer.Marks.SetItem(name, name is '<' or '>' || char.IsAsciiLetterUpper(name) ? Kept(mark) : mark.Line == 0 ? mark : move(mark));
        }

        Window.BeforeJump = isLocked || Window.BeforeJump.Line == 0 ? Window.BeforeJump : move(Window.BeforeJump);
        foreach (var window in Layout.Leaf == Window ? [] : Windows.Where(window => window != Window && window.Buffer == Buffer))
        {
            window.Cursor = move(window.Cursor) is { Line: > 0 } moved ? moved : new Position(Math.Max(1, fallback - 1), 0);
        }
    }
}
