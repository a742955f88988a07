using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>
/// One input, run on both sides. The original goes first and records what it does and asks; the new version then gets
/// the same answers, and is stopped where it does something else.
/// </summary>
internal sealed partial class Trial(Bench bench, Unit unit, Input input)
{
    private const int MostCallbacks = 2;
    private const int UndefinedVariable = 121;

    /// <summary>A conversion takes more steps for the same work, as in its helpers.</summary>
    private const int NewStepFactor = 30;

    private readonly Likeness likeness = new(bench);
    private readonly List<(string Name, Value Value)> oldGiven = [];
    private readonly List<Value> newGiven = [];
    private readonly List<int> pendingLines = bench.Notes.PendingLines;
    private readonly Record old = bench.Notes.Old;
    private readonly Record converted = bench.Notes.New;
    private Unit running = unit;
    private readonly Unit unit = unit;
    private readonly Bench bench = bench;
    private long stepsLeft;
    private (EditorStamp Old, EditorStamp New) stamps;

    /// <summary>How many of the callbacks were met in effects and results. The others are part of the state.</summary>
    private int handedOut;

    /// <summary>The input of the step under way.</summary>
    public Input Input { get; private set; } = input;

    /// <summary>The editor model answers all that it can, and no setting exists: the run is that of a fresh Vim.</summary>
    public bool IsPlain { get; init; }

    public Action<Trial>? AfterFirstStep { get; init; }

    public Mismatch? Mismatch { get; private set; }

    /// <summary>Why nothing was compared; null if something was.</summary>
    public string? Failure { get; private set; }

    /// <summary>A script that has to be loaded before this input can run.</summary>
    public string? Needs { get; private set; }

    /// <summary>The lines of the script under test that the original ran in the steps that were compared.</summary>
    public List<int> ComparedLines => bench.Notes.ComparedLines;

    public long Steps { get; private set; }

    public bool RanOutOfSteps { get; private set; }

    public IReadOnlyList<(FuncRef Old, FuncRef New)> Callbacks => likeness.Callbacks;

    public Trial Run(long steps)
    {
        stepsLeft = steps;
        ComparedLines.Clear();
        Ways.Clear();
        Wishes.Clear();
        bench.Start.Restore();
        bench.Trial = this;
        try
        {
            RunSteps();
        }
        finally
        {
            bench.Trial = null;
        }

        return this;
    }

    /// <summary>A side's own copy of a value of the input. What the code does to it is compared afterwards.</summary>
    public Value Give(Side side, Value value, Syntax.TypeSyntax? declared, string name)
    {
        var copy = Values.Copy(value, side.IsOld ? null : declared);
        if (side.IsOld && copy.Reference is VimList or VimDict or VimBlob)
        {
            oldGiven.Add((name, copy));
        }
        else if (copy.Reference is VimList or VimDict or VimBlob)
        {
            newGiven.Add(copy);
        }

        return copy;
    }

    private static string Describe(VimError? error, Value result) =>
        error is null ? $"returns {Values.Show(result)}" : error.IsThrown ? $"throws {Values.Show(error.Message)}" : $"fails with {error.Message}";

    private void RunSteps()
    {
        var main = Input;
        if (main.Prelude is var (first, itsInput))
        {
            Input = itsInput.With(itsInput.Choices, null);
            bool isStateSet = SetUpAndStep(first);
            Input = main;
            if (!isStateSet)
            {
                // A difference in the first unit is for its own check to find, and so are its ways and wishes.
                (Mismatch, Failure) = (null, Failure ?? "the run that sets its state differs");
                Ways.Clear();
                Wishes.Clear();
                return;
            }

            ComparedLines.Clear();
        }

        bool isCompared = SetUpAndStep(unit);
        AfterFirstStep?.Invoke(this);
        if (!isCompared)
        {
            return;
        }

        bool repeats = unit.Kind == UnitKind.Loading || (unit.Body.Writes.Count > 0 && Input.DrawBelow(new(ChoiceKind.Repeat), 2, chance: 25) == 1);
        _ = (unit.Kind == UnitKind.Loading || LeftToRun().TrueForAll(Step)) && repeats && Step(unit);

        // The first step stands, whatever became of the later ones.
        Failure = null;
    }

    private bool SetUpAndStep(Unit next)
    {
        SetUp(next);
        return Step(next);
    }

