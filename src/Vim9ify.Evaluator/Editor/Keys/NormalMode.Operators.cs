using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Operators, and the text that a motion or a selection gives them.</summary>
internal sealed partial class NormalMode
{
    private static bool IsOperator(string key) => key is "d" or "c" or "y" or "<" or ">" or "=" or "gu" or "gU" or "g~" or "g@" or "gq";

    /// <param name="motion">Null to read it from the keys.</param>
    private Outcome Operate(string operation, string? motion)
    {
        vim.VimVariables["operator"] = operation;
        motion ??= ReadCommand(MapModes.Pending);
        var start = Cursor;
        if (motion is "i" or "a")
        {
            motion += keys.Read(MapModes.None);
            return motion is "iw" or "iW" && given <= 1 && Line.Length > 0 ? Apply(operation, InnerWord(isBig: motion == "iW"), isJump: false) : Outcome.Unmodelled;
        }

        var motions = new Motions(vim, keys, commandLine, given, operation);
        var outcome = motion == operation || (motion == operation[^1..] && operation != "g@") ? motions.OverLines() : motion == KeyText.Escape ? Outcome.Done : motions.Run(motion);
        if (outcome != Outcome.Done || motion == KeyText.Escape)
        {
            return outcome;
        }

        var (first, last) = Position.Ordered(start, Cursor);
        var reach = motions.Reach;
        bool startsInIndent = Columns.IndentLength(editor.Buffer.GetLine(first.Line)) >= first.Column;
        if (reach == Reach.Exclusive && last.Column == 0 && last.Line > first.Line)
        {
            // A motion to the start of a line ends in the line before.
            int length = editor.Buffer.GetLine(last.Line - 1).Length;
            (last, reach) = startsInIndent ? (new Position(last.Line - 1, 0), Reach.Linewise) : (new Position(last.Line - 1, length), Reach.Exclusive);
        }

        string lastLine = editor.Buffer.GetLine(last.Line);
        last = reach == Reach.Inclusive ? last with { Column = Columns.After(lastLine, last.Column) } : last;
        bool deletesLines = operation == "d" && last.Line > first.Line && startsInIndent && Columns.IsBlank(lastLine[Math.Min(last.Column, lastLine.Length)..]);
        return Apply(operation, new Region(first, last, reach == Reach.Linewise || deletesLines), motions.IsJump, isInclusive: reach == Reach.Inclusive);
    }

    private Region InnerWord(bool isBig)
    {
        int ClassAt(int column) => new Words(vim, Cursor with { Column = column }, isBig).Class;

        var (start, end, kind) = (Cursor.Column, Cursor.Column, ClassAt(Cursor.Column));
        while (start > 0 && ClassAt(Columns.Before(Line, start)) == kind)
        {
            start = Columns.Before(Line, start);
        }

        while (end < Line.Length && ClassAt(end) == kind)
        {
            end = Columns.After(Line, end);
        }

        return new Region(Cursor with { Column = start }, Cursor with { Column = end }, IsLinewise: false);
    }

    private Outcome OperateOnSelection(string operation)
    {
        bool isLinewise = keyboard.VisualKind == 'V';
        var anchor = isLinewise ? keyboard.VisualStart with { Column = 0 } : keyboard.VisualStart;
        var (first, last) = Position.Ordered(anchor, Cursor);
        keyboard.EndVisual();
        string line = editor.Buffer.GetLine(last.Line);
        bool takesLineBreak = last.Column >= line.Length && last.Line < editor.Buffer.LineCount && operation is not ("<" or ">" or "=");
        last = isLinewise ? last with { Column = line.Length } : takesLineBreak ? new Position(last.Line + 1, 0) : last with { Column = Columns.After(line, last.Column) };
        return Apply(operation, new Region(first, last, isLinewise), isJump: false, shifts: Count);
    }

