using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Reports;

/// <summary>Lines of the form file:line:col: message, which Vim's quickfix list reads.</summary>
internal static class TextReport
{
    public static void Write(Screen screen, IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            WritePlace(screen, finding.Path, finding.Line, finding.Column);
            if (finding.Kind == Finding.Change)
            {
                screen.WriteLine(finding.Message);
                continue;
            }

            screen.Write($"{finding.Level}: ", finding.Severity == Severity.Error ? Style.Error : finding.Severity == Severity.Warning ? Style.Warning : Style.Cyan);
            screen.Write(SafeText.Line(finding.Message));
            screen.WriteLine($" [{finding.Rule}]", Style.Dim);
        }
    }

    /// <summary>What became of each file and function.</summary>
    public static void WriteDetails(Screen screen, RunReport report)
    {
        foreach (var file in report.Files)
        {
            WritePlace(screen, file.Path, 1, 1);
            var rules = file.Result.Changes.Select(change => change.Rule).Distinct().Order(StringComparer.Ordinal);
            screen.WriteLine(file.IsChanged ? $"changed by: {string.Join(", ", rules)}" : "unchanged");
            foreach (var function in file.IsChanged ? file.Result.Functions : [])
            {
                string verdict = file.Verdicts.TryGetValue(function.Line, out var found) ? $" ({found})" : "";
                string outcome = !function.IsDef ? "stays a legacy function" : function.NewName == function.OldName ? "becomes a def" : $"becomes def {function.NewName}";
                WritePlace(screen, file.Path, function.Line, 1);
                screen.WriteLine(SafeText.Line(file.Script.Form.Readable($"{function.OldName} {outcome}{verdict}")));
            }
        }

        foreach (string path in report.Excluded)
        {
            WritePlace(screen, path, 1, 1);
            screen.WriteLine("excluded by vim9ify.toml");
        }
    }

    public static void WritePlace(Screen screen, string path, int line, int column) =>
        screen.Write($"{SafeText.Line(path)}:{line}:{column}: ", Style.Bold);
}
