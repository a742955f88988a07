namespace Vim9ify.Evaluator;

/// <summary>Reads the lines and positions that builtins take, such as '.', '$' and "'a".</summary>
internal static class Places
{
    /// <summary>A line number, or a name for one. 0 if there is no such line.</summary>
    public static int Line(Interpreter vim, Value value)
    {
        long number = value.IsString && vim.IsVim9 ? 0 : vim.ToNumber(value);
        return number > 0 || value.IsNumber ? Columns.Clamp(number) : Find(vim, value, isLine: true)?.Line ?? 0;
    }

    /// <summary>A line in a buffer that need not be the current one, where only '$' has a meaning.</summary>
    public static int LineIn(Interpreter vim, TextBuffer buffer, Value value) =>
        value.IsString && value.AsString == "$" ? buffer.LineCount : Columns.Clamp(Coercion.ToNumber(value, vim.IsVim9));

    /// <param name="isLine">Whether '$' is the last line, and not the end of the cursor's.</param>
    /// <param name="countsCharacters">How a column in a list is meant.</param>
    public static Position? Find(Interpreter vim, Value value, bool isLine, bool countsCharacters = false)
    {
        var editor = vim.Editor;
        if (value.IsList)
        {
            return value.AsList.Count < 2 ? null : FromList(vim, value.AsList, countsCharacters);
        }

        return vim.ToText(value) switch
        {
            "." => editor.Cursor,
            "v" => editor.Keyboard.VisualKind == '\0' ? editor.Cursor : editor.Keyboard.VisualStart,
            ['\'', var name, ..] and var text when !vim.IsVim9 || text.Length == 2 => editor.Mark(name) is { Line: > 0 } mark ? mark : null,
            ['$', ..] => isLine ? new Position(editor.Buffer.LineCount, 0) : editor.Cursor with { Column = editor.CursorLineText.Length },
            ['.', ..] when !vim.IsVim9 => editor.Cursor,
            var text when vim.IsVim9 && text is not ("w0" or "w$") => throw new VimError(1209, $"Invalid value for a line number: \"{text}\""),
            _ => null,
        };
    }

    /// <summary>Whether the answer depends on the screen or on a mark that is not kept.</summary>
    public static bool IsUnmodelled(Value value) => value.IsString && (value.AsString is "w0" or "w$" || (value.AsString is ['\'', var name, ..] && Editor.IsUnmodelledMark(name)));

    public static int ToByte(string line, long characters) => CharacterBuiltins.Skip(line, 0, characters, clusters: true) is >= 0 and var index ? index : line.Length;

    public static int ToCharacter(string line, int column) => Utf8.Count(line.AsSpan(0, Math.Min(column, line.Length)), skipComposing: true);

    private static Position? FromList(Interpreter vim, VimList list, bool countsCharacters)
    {
        long line = vim.ToNumber(list[0]);
        if (line < 1 || line > vim.Editor.Buffer.LineCount)
        {
            return null;
        }

        string text = vim.Editor.Buffer.GetLine((int)line);
        int length = countsCharacters ? ToCharacter(text, text.Length) : text.Length;
        long column = list[1].IsString && list[1].AsString == "$" ? length + 1 : vim.ToNumber(list[1]);
        return column < 1 || column > length + 1 ? null : new Position((int)line, countsCharacters ? ToByte(text, column - 1) : (int)column - 1);
    }
}
