namespace Vim9ify.Evaluator;

internal enum Reach { Exclusive, Inclusive, Linewise }

/// <summary>Moves the cursor for one motion, and tells an operator how far that reaches.</summary>
/// <param name="given">The count, or 0.</param>
/// <param name="operation">The keys of the operator that waits, if any.</param>
internal sealed class Motions(Interpreter vim, Typeahead keys, CommandLine commandLine, int given, string? operation)
{
    private readonly Editor editor = vim.Editor;

    public Reach Reach { get; private set; }

    /// <summary>A search or a mark, after which even a small delete is numbered.</summary>
    public bool IsJump { get; private set; }

    private int Count => Math.Max(given, 1);

    private string Line => editor.CursorLineText;

    private Position Cursor => editor.Cursor;

    public Outcome Run(string key) => key switch
    {
        "h" => Sideways(forward: false, 'h'),
        "l" => Sideways(forward: true, 'l'),
        " " => Sideways(forward: true, 's'),
        "0" => ToColumn(0),
        "^" => ToColumn(Columns.OnCharacter(Line, Columns.IndentLength(Line))),
        "|" => Do(() => editor.MoveToWantedColumn(Cursor.Line, Count - 1)),
        "$" => ToLineEnd(),
        "j" or "\n" or "\x0E" => Vertically(Count, toIndent: false),
        "k" or "\x10" => Vertically(-Count, toIndent: false),
        "+" or "\r" => Vertically(Count, toIndent: true),
        "-" => Vertically(-Count, toIndent: true),
        "_" => OverLines(),
        "G" or "gg" => ToLine(given > 0 ? given : key == "G" ? editor.Buffer.LineCount : 1),
        "w" or "W" or "e" or "E" or "b" or "B" => OverWords(char.ToLowerInvariant(key[0]), char.IsAsciiLetterUpper(key[0])),
        "f" or "F" or "t" or "T" => ToCharacter(key[0], keys.Read(MapModes.None)),
        ";" or "," => editor.KeyMemory.CharacterSearch is var (command, target) ? FindCharacter(key == "," ? (char)(command ^ 0x20) : command, target, repeats: true) : Outcome.Failed,
        "'" or "`" => ToMark(keys.Read(MapModes.None), isLinewise: key == "'"),
        "/" or "?" => ToTypedPattern(key),
        "n" or "N" => ToMatch(editor.Searches.OrLast(""), Cursor, editor.Searches.State.IsBackward == (key == "n")),
        _ => Outcome.Unmodelled,
    };

    /// <summary>The motion of a doubled operator, as in dd, and of the underscore.</summary>
    public Outcome OverLines() => Vertically(Count - 1, toIndent: operation != "y");

    private static Outcome Do(Action move)
    {
        move();
        return Outcome.Done;
    }

    private Outcome ToColumn(int column) => Do(() => editor.Cursor = Cursor with { Column = column });

    private Outcome Sideways(bool forward, char wrapFlag)
    {
        var start = Cursor;
        for (int step = 0; step < Count; step++)
        {
            int next = forward ? Columns.After(Line, Cursor.Column) : Columns.Before(Line, Cursor.Column);
            if (next != Cursor.Column && (next < Line.Length || editor.MayPassLineEnd))
            {
                ToColumn(next);
            }
            else if (editor.Options.Text("whichwrap").Contains(wrapFlag))
            {
                return Outcome.Unmodelled;
            }
            else
            {
                Reach = forward && Line.Length > 0 ? Reach.Inclusive : Reach.Exclusive;
                return operation is null && Cursor == start ? Outcome.Failed : Outcome.Done;
            }
        }

        return Outcome.Done;
    }

    private Outcome ToLineEnd()
    {
        editor.Window.WantedColumn = Position.EndOfLine;
        var outcome = Vertically(Count - 1, toIndent: false);
        Reach = Reach.Inclusive;
        return outcome;
    }

    private Outcome Vertically(int distance, bool toIndent)
    {
        Reach = Reach.Linewise;
        int line = Math.Clamp(Columns.Clamp((long)Cursor.Line + distance), 1, editor.Buffer.LineCount);
        if (distance != 0 && line == Cursor.Line)
        {
            return Outcome.Failed;
        }

        return toIndent ? Do(() => editor.MoveToIndent(line)) : Do(() => editor.MoveToWantedColumn(line, editor.WantedColumn));
    }

