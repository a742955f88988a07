using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Makes an input smaller while it still shows a difference.</summary>
internal static class Shrinker
{
    /// <param name="stillDiffers">Runs the input, which fills in the decisions that it uses.</param>
    public static Input Shrink(Input input, int attempts, Func<Input, bool> stillDiffers)
    {
        if (input.Prelude is not null && new Input(input.Choices, null) is var alone && stillDiffers(alone))
        {
            input = alone;
        }

        for (bool shrank = true; shrank;)
        {
            shrank = false;
            for (int index = 0; index < input.Choices.Count; index++)
            {
                var choice = input.Choices[index];
                foreach (var value in Smaller(choice))
                {
                    if (--attempts < 0)
                    {
                        return input;
                    }

                    var candidate = input.With(new List<Choice>(input.Choices) { [index] = choice with { Value = value } }, null);
                    if (stillDiffers(candidate))
                    {
                        (input, shrank) = (candidate, true);
                        break;
                    }
                }
            }
        }

        return input;
    }

    private static IEnumerable<Value> Smaller(Choice choice) =>
        choice.IsVoid ? []
        : choice.Slot is not { } slot ? Enumerable.Range(0, (int)Math.Min(choice.Value.AsNumber, 3)).Select(number => (Value)number)
        : choice.MayBeVoid ? Smaller(choice.Value, slot).Prepend(Value.Void)
        : Smaller(choice.Value, slot);

    /// <summary>A value of another kind than the likeliest gives way to that first.</summary>
    private static IEnumerable<Value> Smaller(Value value, Slot slot) =>
        ValueMaker.Simplest(slot) is var simplest && simplest.Kind != value.Kind ? SmallerOfItsKind(value, slot).Prepend(simplest) : SmallerOfItsKind(value, slot);

    private static IEnumerable<Value> SmallerOfItsKind(Value value, Slot slot) => value.Reference switch
    {
        VimList list => Smaller(list, slot),
        VimDict dict => Smaller(dict, slot),
        null => new[] { 0, 1, 2, value.AsNumber / 2, value.AsNumber - 1 }.Where(number => number >= 0 && (ulong)number < (ulong)value.AsNumber).Select(number => (Value)number).Where(slot.Accepts),
        _ => value.IsString ? Shorter(value.AsString).Select(text => (Value)text).Where(slot.Accepts) : [],
    };

    private static IEnumerable<Value> Smaller(VimList list, Slot slot)
    {
        if (list.Count > 1)
        {
            yield return new VimList();
        }

        for (int position = list.Count - 1; position >= 0; position--)
        {
            yield return new VimList([.. list.Span[..position], .. list.Span[(position + 1)..]]);
        }

        for (int position = 0; position < list.Count; position++)
        {
            foreach (var item in Smaller(list[position], slot.At(position)))
            {
                yield return ValueMaker.With(list, position, item);
            }
        }
    }

    private static IEnumerable<Value> Smaller(VimDict dict, Slot slot) =>
        dict.Select(member => (Value)ValueMaker.With(dict, member.Key, Value.Void))
            .Concat(dict.SelectMany(member => Smaller(member.Value, slot.Member(member.Key)).Select(value => (Value)ValueMaker.With(dict, member.Key, value))));

    private static IEnumerable<string> Shorter(string text)
    {
        if (text.Length == 0)
        {
            return [];
        }

        int middle = Utf8.CharStart(text, text.Length / 2);
        string[] parts = ["", "a", text[..middle], text[middle..], text[Utf8.CharLength(text, 0)..], text[..Utf8.CharStart(text, text.Length - 1)]];
        return parts.Where(part => part.Length < text.Length).Distinct();
    }
}
