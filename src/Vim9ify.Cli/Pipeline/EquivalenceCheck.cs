using System.Collections.Concurrent;
using Vim9ify.Rewrite;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Pipeline;

/// <summary>Runs each converted file against its original, and sends what differs down the ladder.</summary>
internal sealed class EquivalenceCheck(VerifyOptions options) : IConversionCheck
{
    private const string Rule = "verify";

    public IReadOnlyList<FileCheck> Check(CheckRequest request)
    {
        var converted = request.Converted.ToDictionary(result => result.Path);
        var plugin = new PluginCheck([.. request.Originals.Select(file => new ScriptPair(file.Path, file.Text, converted.GetValueOrDefault(file.Path)?.Text ?? file.Text))], options);

        // The largest files come first, so that no core is left with one of them at the end.
        List<string> paths = [.. request.ToCheck.OrderByDescending(path => converted[path].Text.Length)];
        var faults = new ConcurrentDictionary<string, Exception>();
        var units = Workers.Map(paths, path =>
        {
            var found = Guarded(plugin, path, fault => faults[path] = fault);
            request.FileDone();
            return found;
        });

        var differences = paths.Zip(units).SelectMany(file => file.Second.Where(unit => unit.Difference is not null).Select(unit => (Path: file.First, Unit: unit))).ToList();
        var blamed = differences.SelectMany(found => BlameFunctions(found.Unit.Difference!, converted)).ToList();

        // What is left may have the same cause, so it gets another round before it costs more than a function.
        var changing = blamed.Select(blame => blame.Path).ToHashSet();
        var last = differences
            .Where(found => !changing.Contains(found.Path) && !found.Unit.Difference!.Suspects.Any(suspect => changing.Contains(suspect.Path)))
            .Select(found => BlameScript(found.Path, found.Unit));
        var demotions = blamed.Concat(last).ToLookup(blame => blame.Path, blame => blame.Demotion);
        return
        [
            .. paths.Zip(units, (path, found) => new FileCheck(path, [.. found.Where(unit => unit.Kind == UnitKind.Function).Select(VerdictOf)], [.. demotions[path]])
            {
                Differs = found.Any(unit => unit.Difference is not null),
                Fault = faults.GetValueOrDefault(path),
            }),
            .. demotions.ExceptBy(paths, file => file.Key).Select(file => new FileCheck(file.Key, [], [.. file])),
        ];
    }

    /// <summary>A fault in the check of one file gives no verdicts for it, and stops no others.</summary>
    public static IReadOnlyList<UnitResult> Guarded(PluginCheck plugin, string path, Action<Exception> onFault)
    {
        try
        {
            return plugin.Check(path);
        }
        catch (Exception fault)
        {
            onFault(fault);
            return [];
        }
    }

    /// <summary>The likeliest of the defs that took part. Each time that this has not helped, twice as many.</summary>
    private static IEnumerable<(string Path, Demotion Demotion)> BlameFunctions(Difference difference, Dictionary<string, FileResult> converted)
    {
        var suspects = difference.Suspects.Where(suspect => converted.ContainsKey(suspect.Path)).ToList();
        int tried = suspects.Count(suspect => converted[suspect.Path].Notes.Any(note => note is { Rule: Rule, Kind: NoteKind.LegacyFunction } && note.Line == suspect.Line));
        return suspects.Where(suspect => converted[suspect.Path].Functions.Any(function => function.IsDef && function.Line == suspect.Line))
            .Take(tried + 1)
            .Select(suspect => (suspect.Path, DemotionFor(difference, suspect.Line)));
    }

    /// <summary>The statement that stores the code, or else the whole file.</summary>
    private static (string Path, Demotion Demotion) BlameScript(string path, UnitResult unit) =>
        (path, DemotionFor(unit.Difference!, unit.Kind is UnitKind.Function or UnitKind.Loading or UnitKind.Helper ? 0 : unit.Line));

    private static Demotion DemotionFor(Difference difference, int line) => new(line, Rule, $"its conversion behaved differently: {Describe(difference)}");

    private static string Describe(Difference difference) =>
        $"for {difference.Input}, the original {difference.Old.Text} (line {difference.Old.Line}), but the conversion {difference.New.Text}";

    private static FunctionVerdict VerdictOf(UnitResult unit) =>
        new(unit.Line, unit.Verdict, unit.LinesReached, unit.Lines, unit.Difference is { } difference ? Describe(difference) : unit.Reason);
}