    private EditorParts ChangedParts() => stamps.Old.ChangesIn(bench.Old.Vim.Editor) | stamps.New.ChangesIn(bench.New.Vim.Editor);

    /// <summary>The code that a step has handed out or stored. That of the loading is checked as units of its own.</summary>
    private List<Unit> LeftToRun()
    {
        List<Unit> units = [];
        for (int index = 0; index < Math.Min(Math.Min(handedOut, MostCallbacks), likeness.Callbacks.Count); index++)
        {
            units.Add(LambdaUnit.For(bench, likeness.Callbacks[index]));
        }

        if (unit.Function is not null && unit.Body.StoresCode && (ChangedParts() & (EditorParts.Code | EditorParts.Options)) is not EditorParts.None and var parts)
        {
            var stored = StoredUnit.In(bench, parts, unit.Line + 1, unit.LastLine - 1).Where(code => code.IsRewritten).ToList();
            units.AddRange(stored.Count == 0 ? [] : [stored[Input.DrawBelow(new(ChoiceKind.StoredCode), 64) % stored.Count]]);
        }

        return units;
    }

    /// <returns>Whether both sides ran and agreed.</returns>
    private bool Step(Unit next)
    {
        running = next;
        old.Clear();
        converted.Clear();
        StartStep();
        stamps = (new(bench.Old.Vim.Editor), new(bench.New.Vim.Editor));
        RunOn(bench.Old, old, stepsLeft);
        Trace?.Routes.Add(route);
        long used = bench.Old.Vim.Budget.StepsUsed;
        stepsLeft -= next.Kind == UnitKind.Loading ? 0 : used;
        RanOutOfSteps = old.End is LimitException;
        Failure = Needs is not null ? "a script is not loaded"
            : old.End is { } end ? $"the original {end switch { LimitException => "did not end within its steps", UnfitInputException => end.Message, _ => $"needs what is {end.Message}" }}"
            : old.Error is { IsThrown: false } error ? $"the original fails on every input tried, as with {error.Message}"
            : null;
        if (Failure is not null && (next.Kind != UnitKind.Loading || Needs is not null))
        {
            return false;
        }

        // A script that fails somewhere while loading can still define its functions.
        isFree = Failure is not null;
        RunOn(bench.New, converted, (used * NewStepFactor) + 5000);
        Mismatch = Failure is not null ? null : Mismatch ?? Compare();
        if (Mismatch is null && converted.End is NotModelledException unknown)
        {
            Failure ??= $"the new version needs what is {unknown.Message}";
        }

        if (Mismatch is { Actual: null } && converted is { HasComplainedInDef: true, Error: null } && old.Output.ToString().StartsWith(converted.Output.ToString(), StringComparison.Ordinal)
            && (next.Function is null || bench.TwinOf(next.Function)?.Syntax.IsDef != true))
        {
            (Mismatch, Failure) = (null, "the original runs on after an error");
        }

        if (Mismatch is not null)
        {
            Mismatch = Explain(Mismatch);
        }
        else if (Failure is null)
        {
            ComparedLines.AddRange(pendingLines);
        }

        return Mismatch is null && Failure is null;
    }

    private void RunOn(Side side, Record record, long steps)
    {
        var vim = side.Vim;
        vim.Budget.Reset(Bench.LimitsOf(Math.Max(steps, 1)));
        try
        {
            if (vim.Attempt(() => record.Result = running.Run(side, this)) is { } error && (error.IsThrown || record.Error is null))
            {
                record.Error = error;
            }
        }
        catch (SettledException)
        {
            // The record says why.
        }
        catch (QuitException)
        {
            record.Output.Append("\n(quits)");
        }
        catch (RunEndedException end)
        {
            record.End = end;
        }

        Steps += vim.Budget.StepsUsed;
    }

