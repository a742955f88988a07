namespace Vim9ify.Evaluator;

/// <summary>Where a pattern and its groups matched. Group 0 is the whole match, as <c>\zs</c> and <c>\ze</c> bound it.</summary>
public sealed class RegexMatch
{
    private readonly int[] _bounds;
    private readonly int _firstLine;

    internal RegexMatch(string text, int[] bounds, int firstLine)
    {
        Text = text;
        _bounds = bounds;
        _firstLine = firstLine;
    }

    /// <summary>The byte index at which a match in a string starts.</summary>
    public int Start => _bounds[0];

    /// <summary>The byte index just after a match in a string.</summary>
    public int End => _bounds[1];

    /// <summary>The matched text.</summary>
    public string Value => Group(0);

    /// <summary>The string, or the buffer lines joined by <see cref="RegexProgram.LineBreak"/>.</summary>
    internal string Text { get; }

    /// <summary>Whether a group took part in the match.</summary>
    public bool HasGroup(int group) => 2 * group < _bounds.Length && _bounds[2 * group] >= 0;

    /// <summary>The text of a group, with NL between buffer lines; empty if it took no part.</summary>
    public string Group(int group) => new string(Span(group)).Replace(RegexProgram.LineBreak, '\n');

    /// <summary>The text of a group as one string a buffer line; no strings if it took no part.</summary>
    public string[] GroupLines(int group) => HasGroup(group) ? new string(Span(group)).Split(RegexProgram.LineBreak) : [];

    /// <summary>The buffer line, from 1, and the byte column, from 0, at which a group that took part starts.</summary>
    public (int Line, int Column) StartOf(int group = 0) => PlaceOf(Text, _firstLine, _bounds[2 * group]);

    /// <summary>The line and column just after a group. After the last line's break, that is one line past the buffer.</summary>
    public (int Line, int Column) EndOf(int group = 0) => PlaceOf(Text, _firstLine, _bounds[(2 * group) + 1]);

    internal static (int Line, int Column) PlaceOf(string text, int firstLine, int index)
    {
        var before = text.AsSpan(0, index);
        return (firstLine + before.Count(RegexProgram.LineBreak), index - before.LastIndexOf(RegexProgram.LineBreak) - 1);
    }

    internal ReadOnlySpan<char> Span(int group) =>
        HasGroup(group) ? Text.AsSpan(_bounds[2 * group], _bounds[(2 * group) + 1] - _bounds[2 * group]) : default;
}
