namespace Vim9ify.Evaluator;

/// <summary>The lines of a buffer, for patterns that match across them.</summary>
public interface IRegexLines
{
    /// <summary>The number of lines.</summary>
    int LineCount { get; }

    /// <summary>The text of a line, counted from 1.</summary>
    string GetLine(int number);
}
