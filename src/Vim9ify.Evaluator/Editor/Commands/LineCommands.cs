using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands that delete, copy, move, add and show whole lines.</summary>
internal static class LineCommands
{
    /// <summary>A range without a command.</summary>
    public static bool GoTo(Interpreter vim, ExCommand command)
    {
        var lines = Addresses.Read(vim, command.Range, swaps: false);
        if (lines.Given == 0)
        {
            return true;
        }

        // As in Vi, a bar after the range prints its lines.
        if (!command.IsVim9 && command.Tree.Text.AsSpan(command.Syntax.End).TrimStart(" \t") is ['|', ..])
        {
            Print(vim, lines.Checked(vim.Editor.Buffer.LineCount, allowsZero: false), withNumbers: false);
        }
        else
        {
            vim.Editor.MoveToLine(lines.Last >= 0 ? lines.Last : throw Addresses.Invalid());
        }

        return true;
    }

    public static bool Run(LineCommand command)
    {
        var (vim, editor, lines, source) = (command.Vim, command.Editor, command.Lines, command.Source);
        bool hasPrintFlags = source.Name is "delete" or "join" or "<" or ">" or "print" or "number" or "#" or "=" && command.Argument.Length > 0;
        if (hasPrintFlags || (source.Name == "delete" && source.Syntax.NameEnd == source.Syntax.ArgumentStart && source.Argument is ['l' or 'p', ..]))
        {
            return false;
        }

        if (source.Name is "delete" or "<" or ">")
        {
            editor.RememberJump();
            editor.MoveToLine(lines.First);
        }

        if (editor.Keyboard.VisualKind != '\0' && source.Name is "delete" or "yank" or "<" or ">")
        {
            editor.Keyboard.EndVisual();
        }

        var region = new Region(new Position(lines.First, 0), new Position(lines.Last, 0), IsLinewise: true);
        switch (source.Name)
        {
            case "delete":
                Edits.Delete(editor, region, command.Register);
                return true;
            case "yank":
                Edits.Yank(vim, region, command.Register);
                return true;
            case "<" or ">":
                int times = 1 + source.Argument.Length - source.Argument.TrimStart(source.Name[0]).Length;
                Indents.Shift(vim, region, source.Name == ">" ? times : -times);
                editor.MoveToIndent(lines.Last);
                return true;
            case "put":
                return Put(command);
            case "copy" or "t" or "move":
                return Transfer(command);
            case "join":
                editor.Window.Cursor = editor.Nearest(editor.Cursor with { Line = lines.First });
                if (lines.Count > 1 || (lines.Given < 2 && lines.Last < editor.Buffer.LineCount))
                {
                    if (!Edits.Join(editor, Math.Max(lines.Count, 2), addsSpaces: !source.Bang))
                    {
                        return false;
                    }

                    editor.MoveToIndent(lines.First);
                }

                return true;
            case "mark" or "k":
                Mark(editor, lines.Last, command.Argument);
                return true;
            case "=":
                vim.Messages.Show($"{lines.Last}");
                return true;
            case "left":
                for (int line = lines.First; line <= lines.Last; line++)
                {
                    Indents.Set(editor, line, Columns.Clamp(Coercion.ParseNumber(command.Argument)));
                }

                editor.MoveToIndent(editor.CursorLine);
                return true;
            case "append" or "insert" or "change":
                return !source.Bang && !editor.Options.IsOn("autoindent") && AddText(command, ((TextStatement)source.Syntax).Lines);
            default:
                Print(vim, lines, withNumbers: source.Name != "print");
                return true;
        }
    }

    public static void PrintLine(Interpreter vim, int line, bool withNumber)
    {
        var editor = vim.Editor;
        string text = editor.Buffer.GetLine(line);
        for (int tab = text.IndexOf('\t'); tab >= 0; tab = text.IndexOf('\t', tab))
        {
            text = text.Remove(tab, 1).Insert(tab, new string(' ', editor.TabStop - (Columns.OnScreen(text, tab, editor.TabStop) % editor.TabStop)));
        }

        string number = withNumber || editor.Options.IsOn("number") ? $"{line}".PadLeft(Math.Max(3, $"{editor.Buffer.LineCount}".Length)) + " " : "";
        vim.Messages.Show(number + (text.Length == 0 ? " " : EscapingBuiltins.ToPrintable(vim, [text]).AsString));
    }

