namespace Vim9ify.Verify;

/// <summary>Says where the two versions part, and which functions may be the cause.</summary>
internal sealed class Blame(Bench bench, Unit unit)
{
    /// <param name="trial">One with a mismatch and a trace.</param>
    public Difference Report(Trial trial)
    {
        var mismatch = trial.Mismatch!.IsAtEnd ? FirstUnlikeResult(trial.Trace!) ?? trial.Mismatch : trial.Mismatch;
        var oldPlace = Known(mismatch.OldPlace).Or(new Spot(bench.FullPath, unit.Line));
        var newPlace = Known(mismatch.NewPlace).Or(new Spot(bench.FullPath, (unit.Function is { } tried ? bench.TwinOf(tried)?.Line : null) ?? unit.Line));
        var parted = bench.PairingOf(oldPlace.Path!)!.Old.FunctionAt(oldPlace.Line);

        // A helper that the conversion added has no original, so what happens in it falls to its caller.
        var stack = ((object?)mismatch.Error ?? mismatch.Actual) is { } cause ? trial.Trace!.Stacks.GetValueOrDefault(cause) : null;
        var running = (stack ?? []).Prepend(newPlace).Select(OriginalAt).OfType<FunctionOutline>().ToList();
        if (mismatch.Error is not null && running is [var failed, ..] && failed != parted)
        {
            (parted, oldPlace) = (failed, new Spot(failed.Script.FullPath, failed.Line));
        }

        FunctionOutline?[] suspects = [parted, .. running, unit.Function, .. Enumerable.Reverse(trial.Trace!.Called)];
        string input = InputText.Of(unit, trial.Input) + (bench.Build.Name is { } build ? $" in {build}" : "");
        return new(input, new(Relative(oldPlace.Path!), oldPlace.Line, mismatch.Old), new(Relative(newPlace.Path!), newPlace.Line, mismatch.New))
        {
            Suspects = [.. suspects.OfType<FunctionOutline>().Select(Outermost).Distinct().Select(function => (function.Script.Path, function.Line))],
        };
    }

    private static FunctionOutline Outermost(FunctionOutline function) => function.Outer is { } outer ? Outermost(outer) : function;

    private static string Relative(string fullPath) => fullPath[Math.Min(fullPath.Length, PluginCheck.Root.Length + 1)..];

    /// <summary>A script can write a file in memory, and source it.</summary>
    private Spot Known(Spot place) => place.Path is not null && bench.PairingOf(place.Path) is not null ? place : default;

    private FunctionOutline? OriginalAt(Spot newPlace)
    {
        var pairing = bench.PairingOf(newPlace.Path!);
        var function = pairing?.New.FunctionAt(newPlace.Line);
        return function is null ? null : pairing!.TwinOf(function) ?? pairing.TwinOf(Outermost(function));
    }

    /// <summary>The first callee that both sides ran in turn, and that gave each another result.</summary>
    private Mismatch? FirstUnlikeResult(Trace trace)
    {
        var likeness = new Likeness(bench);
        foreach (var (old, converted) in trace.Returns.Where(entry => entry.Side.IsOld).Zip(trace.Returns.Where(entry => !entry.Side.IsOld)).TakeWhile(pair => pair.First.Function == pair.Second.Function))
        {
            if (old.Function != unit.Function && bench.TwinOf(old.Function)!.Syntax is not { IsDef: true, ReturnType: null } && !likeness.AreAlike(old.Result, converted.Result, Leniency.Flags)
                && likeness.AreAlike(old.Arguments, converted.Arguments.AsSpan(old.Function.PassesSelfTo(bench.TwinOf(old.Function)!) ? 1 : 0), Leniency.Flags))
            {
                return new(old.Place, $"gets {Values.Show(old.Result)} from {old.Function.WrittenName}()", converted.Place, $"gets {Values.Show(converted.Result)}");
            }
        }

        return null;
    }
}
