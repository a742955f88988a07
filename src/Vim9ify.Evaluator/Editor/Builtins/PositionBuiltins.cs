namespace Vim9ify.Evaluator;

/// <summary>Builtins for the cursor and the marks.</summary>
internal static class PositionBuiltins
{
    [Builtin("line")]
    public static Value Line(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var place = args[0];
        return Places.IsUnmodelled(place) ? vim.CallWorld("line", args)
            : args.Length == 1 ? Places.Find(vim, place, isLine: true)?.Line ?? 0
            : InWindow(vim, args[1], () => Places.Find(vim, place, isLine: true)?.Line ?? 0);
    }

    [Builtin("col")]
    public static Value Column(Interpreter vim, ReadOnlySpan<Value> args) => ColumnOf(vim, args, "col");

    [Builtin("charcol")]
    public static Value CharacterColumn(Interpreter vim, ReadOnlySpan<Value> args) => ColumnOf(vim, args, "charcol");

    [Builtin("virtcol")]
    public static Value ScreenColumn(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var editor = vim.Editor;
        if (args.Length > 2 || Places.IsUnmodelled(args[0]) || editor.Options.IsOn("list") || editor.Options.IsOn("linebreak"))
        {
            return vim.CallWorld("virtcol", args);
        }

        if (Places.Find(vim, args[0], isLine: false) is not { } place || place.Line > editor.Buffer.LineCount)
        {
            return args.Flag(1, vim) ? VimList.Wrap([0, 0]) : 0;
        }

        string line = editor.Buffer.GetLine(place.Line);
        int column = place.Column >= line.Length ? line.Length : Columns.OnCharacter(line, place.Column);
        int last = Columns.OnScreen(line, Columns.After(line, column), editor.TabStop) + (column == line.Length ? 1 : 0);
        return args.Flag(1, vim) ? VimList.Wrap([Columns.OnScreen(line, column, editor.TabStop) + 1, last]) : last;
    }

    [Builtin("getpos")]
    public static Value GetPosition(Interpreter vim, ReadOnlySpan<Value> args) => Get(vim, args, "getpos");

    [Builtin("getcharpos")]
    public static Value GetCharacterPosition(Interpreter vim, ReadOnlySpan<Value> args) => Get(vim, args, "getcharpos");

    [Builtin("getcurpos")]
    public static Value GetCursor(Interpreter vim, ReadOnlySpan<Value> args) => CursorOf(vim.Editor, args.NumberOr(0, vim, 0), countsCharacters: false);

    [Builtin("getcursorcharpos")]
    public static Value GetCursorCharacter(Interpreter vim, ReadOnlySpan<Value> args) => CursorOf(vim.Editor, args.NumberOr(0, vim, 0), countsCharacters: true);

    [Builtin("setpos")]
    public static Value SetPosition(Interpreter vim, ReadOnlySpan<Value> args) => Set(vim, args, countsCharacters: false);

    [Builtin("setcharpos")]
    public static Value SetCharacterPosition(Interpreter vim, ReadOnlySpan<Value> args) => Set(vim, args, countsCharacters: true);

    [Builtin("cursor")]
    public static Value Cursor(Interpreter vim, ReadOnlySpan<Value> args) => MoveCursor(vim, args, countsCharacters: false);

    [Builtin("setcursorcharpos")]
    public static Value CursorToCharacter(Interpreter vim, ReadOnlySpan<Value> args) => MoveCursor(vim, args, countsCharacters: true);

    [Builtin("winsaveview")]
    public static Value SaveView(Interpreter vim, ReadOnlySpan<Value> args)
    {
        // Where a longer buffer has scrolled to depends on the screen.
        var editor = vim.Editor;
        return editor.Buffer.LineCount > 20 || editor.Layout.Leaf is null ? vim.CallWorld("winsaveview", args) : new VimDict
        {
            ["lnum"] = editor.Cursor.Line,
            ["col"] = editor.Cursor.Column,
            ["coladd"] = 0,
            ["curswant"] = editor.WantedColumn,
            ["topline"] = 1,
            ["topfill"] = 0,
            ["leftcol"] = 0,
            ["skipcol"] = 0,
        };
    }

    [Builtin("winrestview")]
    public static Value RestoreView(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (editor, view) = (vim.Editor, args.StrictDict(0));
        int? Item(string key) => view.TryGetValue(key, out var value) ? Columns.Clamp(vim.ToNumber(value)) : null;

        editor.Window.Cursor = editor.Nearest(new Position(Item("lnum") ?? editor.Cursor.Line, Item("col") ?? editor.Cursor.Column));
        editor.Window.WantedColumn = Item("curswant") ?? editor.Window.WantedColumn;
        return 0;
    }

    [Builtin("visualmode")]
    public static Value VisualMode(Interpreter vim, ReadOnlySpan<Value> args) =>
        args.Length > 0 ? vim.CallWorld("visualmode", args) : vim.Editor.Buffer.VisualKind is not '\0' and var kind ? $"{kind}" : "";

    private static long FromOne(int column) => column == Position.EndOfLine ? column : column + 1;

