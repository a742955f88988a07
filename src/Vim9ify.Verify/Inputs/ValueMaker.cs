using System.Numerics;
using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Makes values for slots, and small changes to them.</summary>
internal sealed class ValueMaker(Dice dice, BodyShapes body, TextMaker texts)
{
    private const int MaxDepth = 5;

    /// <summary>Past this many parts of one value its containers stay empty, or objects that refer to each other would fill the memory.</summary>
    private const int MostParts = 150;

    private static readonly long[] EdgeNumbers = [0, 0, 0, 1, 1, 1, 2, 2, 3, -1, 5, 10];
    private static readonly double[] EdgeFloats = [0, 0.5, 1, -1.5, 2.25];
    private static readonly string[] PlainKeys = ["a", "b", "1", "foo"];

    private int partsLeft;

    /// <summary>Such values stay for all later runs, where no guess in them can be put right.</summary>
    public bool IsForLoading { get; init; }

    public Dice Dice => dice;

    public TextMaker Texts => texts;

    public static Value Simplest(Slot slot)
    {
        var kinds = slot.DeclaredKind != 0 ? slot.DeclaredKind : slot.Domain.Likely;
        var kind = (ValueKinds)((int)kinds & -(int)kinds);
        return !slot.IsFlag && slot.Domain.HasOnlyLiterals(kind) ? slot.Domain.Literals.Find(literal => KindSets.Of(literal) == kind) : Empty(kind, slot);
    }

    /// <summary>A list like this one, with another value at a position.</summary>
    public static VimList With(VimList list, int position, Value item) => new(list.Span) { [position] = item };

    /// <summary>A dict like this one, with another value for a key, or without the key if the value is void.</summary>
    public static VimDict With(VimDict dict, string key, Value value)
    {
        var copy = new VimDict();
        foreach (var member in dict)
        {
            if (member.Key != key)
            {
                copy.Add(new Evaluator.Variable(member.Key, member.Hash, member.Value));
            }
        }

        if (value.Kind != ValueKind.Void)
        {
            copy[key] = value;
        }

        return copy;
    }

    public Value Make(Slot slot)
    {
        partsLeft = MostParts;
        return Make(slot, 0);
    }

    private Value Make(Slot slot, int depth) =>
        MakeAny(slot, --partsLeft < 0 ? MaxDepth : depth) is var value && value is { IsNumber: true, AsNumber: < 0 } && !slot.Accepts(value) ? 0 : value;

    /// <summary>A new part for a value that is there already.</summary>
    public Value MakeItem(Slot list, int position)
    {
        partsLeft = MostParts;
        return Make(list.At(position), 1);
    }

    /// <summary>The value with another kind wherever the one that it has is only a guess.</summary>
    public Value WithoutGuess(Value value, Slot slot, ValueKinds guessed, ValueKinds better) => slot.Replace(value, (place, part) =>
        KindSets.Of(part) == guessed && place.DeclaredKind == 0 && (place.Domain.Sure & guessed) == 0 && (place.Domain.Allowed & better) != 0 && dice.Percent(80) ? MakeOfKind(better, place, MaxDepth) : part);

    /// <summary>Where nothing else tells, a key with a capital is that of a method.</summary>
    public Value MakeMember(Slot dict, string key)
    {
        partsLeft = MostParts;
        return MakeMember(dict, key, 1);
    }

    private Value MakeMember(Slot dict, string key, int depth) =>
        dict.Member(key) is var member && member.Domain.IsBlind && key is [>= 'A' and <= 'Z', ..] ? Empty(ValueKinds.Func, member) : Make(member, depth);

    private Value MakeAny(Slot slot, int depth)
    {
        var domain = slot.Domain;
        if (texts.Theme == Theme.Empty && domain.Length == 0 && domain.Keys.Length == 0)
        {
            return Simplest(slot);
        }

        var kind = KindFor(slot);
        return MakeOfKind(kind == ValueKinds.Dict && IsForLoading && domain is { IsBeforeOpenDot: true, IsDictByGuess: true } ? ValueKinds.String : kind, slot, depth);
    }

    private Value MakeOfKind(ValueKinds kind, Slot slot, int depth)
    {
        var domain = slot.Domain;
        if (slot.IsFlag && kind == ValueKinds.Number)
        {
            return dice.Below(2);
        }

        if (domain.HasOnlyLiterals(kind))
        {
            return dice.Pick(domain.Literals.FindAll(literal => KindSets.Of(literal) == kind));
        }

        var hints = domain.ComparedWith.Count > 0 && dice.Percent(45) ? domain.ComparedWith : domain.Literals.Count > 0 && dice.Percent(20) ? domain.Literals : null;
        if (hints is not null && dice.Pick(hints) is var hint && KindSets.Of(hint) == kind)
        {
            return hint.IsNumber && dice.Percent(40) ? hint.AsNumber + dice.Below(3) - 1 : hint;
        }

        return kind switch
        {
            ValueKinds.Number => body.Numbers.Count > 0 && dice.Percent(15) ? (dice.Pick(body.Numbers) % 1000) + dice.Below(3) - 1 : dice.Pick(EdgeNumbers),
            ValueKinds.String => texts.Make(domain),
            ValueKinds.Float => Value.FromFloat(dice.Pick(EdgeFloats)),
            ValueKinds.Bool => Value.FromBool(dice.Percent(50)),
            ValueKinds.List when depth < MaxDepth => MakeList(slot, depth),
            ValueKinds.Dict when depth < MaxDepth => MakeDict(slot, depth),
            ValueKinds.Blob => new VimBlob([.. texts.Make(domain).Select(c => (byte)c)]),
            _ => Empty(kind, slot),
        };
    }

