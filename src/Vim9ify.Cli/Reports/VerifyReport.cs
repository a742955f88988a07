using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Files;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Reports;

/// <summary>What <c>verify</c> prints: a line for each unit, the differences last, and a summary.</summary>
internal static class VerifyReport
{
    public static void Write(Invocation invocation, IReadOnlyList<VerifiedFile> files, IEnumerable<Finding> findings)
    {
        TextReport.Write(invocation.Errors, findings);
        invocation.Errors.Flush();

        var screen = invocation.Output;
        var units = files
            .OrderBy(file => file.Plugin.Shown[file.Path].Old, StringComparer.Ordinal)
            .SelectMany(file => file.Units.Select(unit => (File: file, Unit: unit)))
            .ToList();
        foreach (var (file, unit) in units.OrderBy(entry => entry.Unit.Verdict == Verdict.Differs))
        {
            if (unit.Verdict == Verdict.Differs || invocation.Verbosity != Verbosity.Quiet)
            {
                WriteUnit(screen, file, unit);
            }
        }

        var others = units.Select(entry => entry.Unit).ToLookup(unit => unit.BecameDef);
        screen.WriteLine("This is testing, not proof: \"same\" means that no input which was tried tells the two apart.");
        screen.WriteLine($"loading, commands, mappings and the rest: {Tally([.. others[false].Select(unit => unit.Verdict)])}");
        screen.WriteLine($"functions: {Counts([.. others[true].Select(unit => (unit.Verdict, unit.LinesReached, unit.Lines))])}", Style.Bold);
        screen.Flush();
    }

    public static string Counts(List<(Verdict Verdict, int LinesReached, int Lines)> functions) =>
        $"{Tally(functions.ConvertAll(function => function.Verdict))}; "
        + $"{100L * functions.Sum(function => function.LinesReached) / Math.Max(functions.Sum(function => function.Lines), 1)}% of lines reached";

    private static string Tally(List<Verdict> verdicts) =>
        $"{verdicts.Count(verdict => verdict == Verdict.Same)} same, {verdicts.Count(verdict => verdict == Verdict.Differs)} differ, {verdicts.Count(verdict => verdict == Verdict.Unknown)} unknown";

    private static string Readable(string text) => SafeText.Line(FileForm.Plain.Readable(text));

    private static void WriteUnit(Screen screen, VerifiedFile file, UnitResult unit)
    {
        string name = Readable(unit.Kind == UnitKind.Loading ? "loading" : $"{unit.Kind.ToString().ToLowerInvariant()} {unit.Name}");
        TextReport.WritePlace(screen, file.Plugin.Shown[file.Path].Old, unit.Line, 1);
        if (unit.Difference is { } difference)
        {
            screen.Write("differs: ", Style.Error);
            screen.WriteLine(name);
            screen.WriteLine($"  input: {Readable(difference.Input)}");
            screen.WriteLine($"  old:   {SafeText.Line(file.Plugin.Shown[difference.Old.Path].Old)}:{difference.Old.Line}: {Readable(difference.Old.Text)}");
            screen.WriteLine($"  new:   {SafeText.Line(file.Plugin.Shown[difference.New.Path].New)}:{difference.New.Line}: {Readable(difference.New.Text)}");
        }
        else if (unit.Verdict == Verdict.Unknown)
        {
            screen.Write("unknown: ", Style.Warning);
            screen.WriteLine($"{name}: {Readable(unit.Reason)}");
        }
        else
        {
            screen.Write("same: ", Style.Green);
            screen.WriteLine(unit.Lines > 0 ? $"{name}, {unit.LinesReached} of {Plural.Count(unit.Lines, "line")} reached" : name);
        }
    }
}
