using System.Text;
using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Line breaks inside a statement. An expression goes on without a backslash; all else keeps it.</summary>
[Rule(Id, IsStyle = true)]
internal static partial class Continuation
{
    public const string Id = "continuation";

    /// <summary>Respells the comments between continuation lines. Vim reads a body under :legacy by the old rules.</summary>
    public static string Comments(Writer w, string text) => w.Place.IsReadAsLegacy || !text.Contains('\n') ? text : QuoteComment().Replace(text, "#");

    /// <summary>The line breaks of a gap with the indent after them, leaving out its punctuation.</summary>
    /// <param name="closes">Where the bracket opened, if its closing one comes next.</param>
    public static string Break(Writer w, int from, int to, int? closes = null)
    {
        var keepsBackslash = w.Place.IsOneLine || !w.IsEnabled(Id);
        if (!keepsBackslash && !w.Text.AsSpan(from..to).Contains('"'))
        {
            w.Applied(Id);
            return "\n" + IndentOfLine(w, closes ?? to);
        }

        var lines = w.Text[from..to].Split('\n');
        var text = new StringBuilder();
        foreach (var line in lines[1..^1].Where(line => line.TrimStart().StartsWith('"')))
        {
            var quote = line.IndexOf('"');
            text.Append(keepsBackslash ? Comments(w, "\n" + line) : $"\n{line[..quote]}  #{line[(quote + 2)..]}");
        }

        if (keepsBackslash)
        {
            var margin = Margin().Match(lines[^1]).Value;
            return $"{text}\n{margin}{(margin.EndsWith('\\') && closes is null ? " " : "")}";
        }

        w.Applied(Id);
        return $"{text}\n{IndentOfLine(w, closes ?? to)}";
    }

    /// <summary>The indent that the line around an offset gets once its backslash is gone.</summary>
    private static string IndentOfLine(Writer w, int offset)
    {
        var line = w.Text.AsSpan(w.Text.LastIndexOf('\n', offset - 1) + 1);
        var before = line[..^line.TrimStart(" \t").Length].ToString();
        if (line[before.Length..] is not ['\\', .. var rest])
        {
            return before;
        }

        var after = rest[..^rest.TrimStart(" \t").Length].ToString();
        var indent = before + (after.StartsWith('\t') || before.EndsWith('\t') && after.Length <= 1 ? "" : " ") + after;
        var least = Gaps.IndentAt(w.Text, w.Statement.Start);
        var isDeeper = Width(indent) >= Width(least) + (after.Length <= 1 ? Math.Clamp(Width(w.Plan.IndentStep), 2, 4) : 2);
        return isDeeper ? indent : least + w.Plan.IndentStep;
    }

    private static int Width(string indent) => indent.Length + (7 * indent.AsSpan().Count('\t'));

    [GeneratedRegex("(?<=\n[ \t]*)\"(?=\\\\ )")]
    private static partial Regex QuoteComment();

    [GeneratedRegex(@"^[ \t]*\\?[ \t]*")]
    private static partial Regex Margin();
}
