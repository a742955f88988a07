using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Puts white space where Vim9 wants it and takes it from where Vim9 forbids it. The rest of the layout stays.</summary>
[Rule(Id)]
internal static class WhiteSpace
{
    public const string Id = "white-space";

    /// <param name="start">An offset at or shortly before the opening bracket.</param>
    public static Code Brackets(Writer w, int start, string open, Node[] nodes, Code[] items, string close, int end)
    {
        if (nodes.Length == 0 || nodes.Length != items.Length)
        {
            return open + string.Join(", ", items) + close;
        }

        var bracket = w.Text.IndexOf(open[^1], start, Math.Max(0, nodes[0].Start - start));
        var from = bracket < 0 ? nodes[0].Start : bracket + 1;
        var opensBlock = Breaks(w, from, nodes[0].Start);
        var text = w.Scratch.Clear().Append(open).Append(opensBlock ? Continuation.Break(w, from, nodes[0].Start) : SpaceBefore(w, from, nodes[0].Start));
        for (var i = 0; i < nodes.Length; i++)
        {
            if (i > 0)
            {
                text.Append(',').Append(After(w, nodes[i - 1].End, nodes[i].Start, ","));
            }

            text.Append(items[i].Text);
        }

        var (last, closer) = (nodes[^1].End, Math.Max(nodes[^1].End, end - 1));
        var hasComma = close != ")" && w.Text.AsSpan(last, closer - last).TrimStart(" \t\n\\").StartsWith(',');
        var isBroken = Breaks(w, last, closer);
        var opensLine = opensBlock || items[^1].Text.EndsWith('}') || items[^1].Text.EndsWith(']') || !isBroken;
        return text.Append(hasComma ? "," : "").Append(isBroken ? Continuation.Break(w, last, closer, opensLine ? from : closer) : hasComma && close == "}" ? " " : SpaceBefore(w, last, closer)).Append(close).ToString();
    }

    /// <summary>An operator with the gaps on both sides of it.</summary>
    /// <param name="endsLine">A line may break only after it.</param>
    public static string Operator(Writer w, int from, string operation, int to, bool endsLine = false)
    {
        var gap = w.Text.AsSpan(from, Math.Max(0, to - from));
        var before = gap[..^gap.TrimStart(" \t").Length];
        if (!Breaks(w, from, to))
        {
            var after = SpaceBefore(w, from, to);
            if (before.IsEmpty || after.Length == 0)
            {
                w.Applied(Id);
            }

            return string.Concat(before.IsEmpty || before.Length == gap.Length ? " " : before, operation, after.Length == 0 ? " " : after);
        }

        return endsLine || gap[before.Length] != '\n' || gap.TrimEnd(" \t").EndsWith('\\')
            ? $" {operation}{Continuation.Break(w, from, to)}"
            : $"{Continuation.Break(w, from, to)}{operation}{(SpaceBefore(w, from, to) is { Length: > 0 } space ? space : " ")}";
    }

    /// <summary>The gap after a comma or a colon.</summary>
    public static string After(Writer w, int from, int to, string punctuation)
    {
        if (Breaks(w, from, to))
        {
            return Continuation.Break(w, from, to);
        }

        var gap = w.Text.AsSpan(from, Math.Max(0, to - from));
        if (!gap.StartsWith(punctuation) || gap.Length == punctuation.Length)
        {
            w.Applied(Id);
        }

        return SpaceBefore(w, from, to) is { Length: > 0 } space ? space : " ";
    }

    /// <summary>The gap after a command's name or between its arguments, where only a backslash continues the line.</summary>
    public static string AfterKeyword(Writer w, int from, int to)
    {
        if (Breaks(w, from, to))
        {
            return BreakWithBackslash(w, from, to);
        }

        if (to <= from)
        {
            w.Applied(Id);
        }

        return SpaceBefore(w, from, to) is { Length: > 0 } space ? space : " ";
    }

    private static string BreakWithBackslash(Writer w, int from, int to) => w.At(w.Place with { IsOneLine = true }, () => Continuation.Break(w, from, to));

    private static bool Breaks(Writer w, int from, int to) => to > from && w.IsInFileText && w.Text.AsSpan(from, to - from).Contains('\n');

    private static string SpaceBefore(Writer w, int from, int to)
    {
        var gap = w.Text.AsSpan(from, Math.Max(0, to - from));
        return gap[gap.TrimEnd(" \t").Length..] switch { [] => "", " " => " ", var space => w.IsInFileText ? space.ToString() : " " };
    }
}
