using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class OctalNumbers
{
    public const string Id = "octal-numbers";

    public static Code Write(Writer w, NumberExpr number) => Respelled(w.TextOf(number), number) is { } text ? w.Applied(Id, text) : w.TextOf(number);

    /// <summary>Null unless the literal has a leading zero that makes it octal.</summary>
    public static string? Respelled(string text, NumberExpr number) =>
        text is ['0', >= '0' and <= '9', ..] && long.TryParse(text, out var asDecimal) && asDecimal != number.Value ? "0o" + text.TrimStart('0') : null;
}
