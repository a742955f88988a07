using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

internal enum ChoiceKind : byte
{
    /// <summary>How many optional arguments there are.</summary>
    ArgumentCount,
    Argument,
    Self,
    Variable,
    Option,
    Buffer,
    Cursor,

    /// <summary>What the editor or the machine answers.</summary>
    Answer,

    /// <summary>Whether a function of the plugin is answered in place of being run.</summary>
    StandIn,

    /// <summary>What such a function answers.</summary>
    Result,

    /// <summary>Whether the unit runs a second time, on the state that the first run left.</summary>
    Repeat,

    /// <summary>Which of the mappings and commands that the run has defined is then used.</summary>
    StoredCode,
}

/// <summary>Names one decision of an input, so that it stays the same when others change.</summary>
internal readonly record struct ChoiceKey(ChoiceKind Kind, string Name = "", int Line = 0, int Index = 0);

/// <summary>One decision. Its value is never changed: each run gets a copy. Void leaves a thing as it is.</summary>
/// <param name="Slot">Null for a number below <see cref="Limit"/> that is no value of the script.</param>
internal sealed record Choice(ChoiceKey Key, Value Value, Slot? Slot)
{
    public int Limit { get; init; }

    public bool MayBeVoid { get; init; }

    public bool IsVoid => Value.Kind == ValueKind.Void;
}

/// <summary>All that one run takes in. Decisions are made when the original first needs them, and the new version gets the same.</summary>
/// <param name="maker">Null to take the simplest value for each new decision.</param>
internal sealed class Input(IReadOnlyList<Choice> inherited, ValueMaker? maker)
{
    /// <summary>The decisions that the run has used, in order.</summary>
    public List<Choice> Choices { get; } = [];

    public IReadOnlyList<Choice> Inherited => inherited;

    /// <summary>A run of another unit that comes first, to set the script's state.</summary>
    public (Unit Unit, Input Input)? Prelude { get; init; }

    /// <summary>The chance, in percent, that a callee which is met for the first time gets a stand-in.</summary>
    public int StandInChance { get; init; }

    public Input With(IReadOnlyList<Choice> choices, ValueMaker? newMaker) => new(choices, newMaker) { Prelude = Prelude, StandInChance = StandInChance };

    /// <param name="voidChance">In percent.</param>
    public Value Draw(ChoiceKey key, Slot slot, bool isInside = false, int voidChance = 0, bool mayBeVoid = false)
    {
        if (Find(key) is not { } choice)
        {
            var value = voidChance > 0 && (maker is null || maker.Dice.Percent(voidChance)) ? Value.Void : maker?.Make(slot with { IsInside = isInside }) ?? ValueMaker.Simplest(slot);
            Choices.Add(choice = new Choice(key, value, slot with { IsInside = isInside }) { MayBeVoid = mayBeVoid || voidChance > 0 });
        }

        return choice.Value;
    }

    /// <param name="chance">That of anything but 0, in percent; without it all are equally likely.</param>
    public int DrawBelow(ChoiceKey key, int limit, int? chance = null)
    {
        if (Find(key) is not { } choice)
        {
            int number = maker is null || limit < 2 ? 0 : chance is null ? maker.Dice.Below(limit) : maker.Dice.Percent(chance.Value) ? 1 + maker.Dice.Below(limit - 1) : 0;
            Choices.Add(choice = new Choice(key, number, null) { Limit = limit });
        }

        return (int)choice.Value.AsNumber;
    }

    /// <summary>The last line is the likeliest, since most code looks back from the cursor.</summary>
    public (int Line, int Column) DrawCursor(int lineCount) =>
        (lineCount - (DrawBelow(new(ChoiceKind.Cursor), 4, chance: 60) % lineCount), 1 + DrawBelow(new(ChoiceKind.Cursor, Index: 1), 8));

    public Choice? Find(ChoiceKey key)
    {
        foreach (var choice in Choices)
        {
            if (choice.Key == key)
            {
                return choice;
            }
        }

        for (int index = 0; index < inherited.Count; index++)
        {
            if (inherited[index].Key == key)
            {
                Choices.Add(inherited[index]);
                return inherited[index];
            }
        }

        return null;
    }
}
