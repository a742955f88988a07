namespace Vim9ify.Evaluator;

/// <summary>Builtins that find, add and describe buffers and windows.</summary>
internal static class BufferBuiltins
{
    [Builtin("bufnr")]
    public static Value Number(Interpreter vim, ReadOnlySpan<Value> args) =>
        Named(vim, args)?.Number ?? (args.Flag(1, vim) ? Add(vim, args[..1]) : -1);

    [Builtin("bufname")]
    public static Value Name(Interpreter vim, ReadOnlySpan<Value> args) => Named(vim, args)?.Name ?? "";

    [Builtin("last_buffer_nr")]
    public static Value LastNumber(Interpreter vim, ReadOnlySpan<Value> args) => vim.Editor.Buffers[^1].Number;

    [Builtin("bufexists")]
    public static Value Exists(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(Exactly(vim, args[0]) is not null);

    [Builtin("buflisted")]
    public static Value IsListed(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(Exactly(vim, args[0]) is { } buffer && BufferNames.IsListed(buffer));

    [Builtin("bufloaded")]
    public static Value IsLoaded(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(Exactly(vim, args[0]) is { IsLoaded: true });

    [Builtin("bufadd")]
    public static Value Add(Interpreter vim, ReadOnlySpan<Value> args) => vim.Editor.Autocommands.AnyFor("Buf")
        ? vim.CallWorld("bufadd", args)
        : (vim.Editor.FindFile(vim.ToText(args[0])) ?? vim.Editor.AddBuffer(vim.ToText(args[0]), isListed: false)).Number;

    [Builtin("bufload")]
    public static Value Load(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var buffer = Named(vim, args) ?? throw new VimError(158, $"Invalid buffer name: {vim.ToText(args[0])}");
        if (!buffer.IsLoaded)
        {
            if (vim.Editor.Autocommands.AnyFor("Buf") || !vim.Files.Covers(buffer.Name))
            {
                return vim.CallWorld("bufload", args);
            }

            vim.Editor.Load(buffer);
        }

        return 0;
    }

    [Builtin("bufwinnr")]
    public static Value WindowNumberOf(Interpreter vim, ReadOnlySpan<Value> args) => WindowOf(vim, args) is { } window ? vim.Editor.NumberOf(window) : -1;

    [Builtin("bufwinid")]
    public static Value WindowIdOf(Interpreter vim, ReadOnlySpan<Value> args) => WindowOf(vim, args)?.Id ?? -1;

    [Builtin("win_findbuf")]
    public static Value WindowsOf(Interpreter vim, ReadOnlySpan<Value> args)
    {
        long number = vim.ToNumber(args[0]);
        return VimList.Wrap([.. vim.Editor.Windows.Where(window => window.Buffer.Number == number).Select(window => (Value)window.Id)]);
    }

    [Builtin("winbufnr")]
    public static Value BufferOf(Interpreter vim, ReadOnlySpan<Value> args) => vim.Editor.FindWindow(vim.ToNumber(args[0]))?.Buffer.Number ?? -1;

    [Builtin("winnr")]
    public static Value WindowNumber(Interpreter vim, ReadOnlySpan<Value> args) => args.TextOr(0, vim, "") switch
    {
        "" when args.Length == 0 => vim.Editor.NumberOf(vim.Editor.Window),
        "$" => vim.Editor.Windows.Count,
        "#" => vim.Editor.NumberOf(vim.Editor.PreviousWindow),
        [.., 'h' or 'j' or 'k' or 'l'] => vim.CallWorld("winnr", args),
        var other => throw new VimError(15, $"Invalid expression: \"{other}\""),
    };

    [Builtin("win_getid")]
    public static Value WindowId(Interpreter vim, ReadOnlySpan<Value> args) => args.Length == 0 ? vim.Editor.Window.Id
        : args.NumberOr(1, vim, 1) != 1 ? -1
        : vim.ToNumber(args[0]) is > 0 and < 1000 and var number ? vim.Editor.FindWindow(number)?.Id ?? 0
        : 0;

    [Builtin("win_id2win")]
    public static Value NumberOfId(Interpreter vim, ReadOnlySpan<Value> args) => vim.Editor.NumberOf(ById(vim, args[0]));

    [Builtin("win_gotoid")]
    public static Value GoToWindow(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var window = ById(vim, args[0]);
        if (window is not null && window != vim.Editor.Window)
        {
            if (!CommandDispatch.CanSwitch(vim))
            {
                return vim.CallWorld("win_gotoid", args);
            }

            vim.Editor.Enter(window);
        }

        return Value.FromFlag(window is not null);
    }

    [Builtin("win_execute")]
    public static Value ExecuteInWindow(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var rest = args[1..].ToArray();
        return ById(vim, args[0]) is { } window ? vim.Editor.In(window, () => BuiltinDispatch.Find("execute")!(vim, rest)) : "";
    }

    [Builtin("tabpagenr")]
    public static Value TabNumber(Interpreter vim, ReadOnlySpan<Value> args) => args.TextOr(0, vim, "$") switch
    {
        "$" => 1,
        "#" => 0,
        var other => throw new VimError(15, $"Invalid expression: \"{other}\""),
    };

    [Builtin("tabpagebuflist")]
    public static Value BuffersOfTab(Interpreter vim, ReadOnlySpan<Value> args) =>
        args.NumberOr(0, vim, 1) is 0 or 1 ? VimList.Wrap([.. vim.Editor.Windows.Select(window => (Value)window.Buffer.Number)]) : 0;

    [Builtin("did_filetype")]
    public static Value DidFileType(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(vim.Editor.Autocommands.HasSetFileType);

    [Builtin("getcwd")]
    public static Value WorkingFolder(Interpreter vim, ReadOnlySpan<Value> args) => args.Length == 0 ? vim.Files.WorkingFolder : vim.CallWorld("getcwd", args);

    [Builtin("expand")]
    public static Value Expand(Interpreter vim, ReadOnlySpan<Value> args)
    {
        string text = vim.ToText(args[0]);
        string? value = text is ['%' or '#' or '<', ..] ? FileArguments.Special(vim, text, out _)
            : FileArguments.WithEnvironment(vim, text) is var plain && !plain.AsSpan().ContainsAny("*?[{`'\\$~") ? plain
            : null;
        return value is null ? vim.CallWorld("expand", args) : args.Flag(2, vim) ? VimList.FromStrings(value.Length > 0 ? [value] : []) : value;
    }

    private static TextBuffer? Named(Interpreter vim, ReadOnlySpan<Value> args) => args.Length == 0 ? vim.Editor.Buffer : BufferNames.Find(vim, args[0]);

    private static TextBuffer? Exactly(Interpreter vim, Value name) => name.IsString ? vim.Editor.FindFile(name.AsString) : name.IsNumber ? BufferNames.Find(vim, name) : null;

    private static Window? WindowOf(Interpreter vim, ReadOnlySpan<Value> args) => Named(vim, args) is { } buffer ? vim.Editor.Windows.Find(window => window.Buffer == buffer) : null;

    private static Window? ById(Interpreter vim, Value id) => vim.ToNumber(id) is >= 1000 and var number ? vim.Editor.FindWindow(number) : null;
}
