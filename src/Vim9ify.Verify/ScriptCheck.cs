using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>Checks one script: loads both versions, then explores each unit that they define.</summary>
internal sealed class ScriptCheck(PluginCheck plugin, Pairing pairing)
{
    private const int MostPreludes = 12;

    private readonly Bench bench = new(plugin, pairing);
    private readonly HashSet<int> reached = [];

    /// <summary>Both versions have loaded without an error on the way to the state in which the units run.</summary>
    private bool isLoadingCompared;

    public IReadOnlyList<UnitResult> Run()
    {
        var (loading, lambdas) = Load();
        var (oldFunctions, newFunctions) = (Defined(bench.Old), Defined(bench.New));
        var stored = StoredUnit.In(bench).ToList();
        var functions = new Dictionary<FunctionOutline, Explorer>();
        foreach (var original in pairing.Old.Functions)
        {
            if (pairing.TwinOf(original) is { } twin && oldFunctions.TryGetValue(original.Syntax, out var old) && newFunctions.TryGetValue(twin.Syntax, out var converted))
            {
                functions[original] = Explore(new FunctionUnit(bench, original, twin, (old.Reference(), converted.Reference())));
            }
        }

        SearchWithState(functions.Values);
        var others = stored.Concat<Unit>(lambdas.Select(pair => LambdaUnit.For(bench, pair)).Where(unit => unit.Line > 0).DistinctBy(unit => unit.Line)).Select(Explore).ToList();
        var results = pairing.Old.Functions
            .Select(original => ResultOf(original, functions.GetValueOrDefault(original), oldFunctions.ContainsKey(original.Syntax)))
            .Concat(others.Select(ResultOf));
        return [ResultOf(loading), .. results.OrderBy(result => result.Line)];
    }

    private static Dictionary<Node, UserFunction> Defined(Side side) => side.Vim.Functions.All.DistinctBy(function => function.Syntax).ToDictionary(function => function.Syntax);

    private static UnitResult ResultOf(Explorer explorer) =>
        new(explorer.Unit.Kind, explorer.Unit.Name, explorer.Unit.Line, explorer.Difference is not null ? Verdict.Differs : explorer.Compared > 0 ? Verdict.Same : Verdict.Unknown)
        {
            Difference = explorer.Difference,
            Reason = explorer.Compared > 0 ? "" : explorer.Failure ?? "",
        };

    /// <summary>Compares the loading, and leaves the bench in the loaded state that has the most functions.</summary>
    private (Explorer Loading, List<(FuncRef, FuncRef)> Lambdas) Load()
    {
        var explorer = new Explorer(bench, new LoadingUnit(bench), reached);
        var (best, bestRank) = (bench.Start, -1);
        int names = pairing.Old.Functions.Where(function => function.Outer is null && pairing.TwinOf(function) is not null).DistinctBy(function => function.WrittenName).Count();
        List<(FuncRef, FuncRef)> lambdas = [];
        explorer.AfterFirstLoading = trial =>
        {
            int count = Math.Min(CountDefined(bench.Old), CountDefined(bench.New));
            bool isCompared = trial is { Failure: null, Mismatch: null };
            if (trial.Needs is null && (count * 2) + (isCompared ? 1 : 0) is var rank && rank > bestRank)
            {
                (best, bestRank, lambdas, isLoadingCompared) = (bench.Save(), rank, [.. trial.Callbacks], isCompared);
                explorer.MissingFunctions = Math.Max(0, names - count);
            }
        };
        explorer.TryPlain();
        explorer.Search();
        bench.Start = best;
        best.Restore();
        return (explorer, lambdas);
    }

    private int CountDefined(Side side) => side.Vim.Functions.All.Count(function => bench.IsUnderTest(function.Script) && bench.OriginalOf(function, side) is not null);

    private Explorer Explore(Unit unit)
    {
        var explorer = new Explorer(bench, unit, reached);
        explorer.Search();
        return explorer;
    }

    /// <summary>Lines that no drawn state has reached may need one that another function leaves behind.</summary>
    private void SearchWithState(IReadOnlyCollection<Explorer> explorers)
    {
        foreach (var explorer in explorers.Where(explorer => explorer.Difference is null && !Array.TrueForAll(explorer.Unit.Function!.CommandLines, reached.Contains)))
        {
            var reads = explorer.Unit.Body.Reads;
            explorer.Preludes =
            [
                .. explorers.Where(other => other.Difference is null && other.Unit.Body.Writes.Any(name => name[0] == 's' && reads.Contains(name)))
                    .SelectMany(other => other.GoodInputs.Where(input => input.Prelude is null).TakeLast(3).Select(input => (other.Unit, input)))
                    .Take(MostPreludes),
            ];
            if (explorer.Preludes.Count > 0)
            {
                explorer.Search();
            }
        }
    }

    private UnitResult ResultOf(FunctionOutline original, Explorer? explorer, bool isDefined)
    {
        var twin = pairing.TwinOf(original);
        int linesReached = original.CommandLines.Count(reached.Contains);
        var result = explorer is not null ? ResultOf(explorer) : new UnitResult(UnitKind.Function, original.WrittenName, original.Line, Verdict.Unknown)
        {
            Reason = !isDefined ? "loading the original does not define it" : twin is null ? "it has no counterpart" : "loading the new version does not define it",
        };
        if (explorer is null && isDefined && original is { IsLocal: false, Name: { } name } && isLoadingCompared && bench.New.Vim.Functions.FindGlobal(name) is null)
        {
            string path = pairing.Old.Path;
            result = result with { Verdict = Verdict.Differs, Difference = new("loading", new(path, original.Line, $"defines {name}()"), new(path, twin?.Line ?? 1, "does not"), original.Line) };
        }

        // A nested function, or one that needs its callers, has been compared if it ran as a part of them.
        return result with
        {
            Verdict = result.Verdict == Verdict.Unknown && linesReached > 0 ? Verdict.Same : result.Verdict,
            BecameDef = !original.Syntax.IsDef && twin?.Syntax.IsDef == true,
            Lines = original.CommandLines.Length,
            LinesReached = linesReached,
        };
    }
}
