using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Reports;

/// <summary>The workflow commands that GitHub Actions turns into annotations.</summary>
internal static class GitHubReport
{
    public static void Write(Screen screen, IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            string level = finding.Severity == Severity.Note ? "notice" : finding.Level;
            string place = $"file={Property(finding.Path)},line={finding.Line},col={finding.Column}";
            screen.WriteLine($"::{level} {place},title={Property($"vim9ify ({finding.Rule})")}::{Data(finding.Message)}");
        }
    }

    private static string Data(string text) => SafeText.Line(text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A"));

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
