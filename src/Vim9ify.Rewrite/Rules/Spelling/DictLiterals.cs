using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id, IsStyle = true)]
internal static partial class DictLiterals
{
    public const string Id = "dict-keys";

    public static Code Write(Writer w, DictExpr dict) =>
        WhiteSpace.Brackets(w, dict.Start, "{", dict.Entries, Array.ConvertAll(dict.Entries, entry => Entry(w, entry)), "}", dict.End);

    private static Code Entry(Writer w, DictEntry entry)
    {
        var value = w.Value(entry.Value);
        return $"{Key(w, entry.Key, value)}:{WhiteSpace.After(w, entry.Key.End, entry.Value.Start, ":")}{value}";
    }

    private static string Key(Writer w, Expr key, Code value)
    {
        if (key is StringExpr text && Word().IsMatch(text.Value) && (text.Quote == '\0' || w.IsEnabled(Id)))
        {
            // While Vim looks for the end of a def, it takes such a line for the start or the end of a block.
            var isMisread = (text.Value[0] is 'e' or 'd' or 'f' || value.Text.Contains("{\n", StringComparison.Ordinal)) && BlockCommand().IsMatch(text.Value);
            return isMisread ? Code.Quote(text.Value).Text : w.Applied(Id, text.Value).Text;
        }

        return key switch
        {
            StringExpr { Quote: '\0' } literal => Code.Quote(literal.Value).Text,
            StringExpr => w.Plain(key).Text,
            NumberExpr number => number.Value.ToString(),
            _ => $"[{Concatenation.Operand(w, key)}]",
        };
    }

    [GeneratedRegex(@"^[A-Za-z_][A-Za-z0-9_]*\z")]
    private static partial Regex Word();

    [GeneratedRegex("^(au(t|to|toc|tocm|tocmd)?|com(m|ma|man|mand)?|end[df].*|def)$")]
    private static partial Regex BlockCommand();
}
