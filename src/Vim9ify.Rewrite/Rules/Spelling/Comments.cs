using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class Comments
{
    public const string Id = "comments";

    public static string Write(Writer w, CommentStatement comment)
    {
        var text = w.TextOf(comment);
        if (text[0] != '"')
        {
            return text;
        }

        w.Applied(Id);
        return text.Contains('\n') ? string.Join('\n', text.Split('\n').Select(Line)) : Line(text);
    }

    /// <summary>Some commands would read a # as part of their argument, and legacy ones always do.</summary>
    public static bool MustMoveAbove(Writer w, Statement statement)
    {
        if (statement is CommentStatement or FunctionStatement || w.Plan.DroppedStatements.Contains(statement))
        {
            return false;
        }

        var takesHash = Gaps.EndsInExpression(statement) || statement is SetStatement or MapStatement or RawStatement { Name: "syntax" or "highlight" or "CompilerSet" }
            || (statement is RawStatement && ExCommands.Find(statement.Name) is { } command && command.Has(CommandFlags.Bar | CommandFlags.Extra) && command.Has(CommandFlags.Bar) && !command.Has(CommandFlags.Files));
        return w.Plan.IsLegacy(statement) || !takesHash || (w.Place.IsCompiled && statement is MapStatement or RawStatement { Name: "syntax" or "CompilerSet" });
    }

    private static string Line(string line)
    {
        var text = line.AsSpan().TrimStart(" \t");
        var indent = line.AsSpan(..^text.Length);
        var rest = text.StartsWith('"') ? text[1..] : text;

        // Vim9 takes #{ for a dict, unless it is a fold marker.
        return string.Concat(indent, rest is ['{'] or ['{', not '{', ..] ? "# " : "#", rest);
    }
}
