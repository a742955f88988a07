using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Decides whether a mismatch is a difference, finds a small input for it, and the function in which it arises.</summary>
internal sealed class Judge(Bench bench, Unit unit)
{
    private const int ShrinkingRuns = 300;
    private const int ShrinkingRunsInDoubt = 30;
    private const int NumberAsBool = 1023;

    /// <summary>The places of errors that inputs of a guessed kind have explained.</summary>
    private readonly HashSet<Spot> excused = [];

    /// <summary>Null if an input that could not occur in real use may be the cause.</summary>
    public Difference? Decide(Trial trial, long steps)
    {
        if (trial.Mismatch!.LacksState || (excused.Contains(trial.Mismatch.NewPlace) && !IsBeyondDoubt(trial.Mismatch, trial.Input)))
        {
            return null;
        }

        Input Shrink(Input input, int runs, Func<Trial, bool> holds) =>
            trial.IsPlain ? input : Shrinker.Shrink(input, runs, candidate => new Trial(bench, unit, candidate).Run(steps) is { Mismatch: not null } run && holds(run));

        // The second time, the variables that the original came upon are there from the start.
        trial = new Trial(bench, unit, WithoutGuessedText(trial.Input, trial.Mismatch.IsAboutCommand || trial.Mismatch.Error is not null)) { IsPlain = trial.IsPlain }.Run(steps);
        if (trial.Mismatch is not { } mismatch || NamesInventedVariable(mismatch, trial.Input))
        {
            return null;
        }

        var input = trial.Input;
        if (!IsBeyondDoubt(mismatch, input))
        {
            input = excused.Add(mismatch.NewPlace) ? Shrink(input, ShrinkingRunsInDoubt, run => run.Mismatch!.NewPlace == mismatch.NewPlace) : input;
            if (!IsBeyondDoubt(mismatch, input))
            {
                return null;
            }
        }

        input = Shrink(input, unit.Kind == UnitKind.Loading ? ShrinkingRunsInDoubt : ShrinkingRuns, run => IsBeyondDoubt(run.Mismatch!, run.Input));
        var last = new Trial(bench, unit, input.With(input.Choices, null)) { IsPlain = trial.IsPlain, Returns = [] }.Run(steps);
        return last.Mismatch is null ? Report(trial, mismatch) : Report(last, last.Mismatch.IsAtEnd ? FirstUnlikeResult(last) ?? last.Mismatch : last.Mismatch);
    }

    private static bool IsBeyondDoubt(Mismatch mismatch, Input input) =>
        !mismatch.LacksState && (!mismatch.IsDoubtful
            || (input.Choices.TrueForAll(choice => CouldOccur(choice, mismatch.Error) && !WasReadAsCode(choice, mismatch.Error)) && (input.Prelude is not var (_, first) || IsBeyondDoubt(mismatch, first))));

    /// <summary>The error quotes a drawn text as the name or the code that it should have been.</summary>
    private static bool WasReadAsCode(Choice choice, VimError? error) =>
        error?.Number is 15 or 114 or 115 or 116 or 117 or 121 or 476 or 488 or 492 or 1144 or 1162 or 1209
        && choice.Value.Reference is string { Length: > 0 } text && choice.Slot?.Domain.HasOnlyLiterals(Analysis.ValueKinds.String) == false
        && error.Message.AsSpan(error.Message.LastIndexOf(": ", StringComparison.Ordinal) + 1).Contains(text, StringComparison.Ordinal);

    /// <summary>A drawn text has served as a variable's name, and without a scope that means another variable in each dialect.</summary>
    private static bool NamesInventedVariable(Mismatch mismatch, Input input) =>
        mismatch.Variable is ['g', ':', .. var name] && input.Choices.Exists(choice => choice.Slot is not null && Values.Show(choice.Value).Contains($"'{name}'", StringComparison.Ordinal));

    private static Input WithoutGuessedText(Input input, bool isForCommand) =>
        new(input.Choices.ConvertAll(choice => choice.Slot is { } slot ? choice with { Value = slot.WithoutGuessedText(choice.Value, isForCommand) } : choice), null)
        {
            Prelude = input.Prelude is var (first, itsInput) ? (first, WithoutGuessedText(itsInput, isForCommand)) : null,
        };

    /// <summary>The plugin may know more of its own values than their kinds: which keys a dict has, or that a number is 0 or 1.</summary>
    private static bool CouldOccur(Choice choice, VimError? error) =>
        choice.IsVoid || choice.Slot is not { } slot || (slot.IsSureOf(choice.Value) && (!slot.IsInside || ((slot.DeclaredKind != 0 || (!slot.Domain.IsOpen && slot.Domain.Possible.IsSingle())) && choice.Value.Reference switch
        {
            VimList list => list.Count == 0 || (error?.Number != NumberAsBool && slot.Item.DeclaredKind != 0),
            VimDict dict => dict.Count == 0,
            null => (ulong)choice.Value.AsNumber <= 1 || error?.Number != NumberAsBool || slot.Domain.HasOnlyLiterals(Analysis.ValueKinds.Number),
            _ => true,
        })));

    private static string Relative(string fullPath) => fullPath[Math.Min(fullPath.Length, PluginCheck.Root.Length + 1)..];

    /// <summary>The first callee that both sides ran in turn, and that gave each another result.</summary>
    private Mismatch? FirstUnlikeResult(Trial trial)
    {
        var likeness = new Likeness(bench.Names);
        foreach (var (old, converted) in trial.Returns!.Where(entry => entry.Side.IsOld).Zip(trial.Returns!.Where(entry => !entry.Side.IsOld)).TakeWhile(pair => pair.First.Function == pair.Second.Function))
        {
            if (old.Function != unit.Function && bench.TwinOf(old.Function)!.Syntax is not { IsDef: true, ReturnType: null } && !likeness.AreAlike(old.Result, converted.Result, Leniency.Flags)
                && likeness.AreAlike(old.Arguments, converted.Arguments, Leniency.Flags))
            {
                return new(old.Place, $"gets {Values.Show(old.Result)} from {old.Function.WrittenName}()", converted.Place, $"gets {Values.Show(converted.Result)}");
            }
        }

        return null;
    }

    private Difference Report(Trial trial, Mismatch mismatch)
    {
        var fallback = new Spot(bench.FullPath, unit.Line);
        var (oldPlace, newPlace) = (Known(mismatch.OldPlace).Or(fallback), Known(mismatch.NewPlace).Or(fallback));
        var function = bench.PairingOf(oldPlace.Path!)!.Old.FunctionAt(oldPlace.Line);
        if (mismatch.Error is not null && bench.PairingOf(newPlace.Path!) is { } pairing)
        {
            // An error in a helper that the conversion added belongs to the code that called it.
            var failed = pairing.New.FunctionAt(newPlace.Line) is { } inner ? pairing.TwinOf(inner) : null;
            (function, oldPlace) = failed is null || failed == function ? (function, oldPlace) : (failed, new Spot(newPlace.Path, failed.Line));
        }

        while (function?.Outer is { } outer)
        {
            function = outer;
        }

        return new(InputText.Of(unit, trial.Input), new(Relative(oldPlace.Path!), oldPlace.Line, mismatch.Old), new(Relative(newPlace.Path!), newPlace.Line, mismatch.New), function?.Line ?? 0);

        // A script can write a file in memory, and source it.
        Spot Known(Spot place) => place.Path is not null && bench.PairingOf(place.Path) is not null ? place : default;
    }
}
