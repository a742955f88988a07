namespace Vim9ify.Evaluator;

/// <summary>A line, from 1, and a byte column, from 0. Line 0 is a mark that is not set.</summary>
public readonly record struct Position(int Line, int Column)
{
    /// <summary>The column that stands for the end of any line.</summary>
    public const int EndOfLine = int.MaxValue;

    public bool IsBefore(Position other) => Line < other.Line || (Line == other.Line && Column < other.Column);

    public static (Position Start, Position End) Ordered(Position one, Position other) => other.IsBefore(one) ? (other, one) : (one, other);
}
