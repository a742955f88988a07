using Vim9ify.Analysis;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>A place for a value in an input: what the original suggests for it, and the type that the new version declares.</summary>
internal readonly record struct Slot(Domain Domain, TypeSyntax? Declared = null)
{
    private static readonly char[] EndsOfACommand = ['"', '#', '|', '\n'];

    /// <summary>The declared kind, unless the original could do nothing with it.</summary>
    public ValueKinds DeclaredKind => KindSets.OfName(Declared?.Name) switch
    {
        ValueKinds.Bool => Domain.IsOpen || (Domain.Possible & ValueKinds.Number) != 0 ? ValueKinds.Number : ValueKinds.Bool,
        var kind when (kind & (Domain.Allowed | Domain.Possible | KindSets.Scalar)) != 0 => kind,
        _ => ValueKinds.None,
    };

    /// <summary>In real use the plugin's own code makes this value, so it may know more about it than the check does.</summary>
    public bool IsInside { get; init; }

    public bool IsFlag => Declared?.Name == "bool";

    public Slot Item => Part(Domain.Item);

    private TypeSyntax? ItemType => Declared is { Name: "list" or "dict", Arguments: [var item] } ? item : null;

    public Slot Member(string key) => Part(Domain.Member(key));

    public Slot At(int position) => Part(Domain.At(position));

    /// <summary>Whether a scalar could be here, as far as the plugin's own code and the declared type decide.</summary>
    public bool Accepts(Value value) =>
        IsFlag ? value is { IsNumber: true, AsNumber: 0 or 1 }
        : Domain.HasOnlyLiterals(KindSets.Of(value)) ? Domain.Literals.Exists(literal => Equality.AreEqual(literal, value))
        : value is not { IsNumber: true, AsNumber: < 0 } || !IsInside || Domain.ExpectsNegative;

    /// <summary>
    /// Empties each text that stands where the code may mean a list or a number. Legacy code would not fail on it,
    /// so such a guess could pass for a real input. A text that names a script item would have been converted too.
    /// </summary>
    /// <param name="isForCommand">Also takes out what would end a command, which the original cannot have meant.</param>
    public Value WithoutGuessedText(Value value, bool isForCommand) => Replace(value, (slot, part) =>
        part.Reference is VimDict dict && isForCommand ? slot.WithKeysForCommand(dict)
        : !part.IsString ? part
        : (slot.Domain.IsIndexed || slot.Domain.IsBlind) && slot.DeclaredKind != ValueKinds.String && (slot.Domain.Sure & KindSets.Sequence) != ValueKinds.String ? ""
        : NameText.NamesScriptItem(part.AsString) ? slot.Domain.Literals.FirstOrDefault(literal => literal.IsString && !NameText.NamesScriptItem(literal.AsString), "")
        : isForCommand && !slot.Domain.HasOnlyLiterals(ValueKinds.String) ? string.Concat(part.AsString.Split(EndsOfACommand))
        : part);

    /// <summary>A copy of the value, with each of its parts as a function gives it. That sees a container before its items.</summary>
    public Value Replace(Value value, Func<Slot, Value, Value> replacement)
    {
        var slot = this;
        value = replacement(slot, value);
        return value.Reference switch
        {
            VimList list => new VimList([.. list.Select((item, position) => slot.At(position).Replace(item, replacement))]),
            VimDict dict => dict.Aggregate(new VimDict(), (copy, member) =>
            {
                copy[member.Key] = slot.Member(member.Key).Replace(member.Value, replacement);
                return copy;
            }),
            _ => value,
        };
    }

    /// <summary>Whether the value, or anything inside it, passes a test.</summary>
    public bool Holds(Value value, Func<Slot, Value, bool> test)
    {
        var slot = this;
        return test(slot, value) || value.Reference switch
        {
            VimList list => list.Where((item, position) => slot.At(position).Holds(item, test)).Any(),
            VimDict dict => dict.Any(member => slot.Member(member.Key).Holds(member.Value, test)),
            _ => false,
        };
    }

    /// <summary>Whether the value and all inside it are of kinds that the code plainly expects.</summary>
    public bool IsSureOf(Value value)
    {
        var slot = this;
        var kind = KindSets.Of(value);
        return ((Domain.Sure | DeclaredKind | (Domain.IsOnlyCondition ? ValueKinds.Number | ValueKinds.Bool : 0)) & kind) != 0 && value.Reference switch
        {
            VimList list => list.Select((item, position) => slot.At(position).IsSureOf(item)).All(isSure => isSure),
            VimDict dict => dict.All(member => slot.Member(member.Key).IsSureOf(member.Value)),
            _ => true,
        };
    }

    private VimDict WithKeysForCommand(VimDict dict)
    {
        string[] named = Domain.Keys;
        return dict.Where(member => member.Key.AsSpan().ContainsAny(EndsOfACommand) && !named.Contains(member.Key))
            .Aggregate(dict, (rest, member) => ValueMaker.With(ValueMaker.With(rest, member.Key, Value.Void), string.Concat(member.Key.Split(EndsOfACommand)), member.Value));
    }

    private Slot Part(Domain domain) => new(domain, ItemType) { IsInside = IsInside };
}
