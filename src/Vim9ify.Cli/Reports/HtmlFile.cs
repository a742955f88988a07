using System.Text;
using Vim9ify.Cli.Diffs;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Rewrite;
using static Vim9ify.Cli.Reports.HtmlReport;

namespace Vim9ify.Cli.Reports;

/// <summary>One file of the review page: old and new side by side, with each line's rules and each function's verdict.</summary>
internal sealed class HtmlFile(FileReport file, int number, IEnumerable<Finding> findings)
{
    private const int Context = 3;

    private readonly StringBuilder html = new();
    private readonly LineDiff diff = LineDiff.Readable(file);
    private readonly ILookup<int, string> rules = file.Result.Changes.Distinct().ToLookup(change => change.Line, change => change.Rule);
    private readonly ILookup<int, FunctionOutcome> functions = file.Result.Functions.ToLookup(function => function.Line);
    private readonly ILookup<int, Finding> notes = findings.ToLookup(finding => finding.Line);

    public string Render()
    {
        string defs = file.Result.Functions.Count == 0 ? "" : $" <small>{file.Defs} of {file.Result.Functions.Count} functions def</small>";

        // The browser lays a file out only when it comes into view, and until then takes its height from this guess.
        int rows = diff.Changes.Sum(change => Math.Max(change.OldEnd - change.OldStart, change.NewEnd - change.NewStart) + Context);
        html.Append($"<details open class=\"file\" id=\"f{number}\" style=\"--rows:{rows}\"><summary>{Escape(file.Path)}{defs}</summary>\n");
        html.Append("<table><col class=\"n\"><col><col class=\"n\"><col><col class=\"r\">\n");
        int oldAt = 0;
        int newAt = 0;
        foreach (var change in diff.Changes)
        {
            AddUnchanged(oldAt, change.OldStart, newAt);
            foreach (var (old, made) in LinePairs.Of(diff, change))
            {
                AddChanged(old, made);
            }

            (oldAt, newAt) = (change.OldEnd, change.NewEnd);
        }

        AddUnchanged(oldAt, diff.Old.Length, newAt);
        return html.Append("</table></details>\n").ToString();
    }

    private static string Cell(int index, string style, List<Piece> pieces) => index < 0
        ? "<th><td class=\"none\">"
        : $"<th>{index + 1}<td class=\"{style}\">{string.Concat(pieces.Select(piece => piece.IsChanged ? $"<mark>{Escape(piece.Text)}</mark>" : Escape(piece.Text)))}";

    /// <summary>Shows the lines near a change, and those about which there is something to say.</summary>
    private void AddUnchanged(int start, int end, int newStart)
    {
        bool inGap = false;
        for (int old = start; old < end; old++)
        {
            // The rules of a statement stand at its first line, although only a later one may have changed.
            bool isShown = old < start + Context || old >= end - Context || notes.Contains(old + 1) || functions.Contains(old + 1) || rules.Contains(old + 1);
            if (isShown)
            {
                string text = Escape(diff.Old[old].TrimEnd('\n'));
                AddRemarks(old + 1);
                html.Append($"<tr><th>{old + 1}<td>{text}<th>{newStart + old - start + 1}<td>{text}");
                AddRules(old + 1);
            }
            else if (!inGap)
            {
                html.Append("<tr class=\"gap\"><td colspan=\"5\">unchanged lines</tr>\n");
            }

            inGap = !isShown;
        }
    }

    private void AddChanged(int old, int made)
    {
        var words = WordDiff.Of(diff, old, made);
        AddRemarks(old + 1);
        html.Append($"<tr>{Cell(old, "old", words.Old)}{Cell(made, "new", words.New)}");
        AddRules(old + 1);
    }

    private void AddRules(int line) => html.Append("<td class=\"r\">").AppendJoin(' ', rules[line].Select(rule => $"<i>{Escape(rule)}</i>")).Append("</tr>\n");

    private void AddRemarks(int line)
    {
        foreach (var function in functions[line])
        {
            var verdict = file.Verdicts.GetValueOrDefault(line);
            string word = !function.IsDef ? "legacy" : verdict?.Word ?? "unchecked";
            string detail = !function.IsDef ? "kept legacy" : verdict?.ToString() ?? "not checked";
            html.Append($"<tr class=\"function\"><td colspan=\"5\">{Escape(file.Script.Form.Readable(function.OldName))} ");
            html.Append($"<b class=\"{word}\">{Escape(file.Script.Form.Readable(detail))}</b></tr>\n");
        }

        if (notes.Contains(line))
        {
            html.Append($"<tr class=\"warning\" id=\"f{number}-{line}\"><td colspan=\"5\">");
            html.AppendJoin("<br>", notes[line].Select(note => $"{Escape(note.Message)} <i>{Escape(note.Rule)}</i>")).Append("</tr>\n");
        }
    }
}
