using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>
/// What code outside the plugin is assumed to pass for a parameter: the kind that the plugin's own calls pass, if the
/// function's use of it agrees, or else the kind that its use calls for.
/// </summary>
public static class CallerKinds
{
    private const Usage OfString = Usage.AsString | Usage.AsText | Usage.Indexed;
    private const Usage OfNumber = Usage.AsNumber | Usage.InArithmetic | Usage.AsText | Usage.AsId;
    private const Usage OfList = Usage.AsList | Usage.AsContainer | Usage.Indexed | Usage.ItemsAsStrings | Usage.ItemsAsOthers | Usage.ItemsAsDicts;
    private const Usage OfDict = Usage.AsDict | Usage.AsContainer | Usage.Indexed;

    /// <summary>What a parameter shows by itself; <see cref="Kinds.Outside"/> if nothing.</summary>
    internal static Kinds Of(Variable parameter)
    {
        var own = parameter.Cell.Kinds.May(Kinds.Number) ? parameter.Cell.Kinds & ~Kinds.Outside : parameter.Cell.Kinds;
        var fromVim = parameter.Owner!.KindsFromVim.ElementAtOrDefault(parameter.Slot);
        return (parameter.IsUnused || !TakesAnything(parameter)) && (parameter.Cell.Kinds | parameter.TestedKinds).IsOnly(fromVim) ? fromVim
            : TakesAnything(parameter) ? Kinds.Outside : Assume(own, parameter.Cell.Usage, parameter.TestedKinds);
    }

    /// <summary>What the plugin passes on from outside is taken to be like its own values. A number may stand for any text, though.</summary>
    public static Kinds OfMixed(Variable parameter)
    {
        var (kinds, usage) = (parameter.Cell.Kinds, parameter.Cell.Usage);
        var own = kinds & ~Kinds.Outside;
        var assumed = kinds.May(Kinds.Outside) && parameter is { IsParsed: false, IsTypeTested: false } ? Assume(own, usage, parameter.TestedKinds) : Kinds.Outside;
        return assumed.May(Kinds.Outside) || (assumed == Kinds.String && !usage.HasFlag(Usage.AsString)) || usage.HasFlag(Usage.TestedForEmpty) ? Kinds.Outside : assumed;
    }

    /// <summary>The same for the extra arguments, taken together.</summary>
    public static Kinds OfExtras(Routine function)
    {
        var extras = function.Extras.Shape!.Root;
        var usage = extras.Cells.Aggregate(Usage.None, (all, cell) => all | cell.Usage) & ~Usage.Indirectly;
        var isOnlyRead = !extras.Traits.HasFlag(ShapeTraits.Mutated) && !function.ExtraUses.Exists(use => use is NameExpr { Name: "000" });
        var isEachUsed = extras.Fields?.Values.All(cell => cell.Usage != Usage.None) != false;
        return isOnlyRead && isEachUsed && extras.ItemKinds != Kinds.Outside && !usage.HasFlag(Usage.TestedForEmpty) && (usage & (Usage.AsString | Usage.AsNumber)) != Usage.None ? Assume(extras.ItemKinds & ~Kinds.Outside, usage, Kinds.None) : Kinds.Outside;
    }

    /// <summary>Nothing in the function, its callers or its tests speaks against the kind.</summary>
    internal static bool Allows(Variable parameter, Kinds kind)
    {
        // A caller may pass a stand-in for what the function does not use, or only shows.
        var usage = parameter.Cell.Usage & ~(Usage.TestedForEmpty | Usage.Indirectly | (kind == Kinds.Number ? Usage.AsLine : Usage.None));
        return UsageOf(kind) != Usage.None && !TakesAnything(parameter) && !parameter.IsTestedWithOthers && (parameter.Cell.Kinds | parameter.TestedKinds).Suits(kind)
            && (usage & ~Usage.AsText) != Usage.None && (usage & ~UsageOf(kind)) == Usage.None;
    }

    /// <summary>Gives <see cref="Kinds.Outside"/> where no one kind is suggested.</summary>
    /// <param name="tested">The kinds that the plugin's tests pass. They may be stand-ins, so they only ever speak against a kind.</param>
    internal static Kinds Assume(Kinds own, Usage usage, Kinds tested)
    {
        // A line that is also computed with is a number.
        usage &= (usage & (Usage.AsNumber | Usage.InArithmetic)) != Usage.None ? ~Usage.AsLine : ~Usage.None;
        usage &= usage.HasFlag(Usage.AsString) ? ~Usage.AsId : ~Usage.None;
        var kind = own == Kinds.None ? FromUse(usage) : FromCalls(own, usage & ~Usage.Indirectly);
        return (tested & ~kind) == Kinds.None ? kind : Kinds.Outside | (kind == Kinds.Outside ? Kinds.None : tested);
    }

    private static Kinds FromCalls(Kinds own, Usage usage)
    {
        // Where the plugin passes only 0 and 1, others may pass v:false and v:true.
        var (kind, suited) = own.IsOnly(Kinds.Number) ? (Kinds.Number, own.IsOnly(Kinds.Flag) && !usage.HasFlag(Usage.AsNumber) ? Usage.None : OfNumber)
            : (own, UsageOf(own));
        return (usage & suited) != Usage.None && (usage & ~(suited | Usage.TestedForEmpty)) == Usage.None ? kind : Kinds.Outside;
    }

    private static bool TakesAnything(Variable parameter) => parameter.Owner!.IsVim9 || parameter.IsTypeTested || parameter.IsParsed || parameter.IsNamedInText;

    private static Usage UsageOf(Kinds kind) => kind switch { Kinds.Number => OfNumber, Kinds.String => OfString, Kinds.List => OfList, Kinds.Dict => OfDict, _ => Usage.None };

    private static Kinds FromUse(Usage usage) =>
        Shows(usage, Usage.AsString, OfString) ? Kinds.String
        : Shows(usage, Usage.AsNumber, OfNumber) ? Kinds.Number
        : Shows(usage, Usage.AsList, OfList) ? Kinds.List
        : Shows(usage, Usage.AsDict, OfDict) ? Kinds.Dict
        : Kinds.Outside;

    private static bool Shows(Usage usage, Usage needed, Usage allowed) => usage.HasFlag(needed) && (usage & ~allowed) == Usage.None;
}