    private Mismatch? Compare()
    {
        if (converted.End is NotModelledException)
        {
            return null;
        }

        var (oldEnd, newEnd) = (Spot.Of(old.Error?.Place).Or(old.Last), Spot.Of(converted.Error?.Place).Or(converted.Last));
        if (converted.End is not null || converted.Error is { IsThrown: false })
        {
            return new(oldEnd, Describe(old.Error, old.Result), newEnd, converted.End is null ? Describe(converted.Error, 0) : "does not end");
        }

        if (nextEffect < effects.Count)
        {
            return new(effects[nextEffect].Place, effects[nextEffect].ToString(), newEnd, "ends without that") { IsAboutCommand = effects[nextEffect].Kind == EffectKind.Command, Expected = effects[nextEffect] };
        }

        bool endsAlike = old.Error is null
            ? converted.Error is null && likeness.AreAlike(OrZero(old.Result), OrZero(converted.Result), running.ResultLeniency)
            : converted.Error is not null && bench.Names.AreAlike(old.Error.Message, converted.Error.Message);
        handedOut = likeness.Callbacks.Count;
        return !endsAlike ? new(oldEnd, Describe(old.Error, old.Result), newEnd, Describe(converted.Error, converted.Result)) { IsAtEnd = true }
            : CompareOutput() ?? CompareLeftovers(oldEnd, newEnd) ?? CompareQuestions();

        static Value OrZero(Value result) => result.Kind == ValueKind.Void ? 0 : result;
    }

    private Mismatch? CompareOutput()
    {
        if (old.Output.Equals(converted.Output) || bench.Names.AreAlike(old.Output.ToString(), converted.Output.ToString()))
        {
            return null;
        }

        var (oldLines, newLines) = (old.Output.ToString().Split('\n'), converted.Output.ToString().Split('\n'));
        int index = oldLines.Zip(newLines).TakeWhile(pair => bench.Names.AreAlike(pair.First, pair.Second)).Count();
        return new(old.PlaceOfLine(index), Shows(oldLines), converted.PlaceOfLine(index), Shows(newLines)) { IsAtEnd = true };

        string Shows(string[] lines) => index < lines.Length ? $"shows {Values.Show(lines[index])}" : "shows nothing more";
    }

    private Mismatch? CompareLeftovers(Spot oldEnd, Spot newEnd)
    {
        var differences = new StateComparison(bench, likeness, bench.Start.Variables, bench.Start.Unlike).Differences(ChangedParts(), running);
        for (int index = 0; index < oldGiven.Count && index < newGiven.Count; index++)
        {
            if (!likeness.AreAlike(oldGiven[index].Value, newGiven[index], running.ResultLeniency))
            {
                differences.Add(new(oldGiven[index].Name, oldGiven[index].Value, newGiven[index]));
            }
        }

        return differences is [var first, ..]
            ? new(oldEnd, Leaves(first.Name, first.Old), newEnd, Leaves(first.Name, first.New)) { IsAtEnd = true, Variable = first.Old.Kind == ValueKind.Void ? first.Name : null }
            : null;

        static string Leaves(string name, Value value) => value.Kind == ValueKind.Void ? $"leaves {name} undefined" : $"leaves {name} as {Values.Show(value)}";
    }

    /// <summary>A def that the conversion added, and that takes any value, has no excuse for a value on which the original did not fail.</summary>
    private bool IsInGeneralHelper(Place? place) =>
        place is not null && bench.PairingOf(place.Path) is { } pairing && pairing.New.FunctionAt(place.Line) is { Syntax.IsDef: true } function
        && pairing.TwinOf(function) is null && function.Syntax is { Parameters: [{ Type.Name: "any" }], ReturnType.Name: "any" };

    /// <summary>An error that only the new version has is the likely cause, also when it was caught, but not when it was silenced.</summary>
    private Mismatch Explain(Mismatch mismatch)
    {
        var error = converted.Errors.Find(own => !old.Errors.Exists(other => other.Number == own.Number));
        bool hadFailed = old.Errors.Exists(own => !ErrorCauses.IsAboutSetting(own));
        mismatch = mismatch with { OldPlace = mismatch.OldPlace.Or(old.Last), NewPlace = mismatch.NewPlace.Or(converted.Last) };
        mismatch = mismatch with { LacksState = !IsPlain && (old.Errors.Exists(own => own.Number == UndefinedVariable) || (unit.IsOutOfPlace && ErrorCauses.IsAboutMissingName(error))) };
        return error is null || (error != converted.Error && error.ExceptionText is null) ? mismatch with { IsDoubtful = hadFailed || error is not null } : mismatch with
        {
            Error = error,
            IsDoubtful = !error.IsFromCompiling && !ErrorCauses.IsAboutDefinitions(error) && !IsInGeneralHelper(error.Place) && (!ErrorCauses.IsAboutMissingItem(error) || hadFailed),
            IsAtEnd = false,
            NewPlace = Spot.Of(error.Place).Or(mismatch.NewPlace),
            New = Describe(error, 0),
        };
    }
}
