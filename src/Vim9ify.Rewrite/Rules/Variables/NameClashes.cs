using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Renames what Vim9 reserves, and capitalises a variable that holds a function.</summary>
[Rule(Id)]
internal static partial class NameClashes
{
    public const string Id = "name-clashes";

    public static string Legal(Variable variable)
    {
        if (variable.IsVim9 && !variable.IsLocal)
        {
            return variable.Name;
        }

        var name = variable.Name.Replace('#', '_');
        var holdsFunction = variable.IsCalled || variable.Cell.Kinds == Kinds.Func || (variable.Kind != VariableKind.Parameter && variable.Cell.Kinds.May(Kinds.Func));
        if (holdsFunction && !char.IsAsciiLetterUpper(name[0]))
        {
            return FunctionNaming.Capitalised(name);
        }

        return name == "_" ? "item"
            : char.IsAsciiDigit(name[0]) ? "var_" + name
            : Reserved().IsMatch(name) ? name + "_"
            : ModifierWithDigit().Replace(name, "$1_");
    }

    /// <summary>The name _ is for a value that nothing reads, in both dialects.</summary>
    public static bool IsPlaceholder(Variable variable) =>
        variable is { Name: "_", IsLocal: true, IsNamedInText: false } && variable.References.TrueForAll(use => use.Access is Access.Write or Access.Loop or Access.Unlet);

    [GeneratedRegex("^(true|false|null(_(blob|channel|class|dict|function|job|list|object|partial|string|tuple))?|this|super|endd(ef?)?|endf(u.*)?|export|legacy|vim9cmd|break|continue|finish|else|elseif|try|catch|finally|return|throw|if|while|for|endif|endwhile|endtry)$")]
    private static partial Regex Reserved();

    /// <summary>At the start of a line Vim reads tab1 as the modifier :tab and a range.</summary>
    [GeneratedRegex(@"^(abo|bel|below|bot|bro|browse|conf|confirm|filt|filter|hid|hide|hor|keep|lefta?|loc|lock|noa|right|san|sil|silent|tab|top|uns|verb|verbose|vert|vertical|leg)(?=\d)")]
    private static partial Regex ModifierWithDigit();
}
