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
        var units = Workers.Map(paths, path =>
        {
            var found = plugin.Check(path);
            request.FileDone();
            return found;
        });

        var demotions = paths.Zip(units)
            .SelectMany(file => file.Second.Where(unit => unit.Difference is not null).Select(unit => Blame(file.First, unit)))
            .ToLookup(blame => blame.Path, blame => blame.Demotion);
        return [.. paths.Zip(units, (path, found) => new FileCheck(path, [.. found.Where(unit => unit.Kind == UnitKind.Function).Select(VerdictOf)], [.. demotions[path]]))];

        // The two versions may part in a function that the unit calls.
        (string Path, Demotion Demotion) Blame(string path, UnitResult unit)
        {
            var difference = unit.Difference!;
            (path, int line) = paths.Contains(difference.Old.Path) ? (difference.Old.Path, difference.FunctionLine) : (path, unit.Kind == UnitKind.Function ? unit.Line : 0);
            bool isDef = converted[path].Functions.Any(function => function.Line == line && function.IsDef);
            if (!isDef && FailingDef(difference.New.Path, difference.New.Line) is { } callee)
            {
                (path, line, isDef) = (difference.New.Path, callee.Line, true);
            }

            return (path, new Demotion(isDef ? line : 0, Rule, $"its conversion behaved differently: {Describe(difference)}"));
        }

        // A function that is legacy already can still differ through a def that it calls.
        FunctionOutcome? FailingDef(string path, int line)
        {
            var before = paths.Contains(path) ? converted[path].Text.Split('\n').Take(line) : [];
            var header = before.LastOrDefault(text => text.TrimStart().Split(' ').Take(2).Any(word => word is "def" or "def!" or "function" or "function!" or "enddef"));
            return header is null ? null : converted[path].Functions.FirstOrDefault(function => function.IsDef && header.Contains(function.NewName[(function.NewName.LastIndexOfAny(['#', ':']) + 1)..] + "(", StringComparison.Ordinal));
        }
    }

    private static string Describe(Difference difference) =>
        $"for {difference.Input}, the original {difference.Old.Text} (line {difference.Old.Line}), but the conversion {difference.New.Text}";

    private static FunctionVerdict VerdictOf(UnitResult unit) =>
        new(unit.Line, unit.Verdict, unit.LinesReached, unit.Lines, unit.Difference is { } difference ? Describe(difference) : unit.Reason);
}
