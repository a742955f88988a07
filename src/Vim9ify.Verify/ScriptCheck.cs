using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>Checks one script: loads both versions, then explores each unit that they define.</summary>
/// <param name="reached">Gets the lines that were compared.</param>
internal sealed class ScriptCheck(PluginCheck plugin, Pairing pairing, Build build, HashSet<int> reached)
{
    private const int MostPreludes = 12;

    private readonly Bench bench = new(plugin, pairing, build);

    /// <summary>Both versions have loaded without an error on the way to the state in which the units run.</summary>
    private bool isLoadingCompared;

    /// <summary>The verdict on each unit. Code for another build of Vim gets a second pass, of which only the news count.</summary>
    public static IReadOnlyList<UnitResult> Run(PluginCheck plugin, Pairing pairing)
    {
        var reached = new HashSet<int>();
        var shapes = pairing.Old.Shapes;
        var check = new ScriptCheck(plugin, pairing, Build.Reference, reached);
        var results = check.Run(_ => true, _ => true);
        var known = results.Where(result => result.Verdict != Verdict.Unknown).Select(KeyOf).ToHashSet();
        bool IsLeft(FunctionOutline function) => !Array.TrueForAll(function.CommandLines, reached.Contains)
            && (shapes.Functions[function].DependsOnBuild || (shapes.TopLevel.DependsOnBuild && !known.Contains((UnitKind.Function, function.WrittenName, function.Line))));

        if (shapes.TopLevel.DependsOnBuild || pairing.Old.Functions.Exists(IsLeft))
        {
            var other = new ScriptCheck(plugin, pairing, Build.Other, reached);
            Merge(other.Run(IsLeft, unit => !known.Contains((unit.Kind, unit.Name, unit.Line))));
            check = other.CountDefined(other.bench.Old) > check.CountDefined(check.bench.Old) ? other : check;
        }

        if (results.Where(result => result is { BecameDef: true, Verdict: Verdict.Unknown }).Select(result => result.Line).ToHashSet() is { Count: > 0 } unknown)
        {
            Merge(check.RunPassedOver(function => unknown.Contains(function.Line)));
        }

        return [results[0], .. results.Skip(1).OrderBy(result => result.Line)];

        void Merge(List<UnitResult> further) =>
            results = [.. results.Concat(further).GroupBy(KeyOf, (_, both) => both.MaxBy(Weight)! with { LinesReached = both.Max(result => result.LinesReached) })];
        static (UnitKind, string, int) KeyOf(UnitResult result) => (result.Kind, result.Name, result.Line);

        static int Weight(UnitResult result) => result.Verdict switch { Verdict.Differs => 2, Verdict.Same => 1, _ => result.Reason.StartsWith("loading", StringComparison.Ordinal) ? -1 : 0 };
    }

    private static Dictionary<Node, UserFunction> Defined(Side side) => side.Vim.Functions.All.DistinctBy(function => function.Syntax).ToDictionary(function => function.Syntax);

    private static UnitResult ResultOf(Explorer explorer) =>
        new(explorer.Unit.Kind, explorer.Unit.Name, explorer.Unit.Line, explorer.Difference is not null ? Verdict.Differs : explorer.Compared > 0 ? Verdict.Same : Verdict.Unknown)
        {
            Difference = explorer.Difference,
            Reason = explorer.Compared > 0 ? "" : explorer.Failure ?? "",
        };

    private List<UnitResult> Run(Func<FunctionOutline, bool> isFunctionWanted, Func<Unit, bool> isOtherWanted)
    {
        var (loading, lambdas) = Load();
        var (oldFunctions, newFunctions) = (Defined(bench.Old), Defined(bench.New));
        List<Unit> stored = [.. StoredUnit.In(bench), .. LambdaUnit.MadeFromStrings(bench)];
        var functions = new Dictionary<FunctionOutline, Explorer>();
        foreach (var original in pairing.Old.Functions.Where(isFunctionWanted))
        {
            if (pairing.TwinOf(original) is { } twin && oldFunctions.TryGetValue(original.Syntax, out var old) && newFunctions.TryGetValue(twin.Syntax, out var converted))
            {
                functions[original] = Explore(new FunctionUnit(bench, original, twin, (old.Reference(), converted.Reference())));
            }
        }

        SearchWithState(functions.Values);
        var others = stored.Concat(lambdas.Select(pair => LambdaUnit.For(bench, pair)).Where(unit => unit.Line > 0).DistinctBy(unit => unit.Line)).Where(isOtherWanted).Select(unit => ResultOf(Explore(unit))).ToList();
        return
        [
            ResultOf(loading),
            .. pairing.Old.Functions.Select(original => ResultOf(original, functions.GetValueOrDefault(original), oldFunctions.ContainsKey(original.Syntax))),
            .. others,
            .. plugin.Helpers.Check(bench, newFunctions),
        ];
    }

    /// <summary>Defines the functions that no loading has defined on either side, such as those for an older Vim, and compares them.</summary>
    private List<UnitResult> RunPassedOver(Func<FunctionOutline, bool> isWanted)
    {
        bench.Start.Restore();
        var (oldFunctions, newFunctions) = (Defined(bench.Old), Defined(bench.New));
        var passedOver = pairing.Old.Functions.FindAll(function => function.Outer is null && isWanted(function) && !oldFunctions.ContainsKey(function.Syntax)
            && pairing.TwinOf(function) is { Outer: null } twin && !newFunctions.ContainsKey(twin.Syntax));
        if (passedOver.Count == 0 || bench.Old.Script is null || bench.New.Script is null)
        {
            return [];
        }

        DefineMissingNames(bench.Old, pairing.Old, oldFunctions);

        // Of several functions with one name, both sides need the same one.
        Defined(bench.Old).Keys.OfType<FunctionStatement>().Select(pairing.Old.Find).OfType<FunctionOutline>().Select(pairing.TwinOf).OfType<FunctionOutline>()
            .Where(twin => twin.Outer is null && !newFunctions.ContainsKey(twin.Syntax)).OrderBy(twin => twin.Line).ToList().ForEach(bench.New.Define);
        DefineMissingNames(bench.New, pairing.New, Defined(bench.New));
        var complete = bench.Save();
        var explorers = new Dictionary<FunctionOutline, Explorer>();
        foreach (var original in passedOver)
        {
            var twin = pairing.TwinOf(original)!;
            complete.Restore();
            bench.Old.Define(original);
            bench.New.Define(twin);
            if (Defined(bench.Old).TryGetValue(original.Syntax, out var old) && Defined(bench.New).TryGetValue(twin.Syntax, out var converted))
            {
                bench.Begin(bench.Save());
                explorers[original] = Explore(new FunctionUnit(bench, original, twin, (old.Reference(), converted.Reference())) { IsOutOfPlace = true });
            }
        }

        return [.. explorers.Select(entry => ResultOf(entry.Key, entry.Value, isDefined: true))];

        static void DefineMissingNames(Side side, ScriptOutline script, Dictionary<Node, UserFunction> defined) => script.Functions
            .Where(function => function.Outer is null)
            .GroupBy(function => function.WrittenName)
            .Where(namesakes => !namesakes.Any(function => defined.ContainsKey(function.Syntax)))
            .ToList().ForEach(namesakes => side.Define(namesakes.First()));
    }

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
            result = result with { Verdict = Verdict.Differs, Difference = new("loading", new(path, original.Line, $"defines {name}()"), new(path, twin?.Line ?? 1, "does not")) { Suspects = [(path, original.Line)] } };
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
