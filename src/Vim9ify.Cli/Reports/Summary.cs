using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Reports;

/// <summary>The few lines at the end of a run.</summary>
internal static class Summary
{
    private const int MostListed = 6;

    public static void Write(Invocation invocation, RunReport report)
    {
        var screen = invocation.Errors;
        var totals = new Totals(report);
        if (totals.Files > 0 || totals.Errors == 0)
        {
            screen.WriteLine(Headline(invocation.Mode, totals), Style.Bold);
        }

        if (totals.HasVerdicts)
        {
            screen.WriteLine($"Checked old against new (testing, not proof): {totals.VerdictLine}.");
        }

        WriteList(screen, "Kept legacy", [.. totals.KeptLegacy.Select(group => $"{group.Count()} {group.Key}")]);
        WriteList(screen, "Test folders left as they are", [.. report.TestFolders.Select(folder => $"{folder}/")]);
        WriteList(screen, "Excluded by vim9ify.toml", [.. report.Excluded]);
        if (totals.Skipped > 0)
        {
            screen.WriteLine($"Skipped {Plural.Count(totals.Skipped, "file")} that Vim could not run.", Style.Warning);
        }

        if (report.OtherEditorSign is { } sign)
        {
            screen.Write("Neovim and Vim 8 cannot run Vim9 script", Style.Warning);
            screen.WriteLine($", and this plugin seems to support them ({SafeText.Line(sign)}). With --guard they skip the converted files quietly.");
        }

        if (totals.Errors > 0 && totals.Files > 0)
        {
            screen.WriteLine($"{Plural.Count(totals.Errors, "error")}, shown above.", Style.Error);
        }

        if (invocation is { Mode: Mode.Diff, Format: ReportFormat.Text, Output.IsTerminal: false } && report.Changed.Any(file => file.Path.StartsWith("../", StringComparison.Ordinal)))
        {
            screen.WriteLine("git apply refuses paths outside the working folder. For a patch, run this from a folder above the files.", Style.Warning);
        }

        if (totals.ChangedFiles > 0)
        {
            screen.WriteLine($"Next: {NextStep(invocation.Mode)}");
        }
    }

    private static string Headline(Mode mode, Totals totals)
    {
        if (totals.ChangedFiles == 0)
        {
            return totals.Files == 0 ? "No Vim script to convert." : $"No change in {Plural.Count(totals.Files, "file")}.";
        }

        string functions = totals.Functions == 0 ? "" : $", and {totals.Defs:N0} of {Plural.Count(totals.Functions, "function")} to def";
        return $"{(mode is Mode.Diff or Mode.Check ? "Would convert" : "Converted")} {totals.ChangedFiles:N0} of {Plural.Count(totals.Files, "file")}{functions}.";
    }

    private static string NextStep(Mode mode) => mode switch
    {
        Mode.Write => "review the changes, and run the plugin's tests.",
        Mode.Out => "run the plugin's tests on the copy, then convert in place with --write.",
        Mode.Check => "preview with 'vim9ify diff', or apply with 'vim9ify convert --write', on the same paths.",
        Mode.Diff => "apply with 'vim9ify convert --write' on the same paths.",
        _ => "add --write to convert the file in place.",
    };

    private static void WriteList(Screen screen, string title, List<string> items)
    {
        if (items.Count > 0)
        {
            string rest = items.Count > MostListed ? $", and {items.Count - MostListed} more" : "";
            screen.WriteLine($"{title}: {SafeText.Line(string.Join(", ", items.Take(MostListed)))}{rest}.");
        }
    }
}
