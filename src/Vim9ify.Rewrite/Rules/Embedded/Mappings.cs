using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The keys of a mapping still type legacy commands, but its expression is Vim9.</summary>
[Rule(Id)]
internal static partial class Mappings
{
    public const string Id = "mappings";

    public static void Edit(Writer w, MapStatement map, List<Edit> edits)
    {
        var action = w.Text[map.ActionStart..map.End];
        edits.AddRange(ScriptCommand().Matches(action).Select(key => Rewrite.Edit.Insert(map.ActionStart + key.Index + key.Length, "legacy ")));
        if (!map.Attributes.Contains("expr"))
        {
            return;
        }

        var embedded = map.Facts().Embedded ?? throw new Reason(Id, "the expression of the mapping cannot be parsed before its keys are translated", "move it into a function", Step.Function).Refuse();
        var code = Deferred(w, embedded).Text;
        if (code != embedded.Text.Trim())
        {
            w.Applied(Id);
            edits.Add(new Edit(map.ActionStart, map.End, code.Replace("|", "<Bar>")));
        }
    }

    /// <summary>An expression that Vim runs later, at the script level.</summary>
    public static Code Deferred(Writer w, EmbeddedExpression embedded)
    {
        try
        {
            return w.At(new Place(embedded.Text, w.Script.TopLevel, IsOneLine: true, IsDeferred: true) { IsMapping = true }, () => w.Embedded(embedded, w.Value));
        }
        catch (RefusalException refusal)
        {
            // A legacy modifier would not change the dialect of the expression.
            throw (refusal.Reason with { Step = Step.Function }).Refuse();
        }
    }

    [GeneratedRegex("<ScriptCmd>", RegexOptions.IgnoreCase)]
    private static partial Regex ScriptCommand();
}
