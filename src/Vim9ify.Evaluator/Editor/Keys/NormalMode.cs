namespace Vim9ify.Evaluator;

/// <summary>Reads and runs the commands of Normal and Visual mode; the operators are in the other part.</summary>
/// <param name="context">The script in which typed Ex commands run.</param>
internal sealed partial class NormalMode(Interpreter vim, Typeahead keys, ScriptContext context)
{
    private const int LargestCount = 999_999_999;

    private readonly Editor editor = vim.Editor;
    private readonly Keyboard keyboard = vim.Editor.Keyboard;
    private readonly CommandLine commandLine = new(vim, keys, context);

    // The count as given, or 0, and the register, or NUL.
    private int given;
    private char register;

    private int Count => Math.Max(given, 1);

    private Position Cursor => editor.Cursor;

    private string Line => editor.CursorLineText;

    public Outcome RunCommand()
    {
        (given, register) = (0, '\0');
        editor.MayPassLineEnd = keyboard.VisualKind != '\0';
        editor.KeepCursorInText();
        editor.Window.WantedColumn = editor.WantedColumn;
        var mode = keyboard.VisualKind == '\0' ? MapModes.Normal : MapModes.Visual;
        string key = ReadCommand(mode);
        for (; key == "\""; key = ReadCommand(mode))
        {
            if (keys.Read(MapModes.None) is not [not ('=' or ':' or '.') and var name] || !Registers.IsValid(name))
            {
                return Outcome.Unmodelled;
            }

            register = name;
        }

        vim.World.IsMessageLineInUse = false;
        var beforeJump = editor.Window.BeforeJump;
        var outcome = key == KeyText.Command || key == KeyText.ScriptCommand ? commandLine.RunMapped(key == KeyText.ScriptCommand)
            : key == KeyText.Ignore ? Outcome.Done
            : mode == MapModes.Visual ? RunInVisual(key)
            : Run(key);

        // A jump that went nowhere is forgotten.
        editor.Window.BeforeJump = beforeJump.Line != 0 && (editor.Window.BeforeJump == Cursor || editor.Window.BeforeJump.Line == 0) ? beforeJump : editor.Window.BeforeJump;
        return outcome;
    }

    /// <summary>Reads a count, which multiplies any earlier one, and the key or two that name a command.</summary>
    private string ReadCommand(MapModes mode)
    {
        long count = 0;
        string key;
        for (Publish(0); (key = keys.Read(mode)) is [>= '1' and <= '9'] || (key == "0" && count > 0); Publish(count))
        {
            count = Math.Min((count * 10) + key[0] - '0', LargestCount);
        }

        given = count == 0 ? given : (int)Math.Min(Count * count, LargestCount);
        return key is "g" or "z" or "\x17" ? key + keys.Read(MapModes.None) : key;

        void Publish(long typed)
        {
            long total = typed == 0 ? given : Count * typed;
            (vim.VimVariables["count"], vim.VimVariables["count1"]) = (total, Math.Max(total, 1));
            vim.VimVariables["register"] = register == '\0' ? "\"" : $"{register}";
        }
    }

    private Outcome Run(string key) => key switch
    {
        _ when IsOperator(key) => Operate(key, motion: null),
        "x" => Operate("d", "l"),
        "X" => Operate("d", "h"),
        "D" => Operate("d", "$"),
        "C" => Operate("c", "$"),
        "s" => Operate("c", "l"),
        "S" => Operate("c", "c"),
        "Y" => Operate("y", "y"),
        "i" => InsertAt(Cursor.Column),
        "a" => InsertAt(Columns.After(Line, Cursor.Column)),
        "I" => InsertAt(Columns.IndentLength(Line)),
        "A" => InsertAt(Line.Length),
        "o" or "O" => Open(key == "o" ? Cursor.Line : Cursor.Line - 1),
        "p" or "P" => Put(before: key == "P"),
        "J" or "gJ" => Join(Math.Max(Count, 2), addsSpaces: key == "J"),
        "r" => Replace(keys.Read(MapModes.None)),
        "m" => keys.Read(MapModes.None) is [var name] && editor.SetMark(name, Cursor) ? Outcome.Done : Outcome.Failed,
        ":" => RunTyped(given == 0 ? "" : given == 1 ? "." : $".,.+{given - 1}"),
        "v" or "V" when given == 0 => Select(key[0], Cursor, Cursor),
        "gv" => editor.Buffer.Marks.GetValueOrDefault('<') is { Line: > 0 } start && start.Line <= editor.Buffer.LineCount
            ? Select(editor.Buffer.VisualKind, start, editor.Buffer.Marks.GetValueOrDefault('>'))
            : Outcome.Failed,
        "zz" or "zt" or "zb" or "zv" when given == 0 => Outcome.Done,
        ['\x17', var second] => CommandDispatch.CanSwitch(vim) && WindowCommands.RunKey(vim, second, given) ? Outcome.Done : Outcome.Unmodelled,
        KeyText.Escape => given == 0 && register == '\0' ? Outcome.Failed : Outcome.Done,
        _ => new Motions(vim, keys, commandLine, given, operation: null).Run(key),
    };

