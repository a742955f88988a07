using System.Text.Json;
using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Diffs;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Reports;

/// <summary>The report for programs. Fields may be added; any other change raises the version.</summary>
internal static class JsonReport
{
    private const int Version = 1;

    public static void Write(Screen screen, RunReport report, Mode mode) => JsonWriting.Document(screen, json =>
    {
        json.WriteNumber("version", Version);
        json.WriteString("toolVersion", App.Version);
        json.Object("summary", () => WriteTotals(json, new Totals(report)));
        json.Objects("files", report.Files, file => WriteFile(json, file, mode));
        json.Objects("findings", report.Findings, finding => WriteFinding(json, finding));
        json.Strings("testFolders", report.TestFolders);
        json.Strings("excluded", report.Excluded);
    });

    private static void WriteTotals(Utf8JsonWriter json, Totals totals)
    {
        json.WriteNumber("files", totals.Files);
        json.WriteNumber("changedFiles", totals.ChangedFiles);
        json.WriteNumber("skippedFiles", totals.Skipped);
        json.WriteNumber("functions", totals.Functions);
        json.WriteNumber("defs", totals.Defs);
        json.WriteNumber("same", totals.Count(Verdict.Same));
        json.WriteNumber("differs", totals.Count(Verdict.Differs));
        json.WriteNumber("unknown", totals.Count(Verdict.Unknown));
        json.WriteNumber("errors", totals.Errors);
    }

    private static void WriteFile(Utf8JsonWriter json, FileReport file, Mode mode)
    {
        var form = file.Script.Form;
        json.WriteString("path", file.Path);
        json.WriteBoolean("changed", file.IsChanged);
        json.Strings("rules", file.Result.Changes.Select(change => change.Rule).Distinct().Order(StringComparer.Ordinal));
        json.Objects("functions", file.Result.Functions, function =>
        {
            json.WriteNumber("line", function.Line);
            json.WriteString("name", form.Readable(function.OldName));
            json.WriteString("newName", form.Readable(function.NewName));
            json.WriteBoolean("def", function.IsDef);
            if (file.Verdicts.TryGetValue(function.Line, out var verdict))
            {
                json.WriteString("verdict", verdict.Word);
                json.WriteString("detail", form.Readable(verdict.Detail));
                json.WriteNumber("linesReached", verdict.LinesReached);
                json.WriteNumber("lines", verdict.Lines);
            }
        });
        if (mode == Mode.Diff && file.IsChanged)
        {
            json.WriteString("diff", Patch.Text(file.Path, LineDiff.Readable(file)));
        }
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("path", finding.Path);
        json.WriteNumber("line", finding.Line);
        json.WriteNumber("column", finding.Column);
        json.WriteString("level", finding.Level);
        json.WriteString("kind", finding.Kind);
        json.WriteString("rule", finding.Rule);
        json.WriteString("reason", finding.Reason);
        json.WriteString("advice", finding.Advice);
    }
}
