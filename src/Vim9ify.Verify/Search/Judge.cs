using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Decides whether a mismatch is a difference, and finds a small input for it.</summary>
internal sealed class Judge(Bench bench, Unit unit)
{
    private const int ShrinkingRuns = 300;
    private const int ShrinkingRunsInDoubt = 30;
    private const int InvalidLine = 966;
    private const int NumberAsBool = 1023;
    private const int DivisionByZero = 1154;

    /// <summary>The places of errors that inputs of a guessed kind have explained.</summary>
    private readonly HashSet<Spot> excused = [];

    /// <summary>The steps of all its runs so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Null if an input that could not occur in real use may be the cause.</summary>
    public Difference? Decide(Trial trial, long steps)
    {
        if (trial.Mismatch!.LacksState || (excused.Contains(trial.Mismatch.NewPlace) && !IsBeyondDoubt(trial.Mismatch, trial.Input)))
        {
            return null;
        }

        bool isPlain = trial.IsPlain;
        var alibis = new Alibis(Traced);

        // The second time, the variables that the original came upon are there from the start.
        trial = Traced(WithoutGuessedText(trial.Input, trial.Mismatch.IsAboutCommand || trial.Mismatch.Error is not null));
        if (trial.Mismatch is not { } mismatch || IsExcused(trial))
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

        // Shrinking can slip from a real cause to one that the check has made. The larger input then stands.
        var last = Traced(input.With(input.Choices, null));
        return last.Mismatch is not null && !IsExcused(last) ? new Blame(bench, unit).Report(last)
            : last.Mismatch?.NewPlace == mismatch.NewPlace ? null
            : new Blame(bench, unit).Report(trial);

        bool IsExcused(Trial traced) => !isPlain && (NamesInventedVariable(traced.Mismatch!, traced.Input) || alibis.Excuse(traced));

        Trial Traced(Input candidate) => Run(new Trial(bench, unit, candidate) { IsPlain = isPlain, Trace = new() }, steps);

        Input Shrink(Input from, int runs, Func<Trial, bool> holds) =>
            isPlain ? from : Shrinker.Shrink(from, runs, candidate => Run(new Trial(bench, unit, candidate), steps) is { Mismatch: not null } run && holds(run));
    }

    private static bool IsBeyondDoubt(Mismatch mismatch, Input input) =>
        !mismatch.LacksState && (!mismatch.IsDoubtful
            || (input.Choices.TrueForAll(choice => CouldOccur(choice, mismatch.Error) && !WasReadAsCode(choice, mismatch.Error)) && (input.Prelude is not var (_, first) || IsBeyondDoubt(mismatch, first))));

    /// <summary>The error quotes a drawn text as the name or the code that it should have been.</summary>
    private static bool WasReadAsCode(Choice choice, VimError? error) =>
        ErrorCauses.IsAboutCode(error)
        && choice.Value.Reference is string text && (text.Length > 0 || ErrorCauses.IsAboutEmptyText(error)) && choice.Slot?.Domain.HasOnlyLiterals(Analysis.ValueKinds.String) == false
        && error!.Message.AsSpan(error.Message.LastIndexOf(": ", StringComparison.Ordinal) + 1).Contains(text, StringComparison.Ordinal);

    private static Input WithoutGuessedText(Input input, bool isForCommand) =>
        new(input.Choices.ConvertAll(choice => choice.Slot is { } slot ? choice with { Value = slot.WithoutGuessedText(choice.Value, isForCommand) } : choice), null)
        {
            Prelude = input.Prelude is var (first, itsInput) ? (first, WithoutGuessedText(itsInput, isForCommand)) : null,
        };

    /// <summary>The plugin may know more of its own values than their kinds: which keys a dict has, or that a number is a flag or a line.</summary>
    private static bool CouldOccur(Choice choice, VimError? error) =>
        choice.IsVoid || choice.Slot is not { } slot || !slot.Holds(choice.Value, (_, part) => (KindSets.Of(part) & ErrorCauses.SuspectKinds(error)) != 0) || (slot.IsSureOf(choice.Value) && (!slot.IsInside || ((slot.DeclaredKind != 0 || (!slot.Domain.IsOpen && slot.Domain.Possible.IsSingle())) && choice.Value.Reference switch
        {
            VimList list when slot.Domain.Length > 0 && list.Count != slot.Domain.Length => false,
            VimList list => list.Count == 0 || (error?.Number != NumberAsBool && slot.Item.DeclaredKind != 0),
            VimDict dict => dict.Count == 0,
            "" when ErrorCauses.IsAboutEmptyText(error) => slot.Domain.HasOnlyLiterals(Analysis.ValueKinds.String),
            null when error?.Number is InvalidLine or DivisionByZero => choice.Value.AsNumber > 0 || slot.Domain.HasOnlyLiterals(Analysis.ValueKinds.Number),
            null => (ulong)choice.Value.AsNumber <= 1 || error?.Number != NumberAsBool || slot.Domain.HasOnlyLiterals(Analysis.ValueKinds.Number),
            _ => true,
        })));

    /// <summary>A drawn text has served as a variable's name, and without a scope that means another variable in each dialect.</summary>
    private bool NamesInventedVariable(Mismatch mismatch, Input input) =>
        mismatch.Variable is ['g', ':', .. var name] && !unit.Body.Texts.Contains(name)
        && input.Choices.Exists(choice => choice.Slot is not null && Values.Show(choice.Value).Contains(name, StringComparison.Ordinal));

    private Trial Run(Trial trial, long steps)
    {
        Steps += trial.Run(steps).Steps;
        return trial;
    }
}