    private Outcome Apply(string operation, Region region, bool isJump, bool isInclusive = true, int shifts = 1)
    {
        bool isEmpty = !region.IsLinewise && region.Start == region.End;
        editor.Cursor = region.Start;
        if (register != '\0' && !Registers.IsWritable(register))
        {
            return Outcome.Failed;
        }

        switch (operation)
        {
            case "y":
                Edits.Yank(vim, region, register);
                break;
            case "d" when !isEmpty:
                Edits.Delete(editor, region, register, isJump);
                break;
            case "c" when InsertMode.IsPlain(editor) && !(region.IsLinewise && editor.Options.IsOn("autoindent")):
                if (!isEmpty || isInclusive)
                {
                    Edits.Delete(editor, region, register, isJump, leavesLine: true);
                }

                return new InsertMode(vim, keys, commandLine).Run(count: 1);
            case "<" or ">" when !editor.Options.IsOn("cindent") && !editor.Options.IsOn("smartindent"):
                Indents.Shift(vim, region, operation == ">" ? shifts : -shifts);
                editor.MoveToLine(region.Start.Line);
                break;
            case "=" when editor.Options.Text("indentexpr").Length > 0 && editor.Options.Text("equalprg").Length == 0 && !editor.Options.IsOn("lisp"):
                Indents.Reindent(vim, region);
                break;
            case "gq" when editor.Options.Text("formatexpr").Length > 0:
                editor.Buffer.Changed = (region.Start, region.End);
                (vim.VimVariables["lnum"], vim.VimVariables["count"], vim.VimVariables["char"]) = (region.Start.Line, region.LineCount, "");

                // Any other result asks for Vim's own formatting.
                return Coercion.ToNumber(OptionCallbacks.Evaluate(vim, "formatexpr"), vim9: false) == 0 ? Outcome.Done : Outcome.Unmodelled;
            case "gu" or "gU" or "g~" when !isEmpty:
                Edits.Transform(editor, region, text => WithCase(text, operation[1]));
                editor.MarkChange(region.IsLinewise ? region.Start with { Column = 0 } : region.Start, LastOf(region with { IsLinewise = false }, region.IsLinewise));
                if (region.LineCount > editor.Options.Number("report"))
                {
                    vim.Messages.Show($"{Editor.Plural(region.LineCount, "line")} changed");
                }

                break;
            case "g@":
                editor.Buffer.Changed = (region.Start, isEmpty && !isInclusive ? CharacterBefore(region.End) : LastOf(region, toLineEnd: false));
                _ = editor.Options.Text("operatorfunc").Length > 0
                    ? OptionCallbacks.Call(vim, "operatorfunc", [region.IsLinewise ? "line" : "char"])
                    : throw new VimError(774, "'operatorfunc' is empty");
                break;
            default:
                return operation == "d" ? Outcome.Done : Outcome.Unmodelled;
        }

        return Outcome.Done;
    }

    private Position LastOf(Region region, bool toLineEnd) => region.IsLinewise
        ? region.End
        : region.End with { Column = Columns.Before(editor.Buffer.GetLine(region.End.Line), toLineEnd ? Position.EndOfLine : region.End.Column) };

    private Position CharacterBefore(Position place)
    {
        place = place is { Column: 0, Line: > 1 } ? new Position(place.Line - 1, editor.Buffer.GetLine(place.Line - 1).Length) : place;
        return place with { Column = Columns.Before(editor.Buffer.GetLine(place.Line), place.Column) };
    }

    private static string WithCase(string text, char change)
    {
        var changed = new StringBuilder();
        for (int index = 0, length; index < text.Length; index += length)
        {
            int code = Utf8.Decode(text, index, out length);
            bool raises = change == 'U' || (change == '~' && Unicode.IsLower(code));
            _ = code >= 0x80 && length == 1 ? changed.Append(text[index]) : changed.AppendCodePoint(raises ? Unicode.ToUpper(code) : Unicode.ToLower(code));
        }

        return changed.ToString();
    }
}
