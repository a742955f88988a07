namespace Vim9ify.Evaluator;

/// <summary>What an instruction does; A, B and the rest are the fields of <see cref="RegexInstruction"/>.</summary>
internal enum RegexOp : byte
{
    /// <summary>The ASCII character A.</summary>
    Byte,

    /// <summary>The ASCII characters of Text.</summary>
    Text,

    /// <summary>One character of Set.</summary>
    Set,

    /// <summary>The character A, or any if that is -1, with the composing characters in Marks.</summary>
    Cluster,

    /// <summary>From A to B characters of Set, as many as possible.</summary>
    Greedy,

    /// <summary>From A to B characters of Set, as few as possible.</summary>
    Lazy,

    /// <summary>Goes on at A, and at B if that fails.</summary>
    Split,

    /// <summary>Goes on at A.</summary>
    Jump,

    /// <summary>Stores the position in slot A.</summary>
    Save,

    /// <summary>Ends group A, which started at the position in slot B.</summary>
    CloseGroup,

    /// <summary>Fails if the position is still that in slot A, and else stores it there. This ends a loop over empty matches.</summary>
    Once,

    /// <summary>Tries the instructions that follow as Look says, then goes on at A.</summary>
    Look,

    /// <summary>Ends the body of a look-around.</summary>
    LookEnd,

    /// <summary>The text of group A.</summary>
    BackReference,
    SkipComposing,
    LineStart,
    LineEnd,
    WordStart,
    WordEnd,
    TextStart,
    TextEnd,
    Cursor,
    Visual,

    /// <summary>Before, at or after mark A, as B is -1, 0 or 1. The three that follow compare with A, or the cursor if that is -1.</summary>
    Mark,
    Line,
    Column,
    VirtualColumn,
    Accept,
}

/// <summary>One step of a compiled pattern.</summary>
internal record struct RegexInstruction(RegexOp Op, int A = 0, int B = 0)
{
    /// <summary>Whether a match may pass this choice twice at one position, so that a second visit is no sign of failure.</summary>
    public bool MayRepeat { get; init; }

    public CharSet? Set { get; init; }

    public string? Text { get; init; }

    public int[]? Marks { get; init; }

    public RegexNode.Look? Look { get; init; }
}

/// <summary>A compiled pattern. It never changes, so threads share it.</summary>
internal sealed class RegexProgram
{
    /// <summary>Stands for the end of a buffer line. It is no byte, so it differs from the NL that stands for a NUL.</summary>
    public const char LineBreak = '\u0100';

    public required RegexInstruction[] Code { get; init; }

    /// <summary>The start and end of the match and of each group, then the positions that groups and loops remember.</summary>
    public required int SlotCount { get; init; }

    public required int GroupCount { get; init; }

    public required bool IgnoreCase { get; init; }

    public required bool IgnoreComposing { get; init; }

    public required bool UsesLastReplacement { get; init; }

    public required bool HasBackReference { get; init; }

    public required bool HasLookBehind { get; init; }

    public required bool MatchesLineBreak { get; init; }

    /// <summary>Whether a match can only start at the start of a line.</summary>
    public required bool Anchored { get; init; }

    /// <summary>The ASCII characters with which a match can start, or null if it may be empty.</summary>
    public required bool[]? FirstBytes { get; init; }
}
