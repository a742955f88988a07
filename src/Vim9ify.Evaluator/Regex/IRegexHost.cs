namespace Vim9ify.Evaluator;

/// <summary>What matching needs from the world around it: a budget, three options, and the places that atoms name.</summary>
public interface IRegexHost
{
    /// <summary>'iskeyword' of the current buffer.</summary>
    CharTable Keyword { get; }

    /// <summary>'isident'.</summary>
    CharTable Identifier { get; }

    /// <summary>'isfname'.</summary>
    CharTable FileName { get; }

    /// <summary>'tabstop', for <c>\%v</c>.</summary>
    int TabStop { get; }

    /// <summary>The cursor's line, from 1, and byte column, from 0.</summary>
    (int Line, int Column) Cursor { get; }

    /// <summary>The text of the cursor's line.</summary>
    string CursorLineText { get; }

    /// <summary>The line and column of a mark, or null if it is not set.</summary>
    (int Line, int Column)? FindMark(char name);

    /// <summary>Whether a place is in the Visual area.</summary>
    bool InVisualArea(int line, int column);

    /// <summary>Counts work; throws to end a match that has used up the budget.</summary>
    void Spend(int steps);
}
