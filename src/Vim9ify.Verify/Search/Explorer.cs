using System.Runtime.InteropServices;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Searches for an input on which the two versions of a unit differ, and follows those that take a new way through it.</summary>
/// <param name="reached">Gets the lines that were compared, whichever function they are in.</param>
internal sealed class Explorer(Bench bench, Unit unit, HashSet<int> reached)
{
    private const long MostStepsOfARun = 20_000;

    /// <summary>What a run costs apart from the code that it runs, and with the code of a small function.</summary>
    private const int StepsOfSetUp = 100;
    private const int StepsOfASmallRun = 150;
    private const int MostPlanned = 20;
    private const int MostKeysFollowed = 5;
    private const long StepsForALine = 6000;
    private const int MostGuessesAtOnePlace = 4;

    /// <summary>A run of a long function is long too, so without this bound the time would grow with the square of the length.</summary>
    private const int MostLinesPaidFor = 150;

    private readonly List<Trial> kept = [];
    private readonly HashSet<(object? Site, int Way, bool IsCompared)> ways = [];
    private readonly HashSet<object> testsMet = [];
    private readonly Queue<Input> planned = [];
    private readonly HashSet<int> seenLines = [];
    private readonly Dictionary<Spot, int> betterGuesses = [];
    private readonly Judge judge = new(bench, unit);
    private readonly int effort = bench.Plugin.Options.Effort;
    private readonly int[] lines = unit.Function?.CommandLines ?? [];
    private int ownLines;
    private int keysFollowed;
    private int conditionWays;

    /// <summary>The conditions that have only ever come out one way.</summary>
    private int oneSided;
    private bool isFixed;
    private long cost;
    private long costAtLastProgress;
    private long stepsOfARun = 400 + (10 * (unit.Function?.CommandLines.Length ?? 10));

    public Unit Unit => unit;

    public int Runs { get; private set; }

    public int Compared { get; private set; }

    public Difference? Difference { get; private set; }

    /// <summary>Why the latest run that was not compared was not.</summary>
    public string? Failure { get; private set; }

    /// <summary>Inputs that were compared, and took a way that none had taken before.</summary>
    public IEnumerable<Input> GoodInputs => kept.Where(trial => trial.Failure is null).Select(trial => trial.Input);

    /// <summary>Runs of other units that set the state which this one reads.</summary>
    public IReadOnlyList<(Unit, Input)> Preludes { get; set; } = [];

    /// <summary>For the loading, how many functions no run has defined yet.</summary>
    public int MissingFunctions { get; set; }

    /// <summary>Runs in each trial between the two loadings.</summary>
    public Action<Trial>? AfterFirstLoading { get; set; }

    /// <summary>One with stand-ins, one without, and one for each theme. A unit that takes nothing in needs only the first.</summary>
    private int FirstRuns => unit.Kind == UnitKind.Loading ? 1 : 5;

    private ValueMaker Maker => field ??= NewMaker();

    private long StepLimit => unit.Kind == UnitKind.Loading ? bench.LoadingLimits.Steps : stepsOfARun * (effort > 1 ? 4 : 1);

    /// <summary>How many runs without progress end the search. Code that is large, branched or not reached yet gets more.</summary>
    private int Patience => bench.Plugin.Patience * (unit.Kind == UnitKind.Loading
        ? Math.Min((oneSided * 2) + (MissingFunctions * 30), MissingFunctions > 0 ? 150 : 12)
        : 3 + Math.Min(conditionWays / 2, 16) + Math.Min((lines.Length - ownLines + oneSided) * 2, 100));

    public void Search()
    {
        costAtLastProgress = cost;
        long mostCost = cost + (effort * (50_000L + (Math.Min(lines.Length + MissingFunctions, MostLinesPaidFor) * StepsForALine)));
        while (Difference is null && !(isFixed && Preludes.Count == 0) && (Runs < FirstRuns || planned.Count > 0 || cost - costAtLastProgress < Patience * (StepsOfASmallRun + (4L * lines.Length))) && cost < mostCost)
        {
            Try(new Trial(bench, unit, NextInput()) { AfterFirstStep = AfterFirstLoading });
        }
    }

    /// <summary>Runs the unit as a fresh Vim would.</summary>
    public void TryPlain() => Try(new Trial(bench, unit, new Input([], Maker)) { IsPlain = true, AfterFirstStep = AfterFirstLoading });

    private void Try(Trial trial)
    {
        while (trial.Run(StepLimit).Needs is { } script)
        {
            bench.Preload(script);
            trial = new Trial(bench, unit, trial.Input.With(trial.Input.Choices, Maker)) { IsPlain = trial.IsPlain, AfterFirstStep = trial.AfterFirstStep };
        }

        Runs++;
        Maker.Texts.Theme = Theme.None;
        cost += StepsOfSetUp + Math.Max(trial.Steps, trial.Ways.Count);
        isFixed = trial.Input.Choices.TrueForAll(choice => choice is { Slot: null, Limit: 1 }) && !trial.IsPlain && !unit.UsesBuffer && unit.FurtherReads.Count == 0 && !trial.RanOutOfSteps;
        Learn(trial);
        if (trial.RanOutOfSteps && Compared == 0)
        {
            stepsOfARun = Math.Min(stepsOfARun * 4, MostStepsOfARun * effort);
        }

        if (trial.Mismatch is not null)
        {
            long judged = judge.Steps;
            Difference = judge.Decide(trial, StepLimit);
            cost += (judge.Steps - judged) / 4;
            Failure = $"the versions part only on inputs that the original may never get, where the new one {trial.Mismatch.New}";
            PlanBetterGuess(trial);
        }
        else if (trial.Failure is null)
        {
            Compared++;
            foreach (int line in trial.ComparedLines)
            {
                if (seenLines.Add(line))
                {
                    reached.Add(line);
                    ownLines += Array.BinarySearch(lines, line) >= 0 ? 1 : 0;
                }
            }
        }
        else
        {
            Failure = trial.Failure;
        }
    }