    public Value Change(Value value, Slot slot, int depth = 0)
    {
        partsLeft = MostParts;
        switch (value.Reference)
        {
            case VimList { Count: > 0 } list when dice.Percent(65):
                int position = dice.Below(list.Count);
                return With(list, position, Change(list[position], slot.At(position), depth + 1));
            case VimList { Count: < 8 } list when slot.Domain.Length == 0 && dice.Percent(60):
                var longer = new VimList(list.Span);
                longer.Add(list.Count > 0 && dice.Percent(50) ? Change(list[^1], slot.At(list.Count), depth + 1) : Make(slot.At(list.Count), depth + 1));
                return longer;
            case VimDict dict when dice.Percent(90) && (dict.Count > 0 || slot.Domain.Keys.Length > 0):
                string key = slot.Domain.Keys.Length > 0 && (dict.Count == 0 || dice.Percent(70)) ? dice.Pick(slot.Domain.Keys) : dict.ElementAt(dice.Below(dict.Count)).Key;
                var member = slot.Member(key);
                return With(dict, key, !dict.TryGetValue(key, out var old) ? Make(member, depth + 1) : member.Domain.IsOptional && dice.Percent(30) ? Value.Void : Change(old, member, depth + 1));
        }

        Value changed = value.IsString && dice.Percent(35) ? texts.Change(value.AsString) : value.IsNumber && dice.Percent(35) ? value.AsNumber + (2 * dice.Below(2)) - 1 : Value.Void;
        return changed.Kind != ValueKind.Void && slot.Accepts(changed) ? changed : Make(slot, depth);
    }

    private static Value Empty(ValueKinds kind, Slot slot) => kind switch
    {
        ValueKinds.String => "",
        ValueKinds.Float => Value.FromFloat(0),
        ValueKinds.Bool => Value.False,
        ValueKinds.Special => Value.Null,
        ValueKinds.List => new VimList(),
        ValueKinds.Dict => new VimDict(),
        ValueKinds.Blob => new VimBlob(),
        ValueKinds.Func => new FuncRef(new GivenFunction(new Slot(slot.Domain.Item, slot.Declared?.Result) { IsInside = slot.IsInside })) { IsPartial = false },
        ValueKinds.Job => Value.NullJob,
        ValueKinds.Channel => Value.NullChannel,
        _ => 0,
    };

    private ValueKinds KindFor(Slot slot)
    {
        if (slot.DeclaredKind is not ValueKinds.None and var declared)
        {
            return declared;
        }

        if (slot.Domain.IsOnlyCondition && dice.Percent(10))
        {
            return ValueKinds.Bool;
        }

        uint kinds = (uint)(dice.Percent(60) ? slot.Domain.Likely : slot.Domain.Possible);
        for (int skipped = dice.Below(BitOperations.PopCount(kinds)); skipped > 0; skipped--)
        {
            kinds &= kinds - 1;
        }

        return (ValueKinds)(kinds & (uint)-(int)kinds);
    }

    private VimList MakeList(Slot slot, int depth)
    {
        var domain = slot.Domain;
        int count = domain.Length > 0 && dice.Percent(85) ? domain.Length
            : dice.Percent(12) ? 0
            : Math.Max(domain.MinLength, 1) + (dice.Percent(50) ? 0 : dice.Below(depth == 0 ? 4 : 2));
        var list = new VimList(count);
        for (int position = 0; position < count; position++)
        {
            list.Add(Make(slot.At(position), depth + 1));
        }

        return list;
    }

    private VimDict MakeDict(Slot slot, int depth)
    {
        var dict = new VimDict();
        if (dice.Percent(6))
        {
            return dict;
        }

        foreach (string key in slot.Domain.Keys)
        {
            if (slot.Member(key) is var member && (!member.Domain.IsOptional || dice.Percent(depth < 3 ? 65 : 30)))
            {
                dict[key] = Make(member, depth + 1);
            }
        }

        foreach (string key in slot.Domain.NeededKeys ?? [])
        {
            if (!dict.ContainsKey(key) && dice.Percent(depth < 2 ? 80 : 40))
            {
                dict[key] = MakeMember(slot, key, depth + 1);
            }
        }

        for (int extra = slot.Domain.HasItems || slot.Domain.Keys.Length == 0 ? 1 + dice.Below(2) : 0; extra > 0; extra--)
        {
            string key = dice.Percent(70) || body.Texts.Count == 0 ? dice.Pick(PlainKeys) : dice.Pick(body.Texts);
            dict[key] = Make(slot.Member(key), depth + 1);
        }

        return dict;
    }
}
