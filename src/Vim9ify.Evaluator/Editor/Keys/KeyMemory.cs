using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <summary>What typed commands leave behind for later ones.</summary>
internal sealed record KeyMemory
{
    public static readonly KeyMemory Empty = new();

    /// <summary>The last inserted text.</summary>
    public string? Inserted { get; init; }

    /// <summary>The last Ex command that the user typed.</summary>
    public string? Command { get; init; }

    /// <summary>The expression register.</summary>
    public string? Expression { get; init; }

    /// <summary>The last f, F, t or T and its character.</summary>
    public (char Command, string Target)? CharacterSearch { get; init; }

    /// <summary>By option and value: the script in which the code runs, and the function that it stands for.</summary>
    public ImmutableDictionary<(string Option, string Code), (ScriptContext? Context, FuncRef? Function)> OptionCode { get; init; } =
        ImmutableDictionary<(string, string), (ScriptContext?, FuncRef?)>.Empty;
}
