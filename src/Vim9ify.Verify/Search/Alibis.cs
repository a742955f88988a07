using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Finds out whether a mismatch is the check's own work, by running the input again with one of its guesses put right.</summary>
/// <param name="run">Runs an input with a trace.</param>
internal sealed class Alibis(Func<Input, Trial> run)
{
    /// <summary>Marks a text, so that it can be told in the code that a run evaluates.</summary>
    private const string Mark = "x71";
    private const string MarkOfANumber = "71";
    private const int MostTextsTried = 12;

    public bool Excuse(Trial trial) => StandInIsTheCause(trial) || GuessedDictIsTheCause(trial) || DrawnNullIsTheCause(trial) || TextAsCodeIsTheCause(trial);

    private static bool Agrees(Trial trial) => trial is { Mismatch: null, Failure: null };

    private static Input Changed(Input input, Func<Choice, bool> isMeant, Func<Slot, Value, Value> replacement) =>
        input.With(input.Choices.ConvertAll(choice => choice.Slot is { } slot && isMeant(choice) ? choice with { Value = slot.Replace(choice.Value, replacement) } : choice), null);

    private static bool Holds(Choice choice, Func<Slot, Value, bool> test) => choice.Slot?.Holds(choice.Value, test) == true;

    private static bool IsGuessedDict(Slot slot, Value value) => value.IsDict && slot.Domain.IsDictByGuess && slot.DeclaredKind != ValueKinds.Dict;

    private static bool IsOctal(Slot slot, Value value) => value.Reference is TextMaker.Octal && IsOddText(slot, value);

    private static bool IsWordPart(char c) => char.IsAsciiLetterOrDigit(c) || c is '_' or >= '\u0080';

    private static bool IsOddText(Slot slot, Value value) =>
        value.IsString && value.AsString is var text && (text is "" or ['0', _, ..] || !text.All(IsWordPart))
        && (text == "" || !slot.Domain.Literals.Exists(literal => literal.IsString && literal.AsString == text));

    private static string AsWord(string text) => text is ['0', _, ..] && text.All(char.IsAsciiDigit) ? MarkOfANumber : string.Concat(text.Where(IsWordPart)) + Mark;

    /// <summary>A call that changes nothing may be left out, and code that is passed as text may have been rewritten. Only the real callee can tell.</summary>
    private bool StandInIsTheCause(Trial trial)
    {
        var (expected, actual) = (trial.Mismatch!.Expected, trial.Mismatch.Actual);
        if (expected?.Callee is not { } callee)
        {
            return false;
        }

        bool passesCode = actual?.Callee == callee && actual.Arguments.Any(argument => NameText.NamesScriptItem(Values.Show(argument)));
        if (!passesCode && (actual?.Callee == callee || !callee.OnlyComputes))
        {
            return false;
        }

        var key = new ChoiceKey(ChoiceKind.StandIn, callee.Name!);
        if (trial.Input.Choices.Find(choice => choice.Key == key)?.Value.AsNumber != 1)
        {
            // The callee's script is not loaded, so nothing can tell.
            return passesCode;
        }

        var real = run(trial.Input.With(trial.Input.Choices.ConvertAll(choice => choice.Key == key ? choice with { Value = 0 } : choice), null));
        return passesCode ? real.Mismatch is null || (real.Mismatch.Expected?.Callee != callee && StandInIsTheCause(real)) : Agrees(real);
    }

    /// <summary>A function may test for null only to take it out of its result. The runs that call it for real have the nulls that it does give.</summary>
    private bool DrawnNullIsTheCause(Trial trial) =>
        trial.Input.Choices.Exists(choice => choice.Key.Kind == ChoiceKind.Result && Holds(choice, (_, part) => part.Kind == ValueKind.Special))
        && Agrees(run(Changed(trial.Input, choice => choice.Key.Kind == ChoiceKind.Result, (_, part) => part.Kind == ValueKind.Special ? Mark : part)));

    private bool GuessedDictIsTheCause(Trial trial) =>
        trial.Input.Choices.Exists(choice => Holds(choice, IsGuessedDict))
        && Agrees(run(Changed(trial.Input, _ => true, (slot, part) => IsGuessedDict(slot, part) ? Mark : part)));

    /// <summary>
    /// A drawn text with blanks or punctuation can turn the code around it into something that the author never meant.
    /// It is the cause if a plain word in its place ends up in code, runs the same lines, and shows no mismatch.
    /// </summary>
    private bool TextAsCodeIsTheCause(Trial trial)
    {
        var (input, route) = (trial.Input, trial.Trace!.Routes[^1]);
        int marks = Marks(trial);

        // A text that reads as octal may be in many places that have to stay equal.
        if (trial.Trace.Code.Exists(code => code.Contains(TextMaker.Octal, StringComparison.Ordinal)) && input.Choices.Count(choice => Holds(choice, IsOctal)) > 1
            && Agrees(run(Changed(input, _ => true, (slot, part) => IsOctal(slot, part) ? MarkOfANumber : part))))
        {
            return true;
        }

        foreach (var odd in trial.Trace.Code.Count == 0 ? [] : input.Choices.Where(choice => Holds(choice, IsOddText)).TakeLast(MostTextsTried).ToList())
        {
            var plain = run(Changed(input, choice => choice.Key == odd.Key, (slot, part) => IsOddText(slot, part) ? AsWord(part.AsString) : part));
            if (plain.Trace!.Routes.Contains(route) && Marks(plain) > marks)
            {
                if (Agrees(plain))
                {
                    return true;
                }

                (input, marks) = (plain.Input, Marks(plain));
            }
        }

        return false;

        static int Marks(Trial trial) => trial.Trace!.Code.Sum(code => code.AsSpan().Count(MarkOfANumber));
    }
}
