using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The expressions of :put =, :cexpr and :substitute.</summary>
[Rule(Id)]
internal static class ExpressionArguments
{
    public const string Id = "expression-arguments";

    public static string Write(Writer w, ExpressionStatement statement)
    {
        w.Applied(Id);
        var value = w.At(w.Place with { IsOneLine = true }, () => w.AsShownAsLines(statement.Value!)).Text;
        if (statement.Name is not ("put" or "iput"))
        {
            return $"{CommandNames.WithHead(w, statement)} {value}";
        }

        // The text of the source is still escaped for the command line, and only a def reads the expression before it looks for a bar.
        if (w.TextOf(statement.Value!).Contains("\\\"", StringComparison.Ordinal) || w.TextOf(statement.Value!).Contains("\\|", StringComparison.Ordinal) || (!w.Place.IsCompiled && (value.Contains('|') || value.Contains(" #", StringComparison.Ordinal))))
        {
            throw new Reason(Id, "its expression is escaped for the command line", "put the value in a variable first").Refuse();
        }

        return $"{CommandNames.WithHead(w, statement)} ={value}";
    }

    public static void EditReplacement(Writer w, SubstituteStatement substitute, List<Edit> edits)
    {
        if (!w.Text.AsSpan(substitute.ReplacementStart).StartsWith(@"\="))
        {
            return;
        }

        var code = substitute.Replacement is { } value ? w.AsShownAsLines(value).Text : null;
        if (code is null || code.Contains(substitute.Delimiter))
        {
            throw new Reason(Id, "the expression in its replacement cannot be written between these delimiters", "use another delimiter").Refuse();
        }

        w.Applied(Id);
        edits.Add(new Edit(substitute.ReplacementStart + 2, substitute.ReplacementEnd, code));
    }

    private static Code AsShownAsLines(this Writer w, Expr value) => value.Kinds().May(Kinds.Bool | Kinds.Special) ? w.AsString(value, allowsContainers: true) : w.Value(value);
}