    private static VimList CursorOf(Editor editor, long number, bool countsCharacters) => editor.FindWindow(number) is not { } window
        ? VimList.Wrap([0, 0, 0, 0, 0])
        : editor.In(window, () =>
        {
            int column = countsCharacters ? Places.ToCharacter(editor.CursorLineText, editor.Cursor.Column) : editor.Cursor.Column;
            return VimList.Wrap([0, editor.Cursor.Line, column + 1, 0, FromOne(editor.WantedColumn)]);
        });

    private static Value InWindow(Interpreter vim, Value id, Func<Value> read) =>
        vim.ToNumber(id) is >= 1000 and var number && vim.Editor.FindWindow(number) is { } window ? vim.Editor.In(window, read) : 0;

    private static Value ColumnOf(Interpreter vim, ReadOnlySpan<Value> args, string builtin)
    {
        var (editor, place) = (vim.Editor, args[0].IsString || args[0].IsList ? args[0] : throw Arguments.Required(1222, "String or List", 0));
        Value Read() => Places.Find(vim, place, isLine: false, builtin == "charcol") is { } found && editor.Buffer.GetLine(found.Line) is var line
            ? 1 + (builtin == "charcol" ? Places.ToCharacter(line, found.Column) : found.Column == Position.EndOfLine ? line.Length : found.Column)
            : 0;

        return Places.IsUnmodelled(place) ? vim.CallWorld(builtin, args) : args.Length == 1 ? Read() : InWindow(vim, args.StrictNumber(1), Read);
    }

    private static Value Get(Interpreter vim, ReadOnlySpan<Value> args, string builtin)
    {
        if (Places.IsUnmodelled(args[0]))
        {
            return vim.CallWorld(builtin, args);
        }

        if (Places.Find(vim, args[0], isLine: true) is not { } place)
        {
            return VimList.Wrap([0, 0, 0, 0]);
        }

        int buffer = args[0].IsString && args[0].AsString is ['\'', >= 'A' and <= 'Z'] ? vim.Editor.BufferOfMark(args[0].AsString[1])!.Number : 0;
        bool counts = builtin == "getcharpos" && place.Column != Position.EndOfLine;
        return VimList.Wrap([buffer, place.Line, FromOne(counts ? Places.ToCharacter(vim.Editor.Buffer.GetLine(place.Line), place.Column) : place.Column), 0]);
    }

    private static Value Set(Interpreter vim, ReadOnlySpan<Value> args, bool countsCharacters)
    {
        var (editor, name) = (vim.Editor, vim.ToText(args[0]));
        long[] numbers = args[1].IsList ? [.. args[1].AsList.Select(vim.ToNumber)] : [];
        if (numbers is not [>= 0, >= 0, >= 0, ..] || numbers.Length > 5)
        {
            return -1;
        }

        int line = Columns.Clamp(numbers[1]);
        long column = Math.Max(numbers[2] - 1, 0);
        var place = new Position(line, numbers[2] >= Position.EndOfLine ? Position.EndOfLine : countsCharacters ? Places.ToByte(editor.Buffer.GetLine(line), column) : (int)column);
        if (name == ".")
        {
            editor.Window.Cursor = editor.Nearest(place);
            editor.Window.WantedColumn = numbers is [_, _, _, _, >= 0 and var wanted] ? Columns.Clamp(wanted - 1) : editor.Window.WantedColumn;
            return 0;
        }

        return name is not ['\'', var mark] ? throw Arguments.Invalid()
            : (numbers[0] == 0 ? editor.Buffer : editor.FindBuffer(numbers[0])) is { } buffer && editor.In(buffer, () => editor.SetMark(mark, place)) ? 0
            : -1;
    }

    private static Value MoveCursor(Interpreter vim, ReadOnlySpan<Value> args, bool countsCharacters)
    {
        var editor = vim.Editor;
        long[] numbers = args[0].IsList ? [.. args[0].AsList.Select(vim.ToNumber)]
            : args.Length > 1 && args[0].Kind is ValueKind.Number or ValueKind.String && args[1].Kind is ValueKind.Number or ValueKind.String
                ? [Places.Line(vim, args[0]), vim.ToNumber(args[1]), args.NumberOr(2, vim, 0)]
            : [];
        if (numbers.Length is < 2 or > 4 || (args[0].IsList && (numbers[0] < 0 || numbers[1] < 0)))
        {
            throw Arguments.Invalid();
        }

        if (numbers[0] < 0 || numbers[1] < 0)
        {
            return numbers[0] < 0 ? throw Arguments.Invalid(vim.ToText(args[0])) : -1;
        }

        int line = numbers[0] == 0 ? editor.Cursor.Line : (int)Math.Min(numbers[0], editor.Buffer.LineCount);
        int column = numbers[1] == 0 ? 0 : countsCharacters ? Places.ToByte(editor.Buffer.GetLine(line), numbers[1] - 1) : Columns.Clamp(numbers[1] - 1);
        editor.MoveTo(new Position(line, column));
        editor.Window.WantedColumn = numbers is [_, _, _, >= 0 and var wanted] ? Columns.Clamp(wanted - 1) : null;
        return 0;
    }
}
