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
            : IsReserved(name) ? name + "_"
            : name.AsSpan().ContainsAnyInRange('0', '9') ? ModifierWithDigit().Replace(name, "$1_")
            : name;
    }

    /// <summary>The name _ is for a value that nothing reads, in both dialects.</summary>
    public static bool IsPlaceholder(Variable variable) =>
        variable is { Name: "_", IsLocal: true, IsNamedInText: false } && variable.References.TrueForAll(use => use.Access is Access.Write or Access.Loop or Access.Unlet);

    private static bool IsReserved(string name) => NameRules.IsReserved(name) || name is "null_class" or "null_object" or "null_tuple"
        or "endd" or "endde" or "enddef" or "endf" or ['e', 'n', 'd', 'f', 'u', ..] or "export" or "legacy" or "vim9cmd" or "break" or "continue" or "finish"
        or "else" or "elseif" or "try" or "catch" or "finally" or "return" or "throw" or "if" or "while" or "for" or "endif" or "endwhile" or "endtry";

    /// <summary>At the start of a line Vim reads tab1 as the modifier :tab and a range.</summary>
    [GeneratedRegex(@"^(abo|bel|below|bot|bro|browse|conf|confirm|filt|filter|hid|hide|hor|keep|lefta?|loc|lock|noa|right|san|sil|silent|tab|top|uns|verb|verbose|vert|vertical|leg)(?=\d)")]
    private static partial Regex ModifierWithDigit();
}
