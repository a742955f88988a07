using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>What stands between two statements: white space, line ends, bars, colons and continuation.</summary>
internal static class Gaps
{
    public static string Before(Writer w, int from, Statement statement, Statement? previous, bool ownLine)
    {
        var source = w.Script.Tree.Text;
        var gap = source[from..Math.Max(from, statement.Start)];
        var isComment = statement is CommentStatement;
        if (gap.AsSpan().IndexOfAnyExcept(" \t\n") < 0 && (gap.Contains('\n') || previous is null || (gap.Length > 0 && !ownLine)))
        {
            return gap;
        }

        var lastLine = gap.AsSpan(gap.LastIndexOf('\n') + 1).TrimStart(" \t");
        if (gap.Contains('\n') && !lastLine.StartsWith('\\'))
        {
            return Lines(gap);
        }

        if (previous is null)
        {
            return Continuation.Comments(w, gap.Replace(":", ""));
        }

        if (!w.Place.IsOneLine && (ownLine || (!isComment && (gap.Contains('\n') || !EndsAtBar(w, previous)))))
        {
            return "\n" + IndentAt(source, statement.Start);
        }

        if (isComment && (!gap.Contains('|') || EndsInExpression(previous)))
        {
            return gap.Contains('|') || gap.Contains('\n') || gap.Length == 0 ? " " : gap.Replace(":", "");
        }

        // White space before the bar would become part of a mapping.
        var spaced = EndsInExpression(previous) && gap.StartsWith('|') ? " " + gap : gap;
        return Continuation.Comments(w, spaced.EndsWith('|') && !isComment ? spaced + " " : gap.Contains('\n') ? spaced : spaced.Replace(":", ""));
    }

    /// <summary>The line ends and indents of a gap, with the comments that stood between continuation lines.</summary>
    public static string Lines(string gap) => string.Join('\n', gap.Split('\n').Select((line, index) =>
        index == 0 ? "" : line.TrimStart().StartsWith('"') ? $"{line[..line.IndexOf('"')]}#{line[(line.IndexOf('"') + 1)..]}" : line.Replace(":", "").Replace("|", "").Replace("\\", "")));

    public static bool StartsLine(string source, int offset)
    {
        var before = source.AsSpan(0, offset).TrimEnd(" \t:");
        return before.IsEmpty || before[^1] == '\n';
    }

    public static string IndentAt(string source, int offset)
    {
        var line = source.AsSpan(offset == 0 ? 0 : source.LastIndexOf('\n', offset - 1) + 1);
        return line[..(line.Length - line.TrimStart(" \t").Length)].ToString();
    }

    public static bool EndsInExpression(Statement statement) =>
        statement is AssignStatement or ExpressionListStatement or VariableListStatement or KeywordStatement or BlockStatement or ExpressionStatement { Name: not "put" };

    /// <summary>When Vim compiles a def, some commands take the rest of the line with them, bar or not.</summary>
    private static bool EndsAtBar(Writer w, Statement previous) =>
        previous is not (FunctionStatement or KeywordStatement { Name: "endfunction" })
        && (!w.Place.IsCompiled || (EndsInExpression(previous) && previous is not VariableListStatement && !w.Plan.IsLegacy(previous)) || (previous is SetStatement && !MayBeRuledOut(w)));

    /// <summary>In a branch that has() rules out, even :set takes the rest of the line.</summary>
    private static bool MayBeRuledOut(Writer w)
    {
        var host = w.Place.Routine.Host.Syntax;
        return w.Answers.TryGetValue((host, nameof(MayBeRuledOut)), out var answer) ? answer
            : w.Answers[(host, nameof(MayBeRuledOut))] = host.Any(node => node is CallExpr { Callee: NameExpr { Name: "has" } });
    }
}
