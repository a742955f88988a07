using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>What a trial notes only when a mismatch is to be explained.</summary>
internal sealed class Trace
{
    /// <summary>The result of each function of the plugin that has returned.</summary>
    public List<(Side Side, FunctionOutline Function, Value[] Arguments, Value Result, Spot Place)> Returns { get; } = [];

    /// <summary>The originals of the functions that either side has called, in order.</summary>
    public List<FunctionOutline> Called { get; } = [];

    /// <summary>The texts that the original has read as code or as a name.</summary>
    public List<string> Code { get; } = [];

    /// <summary>For each step, a hash of all the lines that the original had run by its end.</summary>
    public List<int> Routes { get; } = [];

    /// <summary>The calls under way, innermost first, at each error of the new version and at the effect in which it parted.</summary>
    public Dictionary<object, Spot[]> Stacks { get; } = new(ReferenceEqualityComparer.Instance);

    public void Enter(FunctionOutline? function)
    {
        if (function is not null)
        {
            Called.Add(function);
        }
    }

    public void NoteStack(object cause, Side side) => Stacks[cause] = [.. side.Vim.Positions.Select(position => new Spot(position.Script.Path, position.Line))];
}