    private Outcome RunInVisual(string key)
    {
        switch (key)
        {
            case "v" or "V" when key[0] != keyboard.VisualKind:
                keyboard.VisualKind = key[0];
                return Outcome.Done;
            case "v" or "V" or KeyText.Escape:
                keyboard.EndVisual();
                editor.MoveTo(Cursor);
                return Outcome.Done;
            case "o":
                return Select(keyboard.VisualKind, Cursor, keyboard.VisualStart);
            case ":":
                keyboard.EndVisual();
                editor.MoveTo(editor.Mark('<'));
                return RunTyped("'<,'>");
            default:
                string operation = key switch { "x" => "d", "s" => "c", "u" or "U" or "~" => $"g{key}", _ => key };
                return IsOperator(operation) ? OperateOnSelection(operation) : new Motions(vim, keys, commandLine, given, operation: null).Run(key);
        }
    }

    private Outcome Select(char kind, Position start, Position end)
    {
        keyboard.VisualKind = kind;
        keyboard.VisualStart = editor.Nearest(start);
        editor.MoveTo(end);
        return Outcome.Done;
    }

    private Outcome RunTyped(string range)
    {
        var outcome = commandLine.Read(range, out string line, isExCommand: true);
        bool isRemembered = outcome == Outcome.Done && keys.WasTyped && line.Length > 0;
        outcome = outcome == Outcome.Done ? commandLine.Run(line) : outcome;
        editor.KeyMemory = isRemembered ? editor.KeyMemory with { Command = line } : editor.KeyMemory;
        return outcome;
    }

    private Outcome InsertAt(int column)
    {
        if (!InsertMode.IsPlain(editor))
        {
            return Outcome.Unmodelled;
        }

        editor.Cursor = Cursor with { Column = column };
        return new InsertMode(vim, keys, commandLine).Run(Count);
    }

    private Outcome Open(int after)
    {
        if (!InsertMode.IsPlain(editor) || !InsertMode.OpensPlainLines(editor))
        {
            return Outcome.Unmodelled;
        }

        editor.InsertLines(after, [""]);
        editor.Cursor = new Position(after + 1, 0);
        return new InsertMode(vim, keys, commandLine).Run(Count, "\n");
    }

    private Outcome Put(bool before)
    {
        var text = Edits.Filled(editor, register);
        if (text.IsLinewise)
        {
            Edits.PutLines(editor, text, before, Count);
            return Outcome.Done;
        }

        if (text.Kind != "v" || (text.Lines.Count > 1 && Count > 1))
        {
            return Outcome.Unmodelled;
        }

        vim.Budget.Reserve((long)text.Lines[0].Length * Count);
        var start = Cursor with { Column = before || text.Text.Length == 0 ? Cursor.Column : Columns.After(Line, Cursor.Column) };
        var end = text.Text.Length == 0 ? start : Edits.InsertText(editor, start, text.Lines.SetItem(0, string.Concat(Enumerable.Repeat(text.Lines[0], Count))));
        end = end == start ? end : end with { Column = Columns.Before(editor.Buffer.GetLine(end.Line), end.Column) };
        editor.MarkChange(start, end);
        editor.MoveTo(text.Lines.Count > 1 ? start : end);
        editor.ReportGrowth(text.Lines.Count - 1);
        return Outcome.Done;
    }

    private Outcome Join(int count, bool addsSpaces)
    {
        int available = editor.Buffer.LineCount - Cursor.Line + 1;
        return available == 1 ? (count > 2 ? Outcome.Unmodelled : Outcome.Failed) : Edits.Join(editor, Math.Min(count, available), addsSpaces) ? Outcome.Done : Outcome.Unmodelled;
    }

    private Outcome Replace(string key)
    {
        int end = Cursor.Column;
        for (int step = 0; step < Count; step++, end = Columns.After(Line, end))
        {
            if (end >= Line.Length || key == KeyText.Escape)
            {
                return Outcome.Failed;
            }
        }

        if (!KeyText.IsText(key))
        {
            return Outcome.Unmodelled;
        }

        var start = Cursor;
        editor.SetLine(start.Line, Line[..start.Column] + string.Concat(Enumerable.Repeat(key, Count)) + Line[end..]);
        editor.Cursor = start with { Column = start.Column + (key.Length * (Count - 1)) };
        editor.Buffer.Changed = (start, Cursor);
        return Outcome.Done;
    }
}