    private Outcome ToLine(int line)
    {
        Reach = Reach.Linewise;
        editor.RememberJump();
        return Do(() => editor.MoveToLine(line));
    }

    private Outcome OverWords(char kind, bool isBig)
    {
        var (start, words) = (Cursor, new Words(vim, Cursor, isBig));

        // "cw" on a word changes only to its end.
        bool changesWord = kind == 'w' && operation == "c" && words.Class != 0;
        Reach = kind == 'e' || changesWord ? Reach.Inclusive : Reach.Exclusive;
        bool arrived = kind == 'b' ? words.ToPreviousStart(Count) : Reach == Reach.Inclusive ? words.ToNextEnd(Count, changesWord) : words.ToNextStart(Count, operation is not null);
        editor.Cursor = words.At;
        if (start.IsBefore(Cursor) && Cursor.Column > 0 && Cursor.Column >= Line.Length && !editor.MayPassLineEnd)
        {
            Reach = Reach.Inclusive;
            editor.KeepCursorInText();
        }

        return arrived || (operation is not null && kind != 'b') ? Outcome.Done : Outcome.Failed;
    }

    private Outcome ToCharacter(char command, string target)
    {
        if (!KeyText.IsText(target) && target != "\t")
        {
            return target == KeyText.Escape ? Outcome.Failed : Outcome.Unmodelled;
        }

        editor.KeyMemory = editor.KeyMemory with { CharacterSearch = (command, target) };
        return FindCharacter(command, target, repeats: false);
    }

    private Outcome FindCharacter(char command, string target, bool repeats)
    {
        bool forward = char.IsAsciiLetterLower(command);
        bool stopsBefore = command is 't' or 'T';
        Reach = forward ? Reach.Inclusive : Reach.Exclusive;
        int column = Cursor.Column;
        int previous = column;
        for (int left = Count, step = 0; left > 0; step++)
        {
            (previous, column) = (column, forward ? Columns.After(Line, column) : Columns.Before(Line, column));
            if (column == previous || column >= Line.Length)
            {
                return Outcome.Failed;
            }

            left -= Line.AsSpan(column).StartsWith(target) && !(repeats && stopsBefore && Count == 1 && step == 0) ? 1 : 0;
        }

        return ToColumn(stopsBefore ? previous : column);
    }

    private Outcome ToMark(string key, bool isLinewise)
    {
        if (key is not [var name] || Editor.IsUnmodelledMark(name) || (editor.BufferOfMark(name) ?? editor.Buffer) != editor.Buffer)
        {
            return Outcome.Unmodelled;
        }

        var mark = Addresses.CheckedMark(editor, name);
        (Reach, IsJump) = (isLinewise ? Reach.Linewise : Reach.Exclusive, !isLinewise);
        editor.RememberJump();
        return isLinewise ? Do(() => editor.MoveToIndent(mark.Line)) : Do(() => editor.MoveTo(mark));
    }

    private Outcome ToTypedPattern(string delimiter)
    {
        var outcome = commandLine.Read(delimiter, out string typed);
        int length = 0;
        string pattern = outcome == Outcome.Done ? Delimited.Read(typed, ref length) : "";
        if (outcome != Outcome.Done || length < typed.Length)
        {
            return outcome == Outcome.Failed ? outcome : Outcome.Unmodelled;
        }

        var searches = editor.Searches;
        pattern = searches.OrLast(pattern);
        searches.Remember(pattern, forSearch: true, forSubstitute: false);
        searches.State = searches.State with { IsBackward = delimiter == "?" };
        return ToMatch(pattern, Cursor, delimiter == "?");
    }

    private Outcome ToMatch(string pattern, Position from, bool isBackward)
    {
        IsJump = true;
        if (vim.Messages.Silence == 0)
        {
            vim.Messages.Show($"{(isBackward ? '?' : '/')}{pattern} ");
        }

        var regex = editor.Searches.Compile(pattern);
        for (int round = 0; round < Count; round++)
        {
            from = editor.Searches.FindOrFail(regex, from, isBackward);
        }

        editor.RememberJump();
        return Do(() => editor.MoveTo(from));
    }
}
