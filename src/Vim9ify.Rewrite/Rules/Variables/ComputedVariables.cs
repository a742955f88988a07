using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Script variables that are reached by computed names live in one dict, with every variable that such a name may mean.</summary>
[Rule(Id)]
internal static partial class ComputedVariables
{
    public const string Id = "computed-variables";

    public static bool AreUsed(ScriptInfo script) => script.ComputedVariables.Count > 0 || script.Variables.Values.Any(variable => variable.IsInDict);

    /// <summary>On Vim 9.0, a list or a dict that code outside a def stores in a variable of type any is refused by every builtin.</summary>
    public static void Plan(FilePlan plan)
    {
        foreach (var variable in plan.Script.Variables.Values.Where(variable => !plan.IsMixed && (variable.Cell.Kinds | variable.Cell.Value.Hints).May(Kinds.Container)))
        {
            variable.IsInDict |= (TypeNames.Of(new Declaration(variable, variable.References).Type) == TypeNames.Any || Existence.IsOptional(plan, variable))
                && variable.References.Exists(use => use.Access == Access.Read && !use.Routine.IsTopLevel && !plan.IsLegacy(use.Routine))
                && variable.References.Exists(use => use.Access is Access.Write or Access.Loop && (use.Routine.IsTopLevel || plan.IsLegacy(use.Routine))
                    && (use.Place.Kinds().May(Kinds.Container) || (use.Place.Kinds().May(Kinds.Foreign) && !use.Place.Kinds().May(Kinds.String | Kinds.Number))));
        }
    }

    public static string Declaration(Writer w)
    {
        w.KeepsState = true;
        return w.Applied(Id, $"var {w.Names.Dict}: dict<any> = get(s:, '{w.Names.Dict}', {{}})\n\n").Text;
    }

    public static Code Item(Writer w, CurlyNameExpr curly) => w.Applied(Id, $"{w.Names.Dict}[{CurlyNames.Name(w, curly)}]");

    /// <summary>A curly-brace name in a string or a command, as an item of the dict.</summary>
    /// <param name="start">Where the string or the command starts, to see which quotes it is in.</param>
    public static Edit? InBraces(Writer w, string text, int start, int at, int end)
    {
        if (w.Names.Dict.Length == 0 || CurlyName().Match(text, at, end - at) is not { Success: true } name || !w.Script.ComputedVariables.Exists(pattern => pattern.Prefix == name.Groups[1].Value))
        {
            return null;
        }

        var quote = text[start] == '\'' ? "''" : "'";
        var parts = name.Groups[2].Captures.Zip(name.Groups[3].Captures, (inner, after) => $" .. ({inner.Value})" + (after.Length > 0 ? $" .. {quote}{after.Value}{quote}" : ""));
        return new Edit(at, at + name.Length, $"s:{w.Names.Dict}[{quote}{name.Groups[1].Value}{quote}{string.Concat(parts)}]");
    }

    /// <summary>The start of a name at the end of a string, such as 'let s:have_', that is not that of a function.</summary>
    public static bool StartsName(Writer w, string text, int start, string name, int end) =>
        w.Script.ComputedVariables.Exists(pattern => pattern.Prefix == name) && text.AsSpan(end) is ['\'' or '"', ..] or ['%', 's', ..]
        && !TextBefore.Function().IsMatch(text.AsSpan(0, start)) && !JoinedCall().IsMatch(text, end);

    [GeneratedRegex(@"\Gs:(\w*)(?>(?:\{([^{}]+)\}(\w*))+)(?!\()")]
    private static partial Regex CurlyName();

    /// <summary>The rest of a name and a parenthesis, as in 's:' . kind . 'Edit('.</summary>
    [GeneratedRegex(@"\G['""]\s*\.\.?\s*[\w:]+\s*\.\.?\s*['""]\w*\(")]
    private static partial Regex JoinedCall();
}
