using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class ExportedFunctions
{
    public const string Id = "autoload";

    /// <summary>The name after "export def" that gives the function its old public name, if there is one.</summary>
    public static string? NameFor(FilePlan plan, Routine function) =>
        function is { Visibility: Visibility.Autoload, Parent.IsTopLevel: true, Enclosing: [], IsDeleted: false, IsVim9: false } && !plan.IsMixed && !plan.IsLegacy(function)
        && plan.Script.AutoloadPrefix is { } prefix && function.Name.StartsWith(prefix, StringComparison.Ordinal)
        && function.Name[prefix.Length..] is [>= 'A' and <= 'Z', ..] name && !name.Contains('#')
        && !(plan.Script.LocalFunctions.TryGetValue(name, out var namesakes) && TextMentions.MayBeCalledByComputedName(plan.Script, namesakes[0])) && plan.Index.Functions(function.Name).Count(other => other.Script == plan.Script) == 1
            ? name
            : null;
}
