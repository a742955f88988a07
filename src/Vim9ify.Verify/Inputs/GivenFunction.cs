using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>A funcref that is an input. A call of it is an effect, with a drawn result.</summary>
internal sealed class GivenFunction(Slot result) : Function
{
    public override string Name => "Given";

    public override Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self) => ((Side)vim.World).CallGiven(result, arguments);
}
