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
            host.Obstacle ??= new Obstacle(ObstacleKind.TextDefinesCode, site.Statement.Start);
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
            host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start, unset.Name);
        }

        if (!site.IsExpression && ComputedTarget().Match(template.Text) is { Success: true } target && TextSources.Of(template.ComputedAt(target.Groups[2].Index)!).Find(host.Locals.ContainsKey) is { } bare)
        {
            host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start, bare);
        }

        if (ComputedLocal().Match(template.Text) is { Success: true } computed && (site.IsExpression || ExpressionStart().IsMatch(template.Text)))
        {
            host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start, computed.Value[..2]);
        }

        var isCode = site.IsExpression || ExpressionStart().IsMatch(template.Text);
        if ((isCode || Holes.IsHole(template.Text.FirstOrDefault())) && !site.IsReplacement
            && template.Computed.Exists(hole => hole.Variable()?.Kind == VariableKind.Parameter)
            && host.Variables.Find(variable => index.LooseNames.GetValueOrDefault((variable.Kind == VariableKind.Parameter ? "a:" : "l:") + variable.Name) > 0) is { } named)
        {
            host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start, named.Name);
        }

        if (host.IsMethod && template.Computed.Count > 0 && (isCode || Holes.IsHole(template.Text[0])) && !site.IsReplacement && index.LooseNames.GetValueOrDefault("self") > 0)
        {
            host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start, "self");
        }

        foreach (var text in flowing)
        {
            foreach (var (start, end, _, _) in Scan(index, site, text, site.IsExpression || (isCode && LooksLikeCode().IsMatch(text)), declares: false))
            {
                host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start, text[start..end]);
            }
        }

        if (!site.IsExpression && flowing.Append(template.Text).Any(LeavesFunction().IsMatch))
        {
            host.Obstacle ??= new Obstacle(ObstacleKind.TextLeavesFunction, site.Statement.Start);
        }

        if (index.IsStrict && host.Variables.Count > 0 && template.Computed.Count > 0 && (isCode || Holes.IsHole(template.Text[0])) && site.Statement is not RawStatement)
        {
            host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start);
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
                host.Obstacle ??= new Obstacle(ObstacleKind.TextNamesLocal, site.Statement.Start, template.Text[start..end]);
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

    /// <summary>The variable is null where the text names something of the function's that cannot move to the script level.</summary>
    private static List<(int Start, int End, Variable? Variable, bool IsSet)> Scan(PluginIndex index, TextSite site, string text, bool isExpression, bool declares = true)
    {
        var found = new List<(int, int, Variable?, bool)>();
        var host = site.Routine.Host;
        var codeStart = isExpression ? 0 : CodeStart(index, text);
        if (codeStart == int.MaxValue && !text.Contains(':'))
        {
            return found;
        }

        var quote = '\0';
        foreach (Match token in Token().Matches(text))
        {
            var inCode = token.Index >= codeStart;
            if (token.Value is "'" or "\"")
            {
                quote = !inCode ? quote : quote == '\0' ? token.Value[0] : quote == token.Value[0] ? '\0' : quote;
                continue;
            }

            var (scope, name) = (token.Groups["scope"].Value, token.Groups["name"].Value);
            var end = token.Index + token.Length;
            var before = text.AsSpan(0, token.Index);
            if (name.Length == 0 || (scope.Length == 0 && (!inCode || quote != '\0' || IsCommandOrCall(text, token, isExpression))))
            {
                continue;
            }

            var isSet = Assignment().IsMatch(before);
            var variable = scope == "a:" ? host.FindParameter(name) : Binder.FindLocal(site.Routine, name);
            var isGlued = (end < text.Length && Holes.IsHole(text[end]) && variable is null) || (scope.Length == 0 && before is [.., >= '\uE000']);
            if (variable is null && isSet && !before.TrimEnd(' ').EndsWith('(') && !isGlued && !host.IsTopLevel && scope != "a:" && declares)
            {
                variable = host.Declare(VariableKind.Local, name);
            }

            if (scope == "a:" && variable is null && !host.IsTopLevel && (char.IsAsciiDigit(name[0]) || name is "firstline" or "lastline" || isGlued))
            {
                found.Add((token.Index, end, null, false));
            }
            else if (name == "self" && host.IsMethod)
            {
                found.Add((token.Index, end, variable ?? host.Declare(VariableKind.Local, name), isSet));
            }
            else if (variable is not null && !isGlued)
            {
                var mayBeMember = scope.Length == 0 && before is [.., var last, '.'] && (char.IsAsciiLetterOrDigit(last) || last is '_' or ']');
                found.Add((token.Index, end, mayBeMember ? null : variable, isSet));
            }
        }

        return found;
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

    private static bool IsCommandOrCall(string text, Match word, bool isExpression)
    {
        var isCalled = text.AsSpan(word.Index + word.Length).StartsWith("(");
        return (isCalled && !char.IsAsciiLetterUpper(word.Value[0])) || (!isExpression && CommandPosition().IsMatch(text.AsSpan(0, word.Index)));
    }

    private static int CodeStart(PluginIndex index, string text)
    {
        if (UserCommand().Match(text) is { Success: true } call && index.Commands.TryGetValue(call.Groups[1].Value, out var definitions)
            && definitions.Exists(definition => definition.Any(node => node is HoleExpr { Kind: HoleKind.Text })))
        {
            return call.Length;
        }

        return ExpressionStart().Match(text) is { Success: true } match ? match.Index + match.Length : int.MaxValue;
    }

    [GeneratedRegex(@"['""]|\\.|(?<![\w:#&$@<])(?<!<\w-)(?:(?<scope>[al]:)(?<name>\w+)|(?<name>[A-Za-z_]\w*)(?![\w#]|(?<=\b[gbwtsv]):))")]
    private static partial Regex Token();

    [GeneratedRegex(@"(^|[|:\n/\s\uE000-\uFFFF])(let|unlet!?|call?|echo(n|msg|err)?|if|elseif|while|for|exe(c|cute)?|return|throw|[cl](add|get)?expr!?)(?=[\s(])|\bredir\s*=>>?|\bpu(t)?!?\s*=|\\=(?<=^\\=|[/#@!,:]\\=)|\x12=|`=")]
    private static partial Regex ExpressionStart();

    [GeneratedRegex(@"(^|[^|]\||\n)[\s:]*((sil(ent)?!?|keepj(umps)?|noa(utocmd)?)\s+)*$", RegexOptions.RightToLeft)]
    private static partial Regex CommandPosition();

    [GeneratedRegex(@"(\b(add|extend|insert|map)\(\s*|\b(let|unlet!?|for)\s+(\[[^\]]{0,2000})?|\bredir\s*=>>?\s*)$", RegexOptions.RightToLeft)]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^[\s:]*(sil(ent)?!?\s+)?([nvxsoilct]?(nore)?map!?|[nvxsoilct]no(r|re|rem|rema)?|[anvxic]?(nore)?menu|au(tocmd)?!?|com(mand)?!?|syn(tax)?|hi(ghlight)?!?)\s")]
    private static partial Regex RunsLater();

    [GeneratedRegex(@"^[\s:]*(au(tocmd)?!?\s+\S+\s+\S+\s+\S|com(mand)?!?\s+(-|[A-Z]\w*\s+\S))")]
    private static partial Regex DefinesCode();

    [GeneratedRegex(@"(^|\|)\s*(return|break|continue)(\s|$)")]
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
