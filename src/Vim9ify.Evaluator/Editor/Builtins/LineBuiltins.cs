namespace Vim9ify.Evaluator;

/// <summary>Builtins that read and change the lines of a buffer.</summary>
internal static class LineBuiltins
{
    [Builtin("getline")]
    public static Value GetLine(Interpreter vim, ReadOnlySpan<Value> args) => Places.IsUnmodelled(args[0]) || Places.IsUnmodelled(args[^1]) ? vim.CallWorld("getline", args)
        : args.Length == 1 ? vim.Editor.Buffer.GetLine(Places.Line(vim, args[0]))
        : Lines(vim, vim.Editor.Buffer, Places.Line(vim, args[0]), Places.Line(vim, args[1]));

    [Builtin("getbufline")]
    public static Value GetBufferLines(Interpreter vim, ReadOnlySpan<Value> args) => BufferNames.Find(vim, args[0]) is { IsLoaded: true } buffer
        ? Lines(vim, buffer, Places.LineIn(vim, buffer, args[1]), Places.LineIn(vim, buffer, args[^1]))
        : new VimList();

    [Builtin("getbufoneline")]
    public static Value GetBufferLine(Interpreter vim, ReadOnlySpan<Value> args) =>
        BufferNames.Find(vim, args[0]) is { } buffer ? buffer.GetLine(Places.LineIn(vim, buffer, args[1])) : "";

    [Builtin("setline")]
    public static Value SetLine(Interpreter vim, ReadOnlySpan<Value> args) => Write(vim, Places.Line(vim, args[0]), args[1], appends: false);

    [Builtin("append")]
    public static Value Append(Interpreter vim, ReadOnlySpan<Value> args) => Write(vim, Places.Line(vim, args[0]), args[1], appends: true);

    [Builtin("setbufline")]
    public static Value SetBufferLine(Interpreter vim, ReadOnlySpan<Value> args) => WriteIn(vim, args[0], args[1], args[2], appends: false);

    [Builtin("appendbufline")]
    public static Value AppendBufferLine(Interpreter vim, ReadOnlySpan<Value> args) => WriteIn(vim, args[0], args[1], args[2], appends: true);

    [Builtin("deletebufline")]
    public static Value DeleteBufferLines(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (BufferNames.Find(vim, args[0]) is not { } buffer)
        {
            return 1;
        }

        var (editor, first, last) = (vim.Editor, Places.LineIn(vim, buffer, args[1]), Math.Min(Places.LineIn(vim, buffer, args[^1]), buffer.LineCount));
        return !buffer.IsLoaded || first < 1 || last < first ? 1 : editor.In(buffer, () =>
        {
            var cursor = editor.Cursor;
            editor.DeleteLines(first, last - first + 1);
            editor.Window.Cursor = editor.Nearest(cursor with { Line = cursor.Line > last ? cursor.Line - (last - first + 1) : Math.Min(cursor.Line, first) });
            return 0;
        });
    }

    [Builtin("indent")]
    public static Value Indent(Interpreter vim, ReadOnlySpan<Value> args) => Places.Line(vim, args[0]) is var line && line >= 1 && line <= vim.Editor.Buffer.LineCount
        ? Indents.Of(vim.Editor, line)
        : vim.IsVim9 ? throw new VimError(966, $"Invalid line number: {line}") : -1;

    [Builtin("shiftwidth")]
    public static Value ShiftWidth(Interpreter vim, ReadOnlySpan<Value> args) => Indents.ShiftWidth(vim.Editor);

    [Builtin("nextnonblank")]
    public static Value NextNonBlank(Interpreter vim, ReadOnlySpan<Value> args) => NonBlank(vim, Places.Line(vim, args[0]), 1);

    [Builtin("prevnonblank")]
    public static Value PreviousNonBlank(Interpreter vim, ReadOnlySpan<Value> args) => NonBlank(vim, Places.Line(vim, args[0]), -1);

