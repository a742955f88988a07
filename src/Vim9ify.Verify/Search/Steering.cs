using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

internal enum WishKind : byte
{
    Value,

    /// <summary>A text that matches a pattern.</summary>
    Match,

    /// <summary>A key that a dict of the input lacked. What was seen is that dict.</summary>
    Key,

    /// <summary>The same, where the original failed without it.</summary>
    NeededKey,
}

/// <summary>What a run compared a value with, or tried to match it against. Giving the one for the other opens the branch behind the test.</summary>
/// <param name="Site">The same for each run of one test in the code.</param>
/// <param name="Wanted">A value, a pattern or a key.</param>
internal readonly record struct Wish(object Site, Value Seen, Value Wanted, WishKind Kind = WishKind.Value)
{
    /// <summary>The values that settle the test: those on each side of a boundary, a text in both cases, or a match.</summary>
    public Value[] Candidates(TextMaker texts) =>
        Kind == WishKind.Match ? [texts.Example(Wanted.AsString)]
        : Kind != WishKind.Value ? [Wanted]
        : Wanted.IsNumber ? [Wanted, Wanted.AsNumber + 1, Wanted.AsNumber - 1]
        : Wanted.AsString.Any(char.IsAsciiLetterLower) ? [Wanted, string.Concat(Wanted.AsString.Select(c => char.IsAsciiLetterLower(c) ? char.ToUpperInvariant(c) : c))]
        : [Wanted];
}

/// <summary>Changes an input so that a test which a run made comes out the other way.</summary>
internal sealed class Steering(Wish wish, Value wanted, ValueMaker maker)
{
    private const int LongestWished = 12;

    private readonly Dice dice = maker.Dice;

    /// <summary>Null if nothing in the input looks like the value that was tested.</summary>
    public static List<Choice>? Apply(List<Choice> choices, Wish wish, Value wanted, ValueMaker maker)
    {
        var steering = new Steering(wish, wanted, maker);

        // What was drawn last is the likeliest source.
        int start = maker.Dice.Percent(50) ? 0 : maker.Dice.Below(choices.Count);
        for (int offset = 0; offset < choices.Count; offset++)
        {
            int index = choices.Count - 1 - ((start + offset) % choices.Count);
            if (choices[index] is { Slot: { } slot } choice && (wish.Seen.IsDict ? steering.AddKey(choice.Value, slot) : steering.Replace(choice.Value, slot)) is { } replaced)
            {
                return new(choices) { [index] = choice with { Value = replaced } };
            }
        }

        return null;
    }

    private Value? AddKey(Value value, Slot slot)
    {
        switch (value.Reference)
        {
            case VimDict dict when dict == wish.Seen.Reference:
                if (wish.Kind == WishKind.NeededKey)
                {
                    slot.Domain.Need(wanted.AsString);
                }

                return ValueMaker.With(dict, wanted.AsString, maker.MakeMember(slot, wanted.AsString));
            case VimDict dict:
                foreach (var member in dict)
                {
                    if (member.Value.Reference is VimDict or VimList && AddKey(member.Value, slot.Member(member.Key)) is { } changed)
                    {
                        return ValueMaker.With(dict, member.Key, changed);
                    }
                }

                return null;
            case VimList list:
                for (int position = 0; position < list.Count; position++)
                {
                    if (AddKey(list[position], slot.At(position)) is { } item)
                    {
                        return ValueMaker.With(list, position, item);
                    }
                }

                return null;
            default:
                return null;
        }
    }

    private bool IsWishedLength(int length) => wish.Seen.IsNumber && wish.Seen.AsNumber == length && wanted is { IsNumber: true, AsNumber: >= 0 and <= LongestWished } && wanted.AsNumber != length;

    private Value? Replace(Value value, Slot slot)
    {
        switch (value.Reference)
        {
            case VimList list when IsWishedLength(list.Count) && slot.Domain.Length == 0 && (list.Count == 0 || dice.Percent(70)):
                return new VimList([.. Enumerable.Range(0, (int)wanted.AsNumber).Select(position => position < list.Count ? list[position] : maker.MakeItem(slot, position))]);
            case VimList list:
                for (int offset = 0, start = dice.Below(list.Count); offset < list.Count; offset++)
                {
                    if ((start + offset) % list.Count is var position && Replace(list[position], slot.At(position)) is { } item)
                    {
                        return ValueMaker.With(list, position, item);
                    }
                }

                return null;
            case VimDict dict:
                foreach (var member in dict)
                {
                    if (wish.Seen.IsString && wanted.IsString && member.Key == wish.Seen.AsString && !slot.Domain.Keys.Contains(member.Key))
                    {
                        return ValueMaker.With(ValueMaker.With(dict, member.Key, Value.Void), wanted.AsString, member.Value);
                    }

                    if (Replace(member.Value, slot.Member(member.Key)) is { } changed)
                    {
                        return ValueMaker.With(dict, member.Key, changed);
                    }
                }

                return null;
            case string when slot.IsInside && wish.Kind == WishKind.Value && wanted.IsString && wanted.AsString != wish.Wanted.AsString:
                // Another case is a mistake that only a user makes.
                return null;
            default:
                return ReplaceScalar(value) is { } scalar && slot.Accepts(scalar) && !Equality.AreEqual(scalar, value) ? scalar : (Value?)null;
        }
    }

    private Value? ReplaceScalar(Value value)
    {
        if (value.IsNumber)
        {
            return wish.Seen.IsNumber && wanted.IsNumber && value.AsNumber == wish.Seen.AsNumber ? wanted : (Value?)null;
        }

        if (value.IsString && IsWishedLength(value.AsString.Length))
        {
            return value.AsString.PadRight((int)wanted.AsNumber, 'a')[..(int)wanted.AsNumber];
        }

        if (!value.IsString || wish.Seen.IsNumber != wanted.IsNumber)
        {
            return null;
        }

        var (text, seen, replacement) = (value.AsString, wish.Seen.ToPlainText(), wanted.ToPlainText());
        if (text == seen)
        {
            return replacement;
        }

        // The tested text may be a part of the input, or have been built around it.
        int at = seen.Length == 0 ? -1 : text.IndexOf(seen, StringComparison.Ordinal);
        return at >= 0 ? text[..at] + replacement + text[(at + seen.Length)..]
            : text.Length > 1 && seen.Contains(text, StringComparison.Ordinal) ? replacement
            : (Value?)null;
    }
}
