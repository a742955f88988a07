using System.Text.RegularExpressions;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Finds what a string that is run as legacy code does with the function around it.</summary>
internal static partial class LocalsInText
{
    public static void Find(PluginIndex index, TextSite site)
    {
        var (template, host) = (site.Template, site.Routine.Host);
        var flowing = template.Computed.Concat(host.IsTopLevel ? [] : RunByUserCommand(index, template.Text)).SelectMany(TextSources.Of).ToList();
        if (site.IsExpression && template.Computed.Exists(hole => hole.Variable() is { Kind: VariableKind.Global, Sources: [] }))
        {
            // The default of the setting is stored by a computed name.
            flowing.AddRange(host.Script.Texts.Where(text => text.Statement.Start < host.Syntax.Start && text.Text.Contains("v:val", StringComparison.Ordinal)).Select(text => text.Text));
        }

        if (!site.IsExpression && Holes.IsHole(template.Text.TrimStart(' ', ':').FirstOrDefault()) && flowing.Exists(DefinesCode().IsMatch))
        {
            site.Block(ObstacleKind.TextDefinesCode);
        }

        if (!site.IsExpression && RunsLater().IsMatch(template.Text))
        {
            return;
        }

        NoteLocals(index, site);
        if (host.IsTopLevel)
        {
            return;
        }

        if (!site.IsExpression && host.Locals.Values.FirstOrDefault(local => local.Name != "self" && !local.IsAssigned && local.References.Exists(use => use.Access != Access.Exists && use.Access != Access.Unlet)) is { } unset
            && (RunByUserCommand(index, template.Text).Count > 0 || Holes.IsHole(template.Text.FirstOrDefault()) || template.Text.Contains("let ", StringComparison.Ordinal)))
        {
            site.Block(ObstacleKind.TextNamesLocal, unset.Name);
        }

        if (!site.IsExpression && ComputedTarget().Match(template.Text) is { Success: true } target && TextSources.Of(template.ComputedAt(target.Groups[2].Index)!).Find(host.Locals.ContainsKey) is { } bare)
        {
            site.Block(ObstacleKind.TextNamesLocal, bare);
        }

        if (ComputedLocal().Match(template.Text) is { Success: true } computed && (site.IsExpression || ExpressionStart().IsMatch(template.Text)))
        {
            site.Block(ObstacleKind.TextNamesLocal, computed.Value[..2]);
        }

        var isCode = site.IsExpression || ExpressionStart().IsMatch(template.Text);
        if ((isCode || Holes.IsHole(template.Text.FirstOrDefault())) && !site.IsReplacement
            && template.Computed.Exists(hole => hole.Variable()?.Kind == VariableKind.Parameter)
            && host.Variables.Find(variable => index.LooseNames.GetValueOrDefault((variable.Kind == VariableKind.Parameter ? "a:" : "l:") + variable.Name) > 0) is { } named)
        {
            site.Block(ObstacleKind.TextNamesLocal, named.Name);
        }

        if (host.IsMethod && template.Computed.Count > 0 && (isCode || Holes.IsHole(template.Text[0])) && !site.IsReplacement && index.LooseNames.GetValueOrDefault("self") > 0)
        {
            site.Block(ObstacleKind.TextNamesLocal, "self");
        }

        foreach (var text in flowing)
        {
            foreach (var (start, end, _, _) in Scan(index, site, text, site.IsExpression || (isCode && LooksLikeCode().IsMatch(text)), declares: false))
            {
                site.Block(ObstacleKind.TextNamesLocal, text[start..end]);
            }
        }

        if (!site.IsExpression && flowing.Append(template.Text).Any(LeavesFunction().IsMatch))
        {
            site.Block(ObstacleKind.TextLeavesFunction);
        }

        if (index.IsStrict && host.Variables.Count > 0 && template.Computed.Count > 0 && (isCode || Holes.IsHole(template.Text[0])) && site.Statement is not RawStatement)
        {
            site.Block(ObstacleKind.TextNamesLocal);
        }
    }

