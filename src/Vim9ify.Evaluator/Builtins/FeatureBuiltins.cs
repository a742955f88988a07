using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

internal static class FeatureBuiltins
{
    [Builtin("has")]
    public static Value Has(Interpreter vim, ReadOnlySpan<Value> args) =>
        Value.FromFlag(args.Flag(1, vim) ? Features.IsKnown(vim.ToText(args[0])) : Features.Has(vim.ToText(args[0])));
}
