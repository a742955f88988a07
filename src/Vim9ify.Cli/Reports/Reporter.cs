using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Diffs;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Reports;

internal enum ReportFormat
{
    Text,
    Json,
    Sarif,
    GitHub,
    Html,
}

/// <summary>Sends the results to standard output, and the rest to standard error.</summary>
internal static class Reporter
{
    public static void Write(Invocation invocation, RunReport report)
    {
        // Where the script itself is the result, the report takes the place of the messages.
        bool isAside = invocation.Mode == Mode.Print && invocation.Format != ReportFormat.Text;
        WriteResults(invocation, report, isAside ? invocation.Errors : invocation.Output);
        invocation.Output.Flush();
        if (!isAside)
        {
            WriteMessages(invocation, report);
        }

        invocation.Errors.Flush();
    }

    private static void WriteResults(Invocation invocation, RunReport report, Screen screen)
    {
        switch (invocation.Format)
        {
            case ReportFormat.Json:
                JsonReport.Write(screen, report, invocation.Mode);
                break;
            case ReportFormat.Sarif:
                SarifReport.Write(screen, Changes(invocation, report).Concat(report.Findings));
                break;
            case ReportFormat.GitHub:
                GitHubReport.Write(screen, Changes(invocation, report).Concat(report.Findings));
                break;
            case ReportFormat.Html:
                HtmlReport.Write(screen, report);
                break;
            case ReportFormat.Text when invocation.Mode == Mode.Check:
                TextReport.Write(screen, Changes(invocation, report));
                break;
            case ReportFormat.Text when invocation.Mode == Mode.Diff:
                WriteDiffs(invocation.Host, report, screen);
                break;
        }
    }

    private static void WriteDiffs(Host host, RunReport report, Screen screen)
    {
        if (!screen.IsTerminal && !screen.HasColor)
        {
            foreach (byte[] patch in Workers.Map([.. report.Changed], file => Patch.Of(file, host)))
            {
                screen.Stream.Write(patch);
            }

            return;
        }

        foreach (var file in report.Changed)
        {
            TerminalDiff.Write(screen, file);
        }
    }

    private static void WriteMessages(Invocation invocation, RunReport report)
    {
        bool showsAll = invocation.Format == ReportFormat.Text && invocation.Verbosity != Verbosity.Quiet;
        TextReport.Write(invocation.Errors, report.Findings.Where(finding => showsAll || finding.Severity == Severity.Error));
        if (invocation.Verbosity == Verbosity.Verbose)
        {
            TextReport.WriteDetails(invocation.Errors, report);
        }

        if (invocation.Verbosity != Verbosity.Quiet)
        {
            Summary.Write(invocation, report);
        }
    }

    private static IEnumerable<Finding> Changes(Invocation invocation, RunReport report)
    {
        bool isPreview = invocation.Mode is Mode.Diff or Mode.Check;
        return report.Changed.Select(file => new Finding(
            file.Path,
            1,
            1,
            isPreview ? Severity.Warning : Severity.Note,
            Finding.Change,
            "convert",
            isPreview ? "would be converted to Vim9 script" : "converted to Vim9 script"));
    }
}
