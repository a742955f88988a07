using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Vim9 ignores 'ignorecase', 'magic' and 'gdefault'. That matters where the plugin sets them, and under --strict.</summary>
[Rule(Id)]
internal static partial class MatchSettings
{
    public const string Id = "match-settings";

    public static Reason Reason { get; } = new(Id, "Vim9 ignores 'magic' and 'gdefault', which may be changed here", "write the pattern and the flags for Vim's defaults");

    public static bool Differ(Writer w) => (w.ChangedOptions & (MatchOptions.NoMagic | MatchOptions.GDefault)) != 0;

    public static bool ChangeSearch(Writer w, string builtin) => w.ChangedOptions.HasFlag(MatchOptions.NoMagic) && builtin is "search" or "searchpos" or "searchpair" or "searchpairpos";

    private static bool FollowsIgnoreCase(Writer w, BinaryExpr comparison) =>
        comparison.Case == CaseRule.Default && w.ChangedOptions.HasFlag(MatchOptions.IgnoreCase)
        && MayHoldLetters(comparison.Left, isPattern: false) && MayHoldLetters(comparison.Right, comparison.Operator is BinaryOperator.Match or BinaryOperator.NotMatch);

    /// <summary>Writes a comparison. One that follows 'ignorecase' chooses between its two forms when it runs.</summary>
    public static Code WithCase(Writer w, BinaryExpr comparison, Func<CaseRule, Code> write) => FollowsIgnoreCase(w, comparison)
        ? w.Applied(Id, Code.Choice("&ignorecase", write(CaseRule.Ignore), write(comparison.Case)) with { IsBool = true })
        : write(comparison.Case);

    private static bool MayHoldLetters(Expr operand, bool isPattern) => operand.Literal() is { } text
        ? !(isPattern && StatesCase().IsMatch(text)) && Letter().IsMatch(isPattern ? Escape().Replace(text, "") : text)
        : !operand.Kinds().IsOnly(Kinds.Number | Kinds.Float | Kinds.Bool);

    [GeneratedRegex(@"(?<!\\)(\\\\)*\\[cC]")]
    private static partial Regex StatesCase();

    [GeneratedRegex(@"\\[^%]")]
    private static partial Regex Escape();

    [GeneratedRegex(@"[A-Za-z\x80-\xff]")]
    private static partial Regex Letter();
}
