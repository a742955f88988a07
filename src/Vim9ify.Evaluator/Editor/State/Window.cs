using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <summary>A view of a buffer. It has no size, since nothing is drawn.</summary>
public sealed class Window(int id, TextBuffer buffer)
{
    public int Id => id;

    public TextBuffer Buffer { get; internal set; } = buffer;

    public Position Cursor { get; internal set; } = new(1, 0);

    public VimDict Variables { get; } = new() { Scope = 'w' };

    /// <summary>The screen column that moving up and down aims for, or null for the cursor's own.</summary>
    internal int? WantedColumn { get; set; }

    /// <summary>Where the last jump started.</summary>
    internal Position BeforeJump { get; set; } = new(1, 0);

    internal TextBuffer? Alternate { get; set; }

    internal ImmutableDictionary<string, Value> Options { get; set; } = OptionStore.None;

    internal void Save(Snapshot snapshot)
    {
        var saved = (Buffer, Cursor, WantedColumn, BeforeJump, Alternate, Options);
        snapshot.Keep(Variables);
        snapshot.OnRestore(() => (Buffer, Cursor, WantedColumn, BeforeJump, Alternate, Options) = saved);
    }
}
