using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that reach the variables and options of another buffer, window or tab page.</summary>
internal static class ScopeBuiltins
{
    [Builtin("getbufvar")]
    public static Value GetOfBuffer(Interpreter vim, ReadOnlySpan<Value> args) => Get(vim, "getbufvar", WindowOfBuffer(vim, args[0]), 'b', args, 1);

    [Builtin("setbufvar")]
    public static Value SetOfBuffer(Interpreter vim, ReadOnlySpan<Value> args) =>
        Set(vim, WindowOfBuffer(vim, args[0]) ?? (args[0].IsString ? throw new VimError(94, $"No matching buffer for {args[0].AsString}") : null), 'b', args[1], args[2]);

    [Builtin("getwinvar")]
    public static Value GetOfWindow(Interpreter vim, ReadOnlySpan<Value> args) => Get(vim, "getwinvar", vim.Editor.FindWindow(vim.ToNumber(args[0])), 'w', args, 1);

    [Builtin("setwinvar")]
    public static Value SetOfWindow(Interpreter vim, ReadOnlySpan<Value> args) => Set(vim, vim.Editor.FindWindow(vim.ToNumber(args[0])), 'w', args[1], args[2]);

    [Builtin("gettabwinvar")]
    public static Value GetOfWindowInTab(Interpreter vim, ReadOnlySpan<Value> args) => Get(vim, "gettabwinvar", InTab(vim, args[0], args[1]), 'w', args, 2);

    [Builtin("settabwinvar")]
    public static Value SetOfWindowInTab(Interpreter vim, ReadOnlySpan<Value> args) => Set(vim, InTab(vim, args[0], args[1]), 'w', args[2], args[3]);

    [Builtin("gettabvar")]
    public static Value GetOfTab(Interpreter vim, ReadOnlySpan<Value> args) => Get(vim, "gettabvar", InTab(vim, args[0], 0), 't', args, 1);

    [Builtin("settabvar")]
    public static Value SetOfTab(Interpreter vim, ReadOnlySpan<Value> args) => Set(vim, InTab(vim, args[0], 0), 't', args[1], args[2]);

    private static Window? WindowOfBuffer(Interpreter vim, Value name) => BufferNames.Find(vim, name) is { } buffer ? vim.Editor.WindowFor(buffer) : null;

    private static Window? InTab(Interpreter vim, Value tab, Value window) => vim.ToNumber(tab) is 0 or 1 ? vim.Editor.FindWindow(vim.ToNumber(window)) : null;

    private static VimDict VariablesOf(Editor editor, Window window, char scope) =>
        scope switch { 'b' => window.Buffer.Variables, 'w' => window.Variables, _ => editor.TabVariables };

    private static Value Get(Interpreter vim, string builtin, Window? window, char scope, ReadOnlySpan<Value> args, int nameIndex)
    {
        string name = vim.ToText(args[nameIndex]);
        var fallback = nameIndex + 1 < args.Length ? args[nameIndex + 1] : "";
        if (window is null || name == "&")
        {
            return window is null ? fallback : vim.CallWorld(builtin, args);
        }

        if (name is ['&', .. var written] && scope != 't')
        {
            var (which, bare) = written is ['l' or 'g', ':', ..] ? (written[0], written[2..]) : ('\0', written);
            return Options.Find(bare) is not { } option ? fallback
                : vim.Editor.Options.Get(option, which, window) is var value && vim.IsVim9 && option.Type == OptionType.Bool ? Value.FromBool(value.AsNumber != 0)
                : value;
        }

        var variables = VariablesOf(vim.Editor, window, scope);
        return name.Length == 0 ? variables : variables.TryGetValue(name, out var found) ? found : fallback;
    }

    private static Value Set(Interpreter vim, Window? window, char scope, Value name, Value value)
    {
        string text = vim.ToText(name);
        return window is null ? 0 : vim.Editor.In(window, () =>
        {
            if (text is ['&', .. var option] && scope != 't')
            {
                vim.Editor.SetOption(option, 'l', value);
                return 0;
            }

            var variables = VariablesOf(vim.Editor, window, scope);
            variables.Find(text)?.CheckWritable($"{scope}:{text}");
            variables[text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '#') ? text : throw new VimError(461, $"Illegal variable name: {scope}:{text}")] = value;
            return 0;
        });
    }
}
