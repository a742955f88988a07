using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <summary>A buffer. Its fields hold immutable values, so that saving it copies no text.</summary>
public sealed class TextBuffer : IRegexLines
{
    private readonly Variable tick = new("changedtick", 2) { Flags = VariableFlags.ReadOnly | VariableFlags.Fixed, Lock = Locks.Fixed };

    internal TextBuffer(int number, string name)
    {
        (Number, Name) = (number, name);
        Variables.Add(tick);
    }

    public int Number { get; }

    public string Name { get; internal set; }

    public VimDict Variables { get; } = new() { Scope = 'b' };

    /// <summary>No lines at all in an empty buffer, which shows one blank line.</summary>
    public ImmutableList<string> Lines { get; internal set; } = [];

    public int LineCount => Math.Max(1, Lines.Count);

    internal bool IsLoaded { get; set; }

    internal bool IsModified { get; set; }

    internal Position LastCursor { get; set; } = new(1, 0);

    /// <summary>The kind of the last Visual selection, or NUL.</summary>
    internal char VisualKind { get; set; }

    internal ImmutableDictionary<char, Position> Marks { get; set; } = ImmutableDictionary<char, Position>.Empty;

    // Every change sets these two marks, so they are kept out of the table.
    internal (Position Start, Position End) Changed { get; set; }

    internal ImmutableDictionary<string, Value> Options { get; set; } = OptionStore.None;

    /// <summary>The text of a line, or nothing if there is no such line.</summary>
    public string GetLine(int number) => (uint)(number - 1) < (uint)Lines.Count ? Lines[number - 1] : "";

    internal ImmutableList<string> GetLines(int first, int last) => last < first ? [] : Lines.IsEmpty ? [""] : Lines.GetRange(first - 1, last - first + 1);

    internal void Touch()
    {
        IsModified = true;
        tick.Value = tick.Value.AsNumber + 1;
    }

    internal void Save(Snapshot snapshot)
    {
        var saved = (Name, Lines, IsLoaded, IsModified, LastCursor, VisualKind, Marks, Changed, Options, tick.Value);
        snapshot.Keep(Variables);
        snapshot.OnRestore(() => (Name, Lines, IsLoaded, IsModified, LastCursor, VisualKind, Marks, Changed, Options, tick.Value) = saved);
    }
}
