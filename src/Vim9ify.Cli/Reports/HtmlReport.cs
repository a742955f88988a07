using System.Text;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Reports;

/// <summary>One page for reviewing a migration. It runs no script and loads nothing, and its policy forbids both.</summary>
internal static class HtmlReport
{
    public static void Write(Screen screen, RunReport report)
    {
        List<FileReport> files = [.. report.Changed];
        var numbers = files.Index().ToDictionary(file => file.Item.Path, file => file.Index);
        var findings = report.Findings.ToLookup(finding => finding.Path);
        var totals = new Totals(report);
        screen.Write("""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>vim9ify review</title>
            <style>

            """);
        using (var style = typeof(HtmlReport).Assembly.GetManifestResourceStream("review.css")!)
        {
            style.CopyTo(screen.Stream);
        }

        screen.WriteLine($"</style>\n</head>\n<body>\n{Navigation(files)}<main>\n{Overview(totals, report)}");
        screen.WriteLine($"<h2 id=\"legacy\">What stayed legacy</h2>{(totals.KeptLegacy.Count == 0 ? "<p>Nothing.</p>" : "")}");
        WriteGroups(screen, totals.KeptLegacy, numbers);
        var others = report.Findings.Where(finding => !finding.IsKeptLegacy).GroupBy(finding => finding.Rule).ToList();
        screen.WriteLine(others.Count == 0 ? "" : "<h2>Warnings and errors</h2>");
        WriteGroups(screen, others, numbers);
        screen.WriteLine($"{Rules(files)}<h2 id=\"files\">Changes</h2>");
        foreach (string section in Workers.Map(files, file => new HtmlFile(file, numbers[file.Path], findings[file.Path]).Render()))
        {
            screen.Write(section);
        }

        screen.WriteLine("</main>\n</body>\n</html>");
    }

    public static string Escape(string text) =>
        SafeText.Line(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#39;");

    private static string Navigation(List<FileReport> files)
    {
        var html = new StringBuilder("<nav><a href=\"#top\"><b>Summary</b></a><a href=\"#legacy\"><b>What stayed legacy</b></a><a href=\"#rules\"><b>Rules</b></a>\n");
        foreach (var folder in files.Index().GroupBy(file => file.Item.Path[..(file.Item.Path.LastIndexOf('/') + 1)]))
        {
            html.Append($"<p>{Escape(folder.Key)}</p>");
            foreach (var (number, file) in folder)
            {
                html.Append($"<a href=\"#f{number}\">{Escape(file.Path[folder.Key.Length..])}</a>\n");
            }
        }

        return html.Append("</nav>\n").ToString();
    }

    private static string Overview(Totals totals, RunReport report)
    {
        string verdicts = totals.HasVerdicts ? $"Checked old against new, which is testing and not proof: {totals.VerdictLine}." : "No function was checked against its original.";
        string editors = report.OtherEditorSign is { } sign
            ? $"<p class=\"warning\">Neovim and Vim 8 cannot run Vim9 script, and this plugin seems to support them ({Escape(sign)}).</p>"
            : "";
        return $"""
            <h1 id="top">vim9ify review</h1>
            <div class="totals"><div><b>{totals.ChangedFiles:N0}</b> of {Plural.Count(totals.Files, "file")} converted</div>
            <div><b>{totals.Defs:N0}</b> of {Plural.Count(totals.Functions, "function")} now def</div>
            <div><b>{totals.KeptLegacy.Sum(group => group.Count()):N0}</b> kept legacy</div><div><b>{totals.Errors:N0}</b> errors</div></div>
            <p>{verdicts}</p>{editors}
            """;
    }

    private static void WriteGroups(Screen screen, List<IGrouping<string, Finding>> groups, Dictionary<string, int> numbers)
    {
        foreach (var group in groups)
        {
            screen.WriteLine($"<details{(group.Count() <= 5 ? " open" : "")}><summary><code>{Escape(group.Key)}</code> {Plural.Count(group.Count(), "place")}</summary><ul>");
            foreach (var finding in group)
            {
                string place = $"{Escape(finding.Path)}:{finding.Line}";
                string link = numbers.TryGetValue(finding.Path, out int number) ? $"<a href=\"#f{number}-{finding.Line}\">{place}</a>" : place;
                screen.WriteLine($"<li>{link} {Escape(finding.Message)}</li>");
            }

            screen.WriteLine("</ul></details>");
        }
    }

    private static string Rules(List<FileReport> files)
    {
        var rows = files.SelectMany(file => file.Result.Changes.Distinct())
            .CountBy(change => change.Rule)
            .OrderByDescending(rule => rule.Value)
            .Select(rule => $"<tr><td><code>{Escape(rule.Key)}</code><td>{rule.Value:N0}<td>{Escape(RuleCatalogue.Find(rule.Key)?.Summary ?? "")}\n");
        return $"<h2 id=\"rules\">Rules</h2><details><summary>What each label means</summary><table class=\"list\"><tr><th>Rule<th>Lines<th>What it does\n{string.Concat(rows)}</table></details>\n";
    }
}
