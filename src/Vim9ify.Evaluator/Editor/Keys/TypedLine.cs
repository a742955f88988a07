namespace Vim9ify.Evaluator;

/// <summary>The text of a command line that is being typed, with its cursor.</summary>
internal sealed class TypedLine(string start)
{
    public string Text { get; private set; } = start;

    /// <summary>The byte before which text goes.</summary>
    public int Cursor { get; set; } = start.Length;

    public bool IsAtEnd => Cursor == Text.Length;

    public int Previous => Columns.Before(Text, Cursor);

    public int Next => Columns.After(Text, Cursor);

    /// <summary>Puts text in place of all from a byte up to the cursor.</summary>
    public void Replace(int from, string text) => (Text, Cursor) = (string.Concat(Text.AsSpan(0, from), text, Text.AsSpan(Cursor)), from + text.Length);
}
