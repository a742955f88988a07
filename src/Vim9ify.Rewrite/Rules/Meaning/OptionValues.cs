using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Vim9 gives each option a type, and a def cannot name one that its Vim lacks.</summary>
[Rule(Id)]
internal static class OptionValues
{
    public const string Id = "option-values";

    public static Code Read(Writer w, OptionExpr option)
    {
        var info = Options.Find(option.Name);
        var code = w.Place.IsCompiled && info is not { InVim90: true } ? w.Applied(Id, Code.Call("eval", Code.Quote(w.TextOf(option)))) : w.TextOf(option);
        return code with { IsBool = info?.Type == OptionType.Bool };
    }

    public static Code Place(Writer w, OptionExpr option) => !w.Place.IsCompiled || Options.Find(option.Name) is { InVim90: true }
        ? w.TextOf(option)
        : throw new Reason(Id, $"not every Vim has the option '{option.Name}', and a def must know it to compile", "set it with :set").Refuse();

    public static Code ValueFor(Writer w, string option, Expr value)
    {
        var code = Options.Find(option) switch
        {
            { Type: OptionType.Bool } => value.Integer() is 0 or 1 ? w.Value(value) : w.Bool(value, isDeclared: true),
            { Type: OptionType.Number } => w.AsNumber(value),
            not null when BuiltinRoles.IsExpressionOption(option) => ExpressionOptions.Value(w, value),
            { Flags: var flags } => w.AsString(value, allowsContainers: flags.HasFlag(OptionFlags.Function)),
            null => w.Value(value),
        };
        return code.Text == w.TextOf(value) ? code : w.Applied(Id, code);
    }
}
