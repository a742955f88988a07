namespace Vim9ify.Verify;

/// <summary>A script before and after its conversion. Each text holds one byte in each character.</summary>
/// <param name="Path">Relative to the plugin's root, with forward slashes.</param>
/// <param name="OldText">Null for a script that the conversion added.</param>
/// <param name="NewText">Null for a script that it removed.</param>
public sealed record ScriptPair(string Path, string? OldText, string? NewText);

public sealed record VerifyOptions
{
    public const int MaxEffort = 1000;

    public ulong Seed { get; init; }

    /// <summary>Multiplies the runs and steps that each unit may use.</summary>
    public int Effort { get; init; } = 1;
}

public enum Verdict
{
    Same,
    Differs,
    Unknown,
}

public enum UnitKind
{
    Loading,
    Function,
    Command,
    Mapping,
    Autocommand,
    Option,

    /// <summary>A def that the converter adds in place of one of legacy script's own conversions.</summary>
    Helper,
}

/// <summary>What one of the two versions did at the point where they part. The texts hold one byte in each character.</summary>
public sealed record Behaviour(string Path, int Line, string Text);

/// <param name="Input">The smallest input found that shows it.</param>
public sealed record Difference(string Input, Behaviour Old, Behaviour New)
{
    /// <summary>The functions that took part in the run, by their first line in the original. The likeliest cause comes first.</summary>
    public IReadOnlyList<(string Path, int Line)> Suspects { get; init; } = [];
}

/// <summary>The verdict on one thing that can be run.</summary>
/// <param name="Line">Its first line in the original.</param>
public sealed record UnitResult(UnitKind Kind, string Name, int Line, Verdict Verdict)
{
    /// <summary>Whether this is a legacy function that became a def.</summary>
    public bool BecameDef { get; init; }

    /// <summary>The lines of a function that hold a command, in the original.</summary>
    public int Lines { get; init; }

    /// <summary>Those of them that ran in a run which was compared.</summary>
    public int LinesReached { get; init; }

    /// <summary>Why the verdict is unknown.</summary>
    public string Reason { get; init; } = "";

    public Difference? Difference { get; init; }
}
