namespace Vim9ify.Evaluator;

/// <summary>Where a user command, a mapping or an autocommand was defined. Its code runs in that script.</summary>
public sealed record Origin(ScriptContext Context, Place Place)
{
    internal static Origin Of(Interpreter vim) => new(vim.Context, CallStack.PlaceOf(vim.Frame)!);
}