    private static void Print(Interpreter vim, LineRange lines, bool withNumbers)
    {
        if (vim.Editor.Buffer.Lines.IsEmpty)
        {
            throw new VimError(749, "Empty buffer");
        }

        for (int line = lines.First; line <= lines.Last; line++)
        {
            PrintLine(vim, line, withNumbers);
        }

        vim.Editor.RememberJump();
        vim.Editor.MoveToLine(lines.Last);
    }

    private static void Mark(Editor editor, int line, string name)
    {
        if (name.Length != 1)
        {
            throw name.Length == 0 ? new VimError(471, "Argument required") : new VimError(488, $"Trailing characters: {name}");
        }

        string text = editor.Buffer.GetLine(line);
        if (!editor.SetMark(name[0], new Position(line, Columns.OnCharacter(text, Columns.IndentLength(text)))))
        {
            throw new VimError(191, "Argument must be a letter or forward/backward quote");
        }
    }

    private static bool Put(LineCommand command)
    {
        var (vim, editor) = (command.Vim, command.Editor);
        editor.Window.Cursor = editor.Nearest(editor.Cursor with { Line = command.Lines.Last });
        Register text;
        if (command.Source.Syntax is ExpressionStatement { Value: { } expression })
        {
            text = Register.FromText(Edits.TextToPut(vim, command.Source.Evaluate(vim, expression)), "V");
        }
        else if (command.Register is '=' or '.' or ':')
        {
            return false;
        }
        else
        {
            text = Edits.Filled(editor, command.Register) with { Kind = "V" };
        }

        Edits.PutLines(editor, text, before: command.Source.Bang || command.Lines.Last == 0, count: 1);
        editor.MoveToIndent(editor.CursorLine + text.Lines.Count - 1);
        return true;
    }

    private static bool Transfer(LineCommand command)
    {
        var (editor, (first, last, _), count) = (command.Editor, command.Lines, command.Lines.Count);
        int length = 0;
        int after = Addresses.ReadOne(command.Vim, command.Argument, ref length) ?? -1;
        if (length < command.Argument.Length && after >= 0)
        {
            return false;
        }

        if (after < 0 || after > editor.Buffer.LineCount)
        {
            throw Addresses.Invalid();
        }

        var lines = editor.Buffer.GetLines(first, last);
        if (command.Source.Name != "move")
        {
            editor.InsertLines(after, lines);
            editor.MarkChange(new Position(after + 1, 0), new Position(after + count, 0));
            editor.ReportGrowth(count);
            editor.MoveToLine(after + count);
            return true;
        }

        if (after >= first && after < last)
        {
            throw new VimError(134, "Cannot move a range of lines into itself");
        }

        int distance = after >= last ? after - last : after + 1 - first;
        if (distance != 0)
        {
            editor.InsertLines(after, lines, movesMarks: false);
            editor.DeleteLines(distance < 0 ? first + count : first, count, movesMarks: false);
            editor.MoveMarks(place => place with { Line = Moved(place.Line) }, first);
            editor.MarkChange(new Position(first + distance, 0), new Position(last + distance, 0));
            if (editor.Reports(count))
            {
                command.Vim.Messages.Show($"{Editor.Plural(count, "line")} moved");
            }
        }

        editor.MoveToLine(last + distance);
        return true;

        int Moved(int line) => line >= first && line <= last ? line + distance : line > last && line <= after ? line - count : line < first && line > after ? line + count : line;
    }

    private static bool AddText(LineCommand command, string[] text)
    {
        var (editor, lines) = (command.Editor, command.Lines);
        int after = command.Source.Name switch { "append" => lines.Last, "insert" => Math.Max(lines.Last - 1, 0), _ => lines.First - 1 };
        if (command.Source.Name == "change")
        {
            editor.DeleteLines(lines.First, lines.Count);
        }

        // Here the blank line of an empty buffer does not stay.
        bool wasEmpty = editor.Buffer.Lines.IsEmpty && text.Length > 0;
        after = wasEmpty ? 0 : after;
        editor.InsertLines(after, text);
        editor.DeleteLines(text.Length + 1, wasEmpty ? 1 : 0);
        editor.MarkChange(new Position(Math.Min(after + 1, editor.Buffer.LineCount), 0), new Position(Math.Max(after + text.Length, 1), 0));
        editor.MoveToLine(after + text.Length);
        return true;
    }
}
