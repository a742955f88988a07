namespace Vim9ify.Rewrite;

/// <summary>A file of a plugin. The path is relative to the plugin's root, with forward slashes.</summary>
/// <param name="Text">One byte in each character, without a BOM, and with LF line ends.</param>
public sealed record SourceFile(string Path, string Text);

public sealed record ConvertOptions
{
    public bool Strict { get; init; }

    /// <summary>Adds the header that makes Neovim and Vim 8 skip the file.</summary>
    public bool Guard { get; init; }

    /// <summary>The ids of the style rules that are switched off.</summary>
    public IReadOnlySet<string> DisabledRules { get; init; } = new HashSet<string>();
}

public enum NoteKind
{
    Warning,
    LegacyStatement,
    LegacyFunction,
    LegacyFile,

    /// <summary>The file is no script that Vim could run.</summary>
    Skipped,

    /// <summary>The file is past a stated limit.</summary>
    Limit,

    /// <summary>A fault in the converter.</summary>
    Fault,
}

/// <summary>Something to tell the user about a place in an input file. Lines and byte columns start at 1.</summary>
/// <param name="Advice">What the author could change to get past it.</param>
public sealed record Note(string Path, int Line, int Column, NoteKind Kind, string Rule, string Reason, string Advice = "");

/// <summary>A rule that changed a line of the input.</summary>
public readonly record struct AppliedRule(int Line, string Rule);

/// <summary>A legacy function of the input, by its first line and its name as written, and what became of it.</summary>
public sealed record FunctionOutcome(int Line, string OldName, string NewName, bool IsDef);

/// <summary>The text is the input's own when the file stays untouched.</summary>
/// <param name="Changes">Worked out when they are read, which few reports do.</param>
public sealed record FileResult(
    string Path,
    string Text,
    IReadOnlyList<Note> Notes,
    IEnumerable<AppliedRule> Changes,
    IReadOnlyList<FunctionOutcome> Functions);

/// <summary>Sends the function that starts at a line down the ladder, or the whole file when the line is 0.</summary>
public sealed record Demotion(int Line, string Rule, string Reason);
