namespace Vim9ify.Evaluator;

/// <summary>Builtins that ask about a line's folds, syntax or computed indent. The line is checked here, and the world answers.</summary>
internal static class DisplayBuiltins
{
    [Builtin("foldlevel")]
    public static Value FoldLevel(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "foldlevel", args);

    [Builtin("foldclosed")]
    public static Value FoldStart(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "foldclosed", args);

    [Builtin("foldclosedend")]
    public static Value FoldEnd(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "foldclosedend", args);

    [Builtin("foldtextresult")]
    public static Value FoldText(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "foldtextresult", args);

    [Builtin("synID")]
    public static Value SyntaxId(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "synID", args);

    [Builtin("synstack")]
    public static Value SyntaxStack(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "synstack", args);

    [Builtin("synconcealed")]
    public static Value Concealed(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "synconcealed", args);

    [Builtin("diff_filler")]
    public static Value DiffFiller(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "diff_filler", args);

    [Builtin("diff_hlID")]
    public static Value DiffHighlight(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "diff_hlID", args);

    [Builtin("cindent")]
    public static Value IndentOfC(Interpreter vim, ReadOnlySpan<Value> args) => Ask(vim, "cindent", args);

    [Builtin("lispindent")]
    public static Value IndentOfLisp(Interpreter vim, ReadOnlySpan<Value> args) =>
        vim.IsVim9 && args[0].IsNumber && (args[0].AsNumber < 1 || args[0].AsNumber > vim.Editor.Buffer.LineCount)
            ? throw new VimError(966, $"Invalid line number: {args[0].AsNumber}")
            : Ask(vim, "lispindent", args);

    private static Value Ask(Interpreter vim, string builtin, ReadOnlySpan<Value> args)
    {
        if (!Places.IsUnmodelled(args[0]))
        {
            Places.Line(vim, args[0]);
        }

        return vim.CallWorld(builtin, args);
    }
}
