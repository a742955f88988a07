using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id, IsStyle = true)]
internal static class Constants
{
    public const string Id = "constants";

    /// <summary>A script variable that is set once to a value without items, which nothing can then change.</summary>
    public static bool Suits(Writer w, Declaration declaration) =>
        declaration.Variable is { Kind: VariableKind.Script, IsSetInText: false } variable && w.IsEnabled(Id)
        && variable.Cell.Kinds.IsOnly(Kinds.Scalar | Kinds.Float) && variable.References.Where(use => use.Access is not (Access.Read or Access.Condition or Access.Unlet)).Take(2).Count() == 1;
}
