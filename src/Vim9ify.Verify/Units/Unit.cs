using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Something that can be run on both sides.</summary>
internal abstract class Unit(UnitKind kind, string name, int line)
{
    public UnitKind Kind => kind;

    public string Name => name;

    public int Line => line;

    public virtual int LastLine => line;

    /// <summary>The original function, if the unit is one.</summary>
    public virtual FunctionOutline? Function => null;

    /// <summary>What its code reads and mentions.</summary>
    public abstract BodyShapes Body { get; }

    /// <summary>The script variables that its runs have lacked, and that only its callees name.</summary>
    public SortedSet<string> FurtherReads { get; } = new(StringComparer.Ordinal);

    /// <summary>Set once a run has shown that the buffer's text matters.</summary>
    public bool UsesBuffer { get; set; }

    /// <summary>It was defined without the code around it, so the names that this code declares are missing.</summary>
    public bool IsOutOfPlace { get; init; }

    public virtual Leniency ResultLeniency => Leniency.None;

    /// <summary>Runs it with the trial's input. The original goes first, and its arguments are then drawn.</summary>
    public abstract Value Run(Side side, Trial trial);

    /// <summary>How the run was started, for a report.</summary>
    public virtual string Describe(Input input) => name;

    protected static IEnumerable<Value> ArgumentsIn(Input input) => input.Choices.Where(choice => choice.Key is { Kind: ChoiceKind.Argument, Line: 0 }).Select(choice => choice.Value);
}

internal sealed class LoadingUnit(Bench bench) : Unit(UnitKind.Loading, "loading", 1)
{
    public override int LastLine => int.MaxValue;

    public override BodyShapes Body => bench.Pairing.Old.Shapes.TopLevel;

    public override Value Run(Side side, Trial trial)
    {
        side.Vim.Source(bench.FullPath);
        return 0;
    }
}