    private ValueMaker NewMaker()
    {
        var dice = new Dice(Dice.Hash(Dice.Hash(bench.Plugin.Options.Seed, bench.Pairing.Old.Path), unit.Name));
        return new ValueMaker(dice, unit.Body, new TextMaker(dice, unit.Body, bench.Examples)) { IsForLoading = unit.Kind == UnitKind.Loading };
    }

    private void Learn(Trial trial)
    {
        bool isCompared = trial is { Mismatch: null, Failure: null };
        int known = ways.Count;
        foreach (var (site, way) in trial.Ways)
        {
            if (!ways.Contains((site, way, true)) && ways.Add((site, way, isCompared)) && site is not null && isCompared && way < 2)
            {
                conditionWays++;
                oneSided += ways.Contains((site, 1 - way, true)) ? -1 : 1;
            }
        }

        // A missing key can end a run before it has taken any new way.
        if (ways.Count > known || (trial.Wishes is [.., { Kind: WishKind.NeededKey } last] && !testsMet.Contains(last.Site) && keysFollowed++ < MostKeysFollowed + lines.Length))
        {
            trial.KeepWishes();
            kept.Add(trial);
            costAtLastProgress = cost;
            Plan(trial);
        }
    }

    /// <summary>Each test that is met for the first time is tried from all sides at once.</summary>
    private void Plan(Trial trial)
    {
        foreach (var wish in trial.Wishes.FindAll(wish => !testsMet.Contains(wish.Site)))
        {
            if (wish.Kind == WishKind.Match)
            {
                Maker.Texts.Learn(wish.Wanted.AsString);
            }

            foreach (var wanted in planned.Count < MostPlanned ? wish.Candidates(Maker.Texts) : [])
            {
                if (Steering.Apply(trial.Input.Choices, wish, wanted, Maker) is { } steered)
                {
                    planned.Enqueue(trial.Input.With(steered, Maker));
                }
            }
        }

        testsMet.UnionWith(trial.Wishes.Select(wish => wish.Site));
    }

    /// <summary>A wrong guess at a kind hides all the code after the place where the new version refuses it.</summary>
    private void PlanBetterGuess(Trial trial)
    {
        if (ErrorCauses.KindsAtOdds(trial.Mismatch!.Error) is (not 0 and var got, not 0 and var taken) && got != taken
            && CollectionsMarshal.GetValueRefOrAddDefault(betterGuesses, trial.Mismatch.NewPlace, out _)++ < MostGuessesAtOnePlace)
        {
            planned.Enqueue(trial.Input.With(trial.Input.Choices.ConvertAll(choice => choice is { Slot: { } slot, IsVoid: false } ? choice with { Value = Maker.WithoutGuess(choice.Value, slot, got, taken) } : choice), Maker));
        }
    }

    private Input NextInput()
    {
        var dice = Maker.Dice;
        Maker.Texts.Theme = Runs is >= 2 and < 5 && unit.Kind != UnitKind.Loading ? (Theme)(Runs - 1) : Theme.None;
        if (Runs >= FirstRuns && planned.TryDequeue(out var next))
        {
            return next;
        }

        if (kept.Count == 0 || Runs < FirstRuns || dice.Percent(20))
        {
            return new Input([], Maker)
            {
                StandInChance = Runs == 1 || (Runs >= FirstRuns && dice.Percent(15)) ? 0 : Runs < FirstRuns || dice.Percent(75) ? 100 : 70,
                Prelude = Preludes.Count > 0 && dice.Percent(60) ? dice.Pick(Preludes) : null,
            };
        }

        // The latest finds lie deepest in the code, and cheap ones allow more runs.
        var parent = kept[Math.Max(dice.Below(kept.Count), dice.Below(kept.Count))];
        parent = dice.Pick(kept) is var other && other.Steps * 3 < parent.Steps && dice.Percent(70) ? other : parent;
        var choices = parent.Input.Choices;
        if (parent.Wishes.Count > 0 && dice.Percent(parent.Failure is null ? 35 : 50) && (parent.Failure is null || dice.Percent(40) ? dice.Pick(parent.Wishes) : parent.Wishes[^1]) is var wish && Steering.Apply(choices, wish, dice.Pick(wish.Candidates(Maker.Texts)), Maker) is { } steered)
        {
            return parent.Input.With(steered, Maker);
        }

        choices = [.. choices];
        for (int changes = 1 + (dice.Percent(40) ? dice.Below(3) : 0); changes > 0 && choices.Count > 0; changes--)
        {
            // A run that failed most likely did so over what it drew last.
            int index = parent.Failure is not null && dice.Percent(50) ? Math.Max(dice.Below(choices.Count), choices.Count - 1 - dice.Below(2)) : dice.Below(choices.Count);
            choices[index] = choices[index] with { Value = Changed(choices[index]) };
        }

        return parent.Input.With(choices, Maker);
    }

    private Value Changed(Choice choice) =>
        choice.Slot is not { } slot ? (choice.Value.AsNumber + 1 + Maker.Dice.Below(Math.Max(choice.Limit - 1, 1))) % choice.Limit
        : choice.IsVoid ? Maker.Make(slot)
        : choice.MayBeVoid && Maker.Dice.Percent(20) ? Value.Void
        : Maker.Change(choice.Value, slot);
}
