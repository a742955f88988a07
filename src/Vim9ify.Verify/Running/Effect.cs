using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

internal enum EffectKind : byte
{
    Builtin,
    Function,
    Command,
}

/// <summary>A call or command that left the model, with copies of its arguments and the answer that it got.</summary>
/// <param name="Callee">The function of the plugin that was stood in for.</param>
internal sealed record Effect(EffectKind Kind, string Name, Value[] Arguments, Spot Place, FunctionOutline? Callee = null)
{
    public Value Answer { get; set; }

    /// <summary>For a question, how many effects came before it: any of them may have changed the answer.</summary>
    public int Epoch { get; init; }

    /// <summary>For a question, whether the new version has asked it too.</summary>
    public bool IsShared { get; set; }

    public override string ToString() => Kind == EffectKind.Command ? $"runs :{Name}" : $"calls {Name}({Values.Show(Arguments)})";
}

/// <summary>The point at which the two versions part.</summary>
internal sealed record Mismatch(Spot OldPlace, string Old, Spot NewPlace, string New)
{
    /// <summary>The new version's error, if it has one that the original has not.</summary>
    public VimError? Error { get; init; }

    /// <summary>An error occurred that an input of an unexpected kind could explain.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>The original went on without a variable that real use would have set.</summary>
    public bool LacksState { get; init; }

    public bool IsAboutCommand { get; init; }

    /// <summary>The effect that the original has at this point.</summary>
    public Effect? Expected { get; init; }

    /// <summary>The effect that the new version has in its place.</summary>
    public Effect? Actual { get; init; }

    /// <summary>The variable that only the new version leaves behind.</summary>
    public string? Variable { get; init; }

    /// <summary>The places are those of the unit's end, and the cause may lie in any function that it called.</summary>
    public bool IsAtEnd { get; init; }
}

/// <summary>Ends a run on an input that the original cannot have been written for, although Vim gives no error.</summary>
internal sealed class UnfitInputException(string what) : RunEndedException(what);

/// <summary>Ends a run whose outcome is settled.</summary>
internal sealed class SettledException() : RunEndedException("settled");
