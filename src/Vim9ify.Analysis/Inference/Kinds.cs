namespace Vim9ify.Analysis;

/// <summary>The kinds of value that an expression may have. Numbers are split by what conditions and slices need to know.</summary>
[Flags]
public enum Kinds
{
    None = 0,
    Zero = 1,
    One = 2,
    Many = 4,
    Negative = 8,
    String = 16,
    Float = 32,
    Bool = 64,
    Special = 128,
    List = 256,
    Dict = 512,
    Func = 1024,
    Blob = 2048,
    Handle = 4096,

    /// <summary>Comes from outside the plugin, and is assumed to suit its use.</summary>
    Outside = 8192,

    /// <summary>Could be anything.</summary>
    Unknown = 16384,

    /// <summary>Only as a hint: used where a string and a number both work.</summary>
    Textual = 32768,

    Flag = Zero | One,
    Positive = One | Many,
    Natural = Flag | Many,
    Number = Natural | Negative,
    Foreign = Outside | Unknown,
    Container = List | Dict,
    Scalar = Number | String | Bool | Special,
}

public static class KindsExtensions
{
    public static bool May(this Kinds kinds, Kinds any) => (kinds & any) != 0;

    /// <summary>There is a value, and it is certainly one of <paramref name="allowed"/>.</summary>
    public static bool IsOnly(this Kinds kinds, Kinds allowed) => kinds != 0 && (kinds & ~allowed) == 0;

    /// <summary>Nothing speaks against <paramref name="allowed"/>, given that outside values suit their use.</summary>
    public static bool Suits(this Kinds kinds, Kinds allowed) => (kinds & ~(allowed | Kinds.Outside)) == 0;

    public static Kinds OfNumber(long value) => value switch { 0 => Kinds.Zero, 1 => Kinds.One, > 1 => Kinds.Many, _ => Kinds.Negative };
}

/// <summary>What is known of a value: its kinds, its contents, the cell that it was read from, and the functions that it may refer to.</summary>
public readonly record struct Inferred(Kinds Kinds, Shape? Shape = null, Cell? Origin = null, FunctionSet? Functions = null)
{
    public static implicit operator Inferred(Kinds kinds) => new(kinds);

    public (Routine Routine, int Bound)[] Targets => Functions?.Members ?? [];

    /// <summary>The kinds that uses of an outside value call for.</summary>
    public Kinds Hints => AllHints & ~Kinds.Textual;

    public Kinds AllHints => Origin?.ConsultHints() ?? Kinds.None;

    /// <summary>The kinds, with an outside value replaced by what its uses suggest, where they suggest anything.</summary>
    public Kinds Likely
    {
        get
        {
            if (!Kinds.May(Kinds.Outside))
            {
                return Kinds;
            }

            var suggested = (Kinds & ~Kinds.Outside) | Hints;
            suggested |= !suggested.May(Kinds.String | Kinds.Number) && AllHints.May(Kinds.Textual) ? Kinds.String | Kinds.Number : Kinds.None;
            return suggested != Kinds.None ? suggested : Kinds;
        }
    }
}

/// <summary>A place that values flow into.</summary>
public sealed class Cell : Watched
{
    private bool _areHintsConsulted;

    public Kinds Kinds { get; set => Set(ref field, value, (field ^ value).May(Kinds.Foreign) ? Aspects.Value : Aspects.Kinds); }

    public Shape? Shape
    {
        get;
        set
        {
            field = value;
            Notify();
        }
    }

    public FunctionSet? Functions
    {
        get;
        set
        {
            field = value;
            Notify();
        }
    }

    /// <summary>The kinds that uses of a foreign value in it suggest, here or where it is passed on to.</summary>
    public Kinds Hint { get; set => Set(ref field, value, ShowsHints); }

    /// <summary>The hints of the places that its foreign values came from.</summary>
    public Kinds InheritedHint { get; set => Set(ref field, value, ShowsHints); }

    public Usage Usage
    {
        get;
        set
        {
            field = value;
            Notify(Aspects.Hints);
        }
    }

    public Inferred Value => new(Kinds, Shape, this, Functions);

    internal Passage? LatestPassage { get; set; }

    private Aspects ShowsHints => _areHintsConsulted ? Aspects.Hints | Aspects.Outline : Aspects.Hints;

    /// <summary>A value does not know who asks for its hints, so from now on they count for all who read the cell.</summary>
    internal Kinds ConsultHints()
    {
        _areHintsConsulted = true;
        return Hint | InheritedHint;
    }
}
