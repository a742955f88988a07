namespace Vim9ify.Evaluator;

/// <summary>The editor's state that atoms such as <c>\%#</c>, <c>\%'m</c>, <c>\%V</c> and <c>~</c> refer to.</summary>
public interface IRegexEditor
{
    /// <summary>The cursor's line, from 1, and byte column, from 0.</summary>
    (int Line, int Column) Cursor { get; }

    /// <summary>The text of the cursor's line.</summary>
    string CursorLineText { get; }

    /// <summary>The replacement of the last <c>:substitute</c>, or null if there was none.</summary>
    string? LastReplacement { get; }

    /// <summary>The line and column of a mark, or null if it is not set.</summary>
    (int Line, int Column)? FindMark(char name);

    /// <summary>Whether a place is in the Visual area.</summary>
    bool InVisualArea(int line, int column);
}
