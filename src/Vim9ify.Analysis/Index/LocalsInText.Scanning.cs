using System.Text.RegularExpressions;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Finds the words of a text that name locals.</summary>
internal static partial class LocalsInText
{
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

            var isSet = TextBefore.Assignment().IsMatch(before) || TextBefore.Filling().IsMatch(before);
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
            else if (isSet && !host.IsTopLevel && before.TrimEnd(' ').EndsWith("const"))
            {
                // A script variable cannot be made a constant again on each call.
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

    [GeneratedRegex(@"(^|[|:\n/\s\uE000-\uFFFF])(let|const|unlet!?|call?|echo(n|msg|err)?|if|elseif|while|for|exe(c|cute)?|return|throw|[cl](add|get)?expr!?)(?=[\s(])|\bredir\s*=>>?|\bpu(t)?!?\s*=|\\=(?<=^\\=|[/#@!,:]\\=)|\x12=|`=")]
    private static partial Regex ExpressionStart();

    [GeneratedRegex(@"(^|[^|]\||\n)[\s:]*((sil(ent)?!?|keepj(umps)?|noa(utocmd)?)\s+)*$", RegexOptions.RightToLeft)]
    private static partial Regex CommandPosition();
}
