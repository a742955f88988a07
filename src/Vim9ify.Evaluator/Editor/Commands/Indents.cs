namespace Vim9ify.Evaluator;

/// <summary>Measures and changes the indent of lines.</summary>
internal static class Indents
{
    public static int Of(Editor editor, int line)
    {
        string text = editor.Buffer.GetLine(line);
        return Columns.OnScreen(text, Columns.IndentLength(text), editor.TabStop);
    }

    public static int ShiftWidth(Editor editor) => editor.Options.Number("shiftwidth") is > 0 and var width ? Columns.Clamp(width) : editor.TabStop;

    public static void Set(Editor editor, int line, int width)
    {
        width = Math.Clamp(width, 0, 1 << 20);
        int tabs = editor.Options.IsOn("expandtab") ? 0 : width / editor.TabStop;
        string text = editor.Buffer.GetLine(line);
        string indented = new string('\t', tabs) + new string(' ', width - (tabs * editor.TabStop)) + text.TrimStart(' ', '\t');
        if (indented != text)
        {
            editor.SetLine(line, indented);
        }
    }

    /// <param name="times">Negative to shift left.</param>
    public static void Shift(Interpreter vim, Region region, int times)
    {
        var editor = vim.Editor;
        long width = ShiftWidth(editor);
        for (int line = region.Start.Line; line <= region.End.Line; line++)
        {
            long indent = Of(editor, line);
            indent = editor.Options.IsOn("shiftround") ? (indent + (times < 0 ? width - 1 : 0)) / width * width : indent;
            if (editor.Buffer.GetLine(line).Length > 0)
            {
                Set(editor, line, Columns.Clamp(indent + (times * width)));
            }
        }

        editor.Buffer.Touch();
        if (region.LineCount > editor.Options.Number("report"))
        {
            vim.Messages.Show($"{Editor.Plural(region.LineCount, "line")} {(times > 0 ? '>' : '<')}ed {Editor.Plural(Math.Abs(times), "time")}");
        }

        editor.MarkChange(region.Start, region.End with { Column = Math.Max(editor.Buffer.GetLine(region.End.Line).Length - 1, 0) });
    }

    /// <summary>Indents by 'indentexpr', as the = operator does.</summary>
    public static void Reindent(Interpreter vim, Region region)
    {
        var editor = vim.Editor;
        for (int line = region.Start.Line; line <= region.End.Line; line++)
        {
            editor.Cursor = new Position(line, 0);
            vim.VimVariables["lnum"] = line;
            long width = Columns.IsBlank(editor.CursorLineText) ? 0 : editor.WithTextLocked(() => Coercion.ToNumber(OptionCallbacks.Evaluate(vim, "indentexpr"), vim9: false));
            Set(editor, line, width < 0 ? Of(editor, line) : Columns.Clamp(width));
        }

        editor.MoveToLine(region.Start.Line);
        if (region.LineCount > editor.Options.Number("report"))
        {
            vim.Messages.Show($"{Editor.Plural(region.LineCount, "line")} indented ");
        }

        editor.MarkChange(region.Start, region.End);
    }
}
