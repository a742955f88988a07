using System.Text.RegularExpressions;

namespace Vim9ify.Verify;

/// <summary>Takes out of a text what tells only the dialect: the spelling of function names, and the wording around an error's number.</summary>
internal sealed partial class NameText(Pairing pairing)
{
    /// <summary>The original's name for each script-local function of either version.</summary>
    private Dictionary<string, string> OldNames => field ??= pairing.Old.Functions
        .Where(function => function.IsLocal && pairing.TwinOf(function) is { IsLocal: true })
        .SelectMany(function => new[] { (Name: pairing.TwinOf(function)!.Name![2..], Old: function.Name![2..]), (Name: function.Name![2..], Old: function.Name![2..]) })
        .DistinctBy(entry => entry.Name)
        .ToDictionary(entry => entry.Name, entry => entry.Old);

    public bool AreAlike(string old, string converted) =>
        old == converted || ((MayTellDialect(old) || MayTellDialect(converted)) && Plain(old) == Plain(converted));

    public string Plain(string text) => Incidental().Replace(LocalName().Replace(text, PlainName), "");

    /// <summary>Whether a text names an item of a script, so that the conversion may have rewritten it.</summary>
    public static bool NamesScriptItem(string text) => text.AsSpan().ContainsAny(':', '<') && ScriptItem().IsMatch(text);

    [GeneratedRegex(@"\bs:(?:\w|$)|<[Ss][Ii][Dd]>")]
    private static partial Regex ScriptItem();

    private static bool MayTellDialect(string text) => text.AsSpan().ContainsAny('<', ':', '\u0080') || text.Contains("..", StringComparison.Ordinal);

    /// <summary>A script-local name, with its script's number or without, or a call that may be of one.</summary>
    [GeneratedRegex(@"(?:(?:<[Ss][Nn][Rr]>|\x80\xFDR)\d+_|<[Ss][Ii][Dd]>|\bs:)(\w*)|\b([A-Z]\w*)(?=\()")]
    private static partial Regex LocalName();

    /// <summary>A lambda's number, the scope of a global function, the command and the wording in an error, and a call stack.</summary>
    [GeneratedRegex(@"(?<=<lambda>)\d+|\bg:(?=[A-Z]|\w+#)|(?<=\bVim)\(\w+\)(?=:)|(?<=\bE\d+:) .*|command line\.\..*|(?<=^|\n)line +\d+:")]
    private static partial Regex Incidental();

    private string PlainName(Match match) =>
        match.Groups[1].Success ? $"<SID>{Pairing.Stem(OldNames.GetValueOrDefault(match.Groups[1].Value, match.Groups[1].Value))}"
        : OldNames.TryGetValue(match.Value, out string? name) ? $"<SID>{Pairing.Stem(name)}"
        : match.Value;
}