    [Builtin("line2byte")]
    public static Value LineToByte(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (buffer, line) = (vim.Editor.Buffer, Places.Line(vim, args[0]));
        vim.Budget.Step(buffer.LineCount / 16);
        int lineEnd = vim.Editor.Options.Text("fileformat") == "dos" ? 2 : 1;
        var options = vim.Editor.Options;
        bool lacksLastEnd = line > buffer.LineCount && !options.IsOn("endofline") && (options.IsOn("binary") || !options.IsOn("fixendofline"));
        return line < 1 || line > buffer.LineCount + 1 || buffer.Lines.IsEmpty ? -1
            : 1 + buffer.Lines.Take(line - 1).Sum(text => (long)text.Length + lineEnd) - (lacksLastEnd ? lineEnd : 0);
    }

    [Builtin("byte2line")]
    public static Value ByteToLine(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (lines, left) = (vim.Editor.Buffer.Lines, vim.ToNumber(args[0]));
        vim.Budget.Step(lines.Count / 16);
        int lineEnd = vim.Editor.Options.Text("fileformat") == "dos" ? 2 : 1;
        return left > 0 && lines.FindIndex(text => (left -= text.Length + lineEnd) <= 0) is >= 0 and var index ? index + 1 : -1;
    }

    [Builtin("matchbufline")]
    public static Value MatchBufferLines(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var buffer = BufferNames.Find(vim, args[0]) ?? throw new VimError(158, $"Invalid buffer name: {vim.ToText(args[0])}");
        var (pattern, options) = (args.StrictString(1), args.StrictDict(4));
        var (first, last) = buffer.IsLoaded ? (Places.LineIn(vim, buffer, args[2]), Places.LineIn(vim, buffer, args[3])) : throw new VimError(681, "Buffer is not loaded");
        if (first < 1 || last < first)
        {
            throw new VimError(475, $"Invalid value for argument {(first < 1 ? "lnum" : "end_lnum")}");
        }

        var (matches, withGroups, regex) = (new VimList(), MatchingBuiltins.WantsSubmatches(options), vim.Patterns.Compile(pattern, vim.IgnoreCase));
        for (int line = first; line <= Math.Min(last, buffer.LineCount); line++)
        {
            MatchingBuiltins.AddMatches(vim, matches, regex, buffer.GetLine(line), ("lnum", line), withGroups);
        }

        return matches;
    }

    private static VimList Lines(Interpreter vim, TextBuffer buffer, int first, int last)
    {
        var lines = buffer.GetLines(Math.Max(first, 1), first < 0 ? 0 : Math.Min(last, buffer.LineCount));
        vim.Budget.ReserveItems(lines.Count);
        return VimList.FromStrings(lines);
    }

    private static int NonBlank(Interpreter vim, int line, int step)
    {
        var buffer = vim.Editor.Buffer;
        for (line = line == 0 && step > 0 && Columns.IsBlank(buffer.GetLine(1)) ? 1 : line; line >= 1 && line <= buffer.LineCount; line += step)
        {
            vim.Budget.Step();
            if (!Columns.IsBlank(buffer.GetLine(line)))
            {
                return line;
            }
        }

        return 0;
    }

    private static Value WriteIn(Interpreter vim, Value name, Value line, Value text, bool appends) => BufferNames.Find(vim, name) is { IsLoaded: true } buffer
        ? vim.Editor.In(buffer, () => Write(vim, Places.LineIn(vim, buffer, line), text, appends))
        : 1;

    private static Value Write(Interpreter vim, int line, Value text, bool appends)
    {
        var editor = vim.Editor;
        int after = appends ? line : line - 1;
        if (after < 0)
        {
            return vim.IsVim9 && line < 1 ? throw new VimError(966, $"Invalid line number: {line}") : 1;
        }

        string[] lines = [.. (text.IsList ? text.AsList : new VimList([text])).Select(item => item.IsString ? item.AsString : ValueText.Literal(vim, item))];
        if (lines.Length > 0 && after > editor.Buffer.LineCount)
        {
            return 1;
        }

        int replaced = appends ? 0 : Math.Clamp(editor.Buffer.LineCount - after, 0, lines.Length);
        for (int index = 0; index < replaced; index++)
        {
            editor.SetLine(line + index, lines[index]);
        }

        editor.InsertLines(after + replaced, lines[replaced..]);
        var cursor = editor.Cursor;
        editor.Window.Cursor = editor.Nearest(cursor.Line > after + replaced ? cursor with { Line = cursor.Line + lines.Length - replaced } : cursor);
        return 0;
    }
}
