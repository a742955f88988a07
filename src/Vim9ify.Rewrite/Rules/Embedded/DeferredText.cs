using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Code in a string that Vim stores for later, and then runs as Vim9 however the string itself was run.</summary>
internal static partial class DeferredText
{
    public static void Edit(Writer w, Template template, string text, Node node, List<Edit> edits)
    {
        switch (node)
        {
            case AutocmdStatement or UserCommandStatement:
                CommandBodies.EditHeader(w, text, (HostStatement)node, edits);
                CommandBodies.KeepBodyLegacy(w, text, ((HostStatement)node).Body, edits);
                break;
            case MapStatement map when map.Attributes.Contains("expr") || MayAddExpr(template, text, map):
                RespellCall(w, text, map.ActionStart, map.End, edits);
                break;
            case SetItem item when item.ValueStart < item.End && BuiltinRoles.IsExpressionOption(item.Option):
                RespellCall(w, text, item.ValueStart, item.End, edits, escapesSpaces: true);
                break;
        }
    }

    /// <summary>Makes a call with literal arguments valid in both dialects. Refuses any other expression.</summary>
    public static void RespellCall(Writer w, string text, int start, int end, List<Edit> edits, bool escapesSpaces = false)
    {
        var call = LiteralCall().Match(text[start..end]);
        if (!call.Success)
        {
            throw new Reason(Mappings.Id, "it builds an expression for a mapping or an option, which Vim would run as Vim9", "make the expression one call with literal arguments", Step.Function).Refuse();
        }

        if (call.Groups["global"].Success)
        {
            edits.Add(Rewrite.Edit.Insert(start + call.Groups["global"].Index, "g:"));
        }

        edits.AddRange(call.Groups["tight"].Captures.Select(comma => Rewrite.Edit.Insert(start + comma.Index + 1, escapesSpaces ? @"\ " : " ")));
        w.Applied(Mappings.Id);
    }

    private static bool MayAddExpr(Template template, string text, MapStatement map) =>
        Enumerable.Range(map.Start, map.KeysEnd - map.Start).Any(i => template.ComputedAt(i) is { } hole && Holes.KindOf(text[i]) == HoleKind.Text && TextSources.Of(hole).Exists(source => source.Contains("<expr>", StringComparison.Ordinal)));

    [GeneratedRegex("""^\s*(?:'[^']*'|"(?:[^"\\]|\\.)*"|(?:(?<global>[A-Z]\w*)|(?:<[Ss][Ii][Dd]>|<SNR>|[gs]:|[a-z])[\w#\uE000-\uFFFF]*|[A-Z]\w*#[\w#\uE000-\uFFFF]*|[\uE000-\uFFFF]\w*)\(\s*(?:(?:-?\d+|(?:'[^']*')+|"(?:[^"\\]|\\.)*"|[gbwtv]:\w+|[\uE000-\uFFFF])(?:,\\?\s+|(?<tight>,)|(?=\s*\))))*\s*\))\s*$""")]
    private static partial Regex LiteralCall();
}
