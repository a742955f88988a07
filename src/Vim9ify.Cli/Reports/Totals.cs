using Vim9ify.Cli.Pipeline;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Reports;

/// <summary>The counts that every summary shows.</summary>
internal sealed class Totals(RunReport report)
{
    private readonly List<FunctionVerdict> verdicts =
    [
        .. report.Changed.SelectMany(file => file.Result.Functions
            .Where(function => function.IsDef)
            .Select(function => file.Verdicts.GetValueOrDefault(function.Line))
            .OfType<FunctionVerdict>()),
    ];

    public int Files => report.Files.Count;

    public int ChangedFiles { get; } = report.Changed.Count();

    public int Functions { get; } = report.Files.Sum(file => file.Result.Functions.Count);

    public int Defs { get; } = report.Files.Sum(file => file.Defs);

    public int Errors { get; } = report.Findings.Count(finding => finding.Severity == Severity.Error);

    public int Skipped { get; } = report.Findings.Where(finding => finding.Kind == Finding.Skipped).DistinctBy(finding => finding.Path).Count();

    public bool HasVerdicts => verdicts.Count > 0;

    public string VerdictLine => VerifyReport.Counts(verdicts.ConvertAll(verdict => (verdict.Verdict, verdict.LinesReached, verdict.Lines)));

    /// <summary>By rule, the most frequent first.</summary>
    public List<IGrouping<string, Finding>> KeptLegacy { get; } =
    [
        .. report.Findings
            .Where(finding => finding.IsKeptLegacy)
            .GroupBy(finding => finding.Rule)
            .OrderByDescending(group => group.Count())
            .ThenBy(group => group.Key, StringComparer.Ordinal),
    ];

    public int Count(Verdict wanted) => verdicts.Count(verdict => verdict.Verdict == wanted);
}
