using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class Ranges
{
    public const string Id = "range-colon";

    /// <summary>Without a colon, Vim9 reads a range or a command that is no word as an expression.</summary>
    /// <param name="keepsLeadingColons">The text before the statement is written too.</param>
    public static void AddColon(Writer w, string text, Statement statement, List<Edit> edits, bool keepsLeadingColons = false)
    {
        var at = statement.Range?.Start ?? statement.NameStart;
        if (at > statement.Start && !char.IsAsciiLetter(text[statement.Start]) && text[statement.Start] != '<')
        {
            edits.Add(Edit.Insert(statement.Start, ":"));
        }

        var hasColon = (at > statement.Start || keepsLeadingColons) && text.AsSpan(0, at).TrimEnd(" \t").EndsWith(':');
        if (!hasColon && (statement.Range is not null || (statement.Name.Length > 0 && !char.IsAsciiLetter(statement.Name[0]) && !Holes.IsHole(statement.Name[0]))))
        {
            w.Applied(Id);
            edits.Add(Edit.Insert(at, at > statement.Start && !char.IsWhiteSpace(text[at - 1]) ? " :" : ":"));
        }
    }
}
