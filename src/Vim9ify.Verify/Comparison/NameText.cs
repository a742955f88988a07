using System.Text.RegularExpressions;

namespace Vim9ify.Verify;

/// <summary>Takes out of a text what tells only the dialect: the spelling of function names, and the wording around an error's number.</summary>
internal sealed partial class NameText(Pairing pairing)
{
    private Dictionary<string, string> OldNames => field ??= pairing.New.Functions
        .Where(function => function.IsLocal && pairing.TwinOf(function) is { IsLocal: true })
        .DistinctBy(function => function.Name)
        .ToDictionary(function => function.Name![2..], function => pairing.TwinOf(function)!.Name![2..]);

    public bool AreAlike(string old, string converted) =>
        old == converted || ((MayTellDialect(old) || MayTellDialect(converted)) && Plain(old, isOld: true) == Plain(converted, isOld: false));

    private static bool MayTellDialect(string text) => text.AsSpan().ContainsAny('<', ':', '\u0080') || text.Contains("..", StringComparison.Ordinal);

    /// <summary>A script-local name, with its script's number or without.</summary>
    [GeneratedRegex(@"(?:(?:<[Ss][Nn][Rr]>|\x80\xFDR)\d+_|<[Ss][Ii][Dd]>)(\w*)")]
    private static partial Regex LocalName();

    /// <summary>A lambda's number, the scope of a global function, the command and the wording in an error, and a call stack.</summary>
    [GeneratedRegex(@"(?<=<lambda>)\d+|\bg:(?=[A-Z]|\w+#)|(?<=\bVim)\(\w+\)(?=:)|(?<=\bE\d+:) .*|command line\.\..*|(?<=^|\n)line +\d+:")]
    private static partial Regex Incidental();

    private string Plain(string text, bool isOld)
    {
        text = LocalName().Replace(text, match => "<SID>" + Pairing.Stem(isOld ? match.Groups[1].Value : OldNames.GetValueOrDefault(match.Groups[1].Value, match.Groups[1].Value)));
        return Incidental().Replace(text, "");
    }
}