    private static void NoteLocals(PluginIndex index, TextSite site)
    {
        var (template, host) = (site.Template, site.Routine.Host);
        var mentions = Scan(index, site, template.Text, site.IsExpression);
        var command = mentions.Count == 0 || site.IsExpression ? Match.Empty : UserCommand().Match(template.Text);

        // The body of a command looks for s: in the script that defined it.
        var runsElsewhere = command.Success && index.Commands.GetValueOrDefault(command.Groups[1].Value)?.TrueForAll(host.Script.Commands.Contains) != true;
        var isRecursiveCall = command.Success && template.Text.AsSpan(command.Length).TrimStart(' ').StartsWith("call ") && host.Reaches(host);
        var isLent = site.Statement is RawStatement && (runsElsewhere || isRecursiveCall)
            && mentions.TrueForAll(mention => mention is { IsSet: false, Variable: { } read } && (read.Kind == VariableKind.Parameter || read.IsAssigned || read.IsSelf));
        foreach (var (start, end, variable, isSet) in mentions)
        {
            if (variable is null || variable.Owner != host || (!isLent && (runsElsewhere || variable.IsSelf)))
            {
                site.Block(ObstacleKind.TextNamesLocal, template.Text[start..end]);
            }
            else if (isLent)
            {
                template.Lent.Add((start, end, variable));
                variable.References.Add(new Reference(Access.Read, site.Statement, host, new NameExpr { Name = variable.Name }, IsDeferred: false));
            }
            else
            {
                template.Locals.Add((start, end, variable));
                variable.IsNamedInText = true;
                variable.TextOffsets.Add(site.Statement.Start);
                variable.IsSetInText |= isSet;
                variable.IsShared |= isSet;
            }
        }
    }

    /// <summary>Counts the locals that strings name without being run on the spot. Any code that is put together may get them.</summary>
    public static void CountLooseNames(PluginIndex index, ScriptInfo script)
    {
        var texts = script.Texts.Where(text => text.Statement is not (RawStatement or MapStatement or SetStatement or ErrorStatement)).Select(text => (text.Text, 1));
        foreach (var (text, count) in texts.Concat(script.TextSites.Where(site => site.Statement is not RawStatement).Select(site => (site.Template.Text, -1))).Where(pair => pair.Text.Contains(':') || pair.Text.Contains("self", StringComparison.Ordinal)))
        {
            foreach (Match name in ScopedLocal().Matches(text))
            {
                index.LooseNames[name.Value] = index.LooseNames.GetValueOrDefault(name.Value) + count;
            }
        }
    }

    /// <summary>A user command runs in the scope of its caller, and so does the text that it executes.</summary>
    private static List<Expr> RunByUserCommand(PluginIndex index, string text)
    {
        var values = new List<Expr>();
        foreach (var definition in UserCommand().Match(text + " ") is { Success: true } call ? index.Commands.GetValueOrDefault(call.Groups[1].Value) ?? [] : [])
        {
            definition.Walk(node => values.AddRange(node is ExpressionListStatement { Name: "execute" } execute ? execute.Values : []));
        }

        return values;
    }

    [GeneratedRegex(@"^[\s:]*(sil(ent)?!?\s+)?([nvxsoilct]?(nore)?map!?|[nvxsoilct]no(r|re|rem|rema)?|[anvxic]?(nore)?menu|au(tocmd)?!?|com(mand)?!?|syn(tax)?|hi(ghlight)?!?)\s")]
    private static partial Regex RunsLater();

    [GeneratedRegex(@"^[\s:]*(au(tocmd)?!?\s+\S+\s+\S+\s+\S|com(mand)?!?\s+(-|[A-Z]\w*\s+\S))")]
    private static partial Regex DefinesCode();

    [GeneratedRegex(@"(^|[|\n])[\s:]*((legacy|sil(ent)?!?|unsilent|keep\w+|noa(utocmd)?)\s+)*(return|break|continue)(\s|$)")]
    private static partial Regex LeavesFunction();

    [GeneratedRegex(@"(?<![\w:%\\])([al]:[A-Za-z_]\w+|self(?=[.\[]\S))")]
    private static partial Regex ScopedLocal();

    [GeneratedRegex(@"\b(let|unlet!?)\s+([\uE000-\uFFFF])(\s|$|\.?=)")]
    private static partial Regex ComputedTarget();

    [GeneratedRegex(@"(?<![\w:#&%\\])[al]:\{?[\uE000-\uFFFF]")]
    private static partial Regex ComputedLocal();

    [GeneratedRegex(@"[(\[=]")]
    private static partial Regex LooksLikeCode();

    [GeneratedRegex(@"^[\s:]*([A-Z]\w*)!?\s")]
    private static partial Regex UserCommand();
}
