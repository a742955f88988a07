namespace Vim9ify.Evaluator;

/// <summary>Finds places in the text of one line.</summary>
internal static class Columns
{
    public static int IndentLength(string line) => line.Length - line.AsSpan().TrimStart(" \t").Length;

    public static bool IsBlank(string line) => IndentLength(line) == line.Length;

    /// <summary>The start of the character at a column, or of the last one if the line is shorter.</summary>
    public static int OnCharacter(string line, int column) => line.Length == 0 ? 0 : Utf8.ClusterStart(line, Math.Clamp(column, 0, line.Length - 1));

    public static int After(string line, int column) => column < line.Length ? column + Utf8.ClusterLength(line, column) : line.Length;

    public static int Before(string line, int column) => OnCharacter(line, column - 1);

    /// <summary>The screen column, from 0, at which a byte column starts.</summary>
    public static int OnScreen(string line, int column, int tabStop) => DisplayWidth.Of(line.AsSpan(0, Math.Min(column, line.Length)), 0, tabStop);

    /// <summary>The byte column of the character that covers a screen column, or the line's length.</summary>
    public static int FromScreen(string line, int screenColumn, int tabStop)
    {
        int column = 0;
        for (int cells = 0; column < line.Length; column = After(line, column))
        {
            cells += DisplayWidth.Of(line.AsSpan(column..After(line, column)), cells, tabStop);
            if (cells > screenColumn)
            {
                break;
            }
        }

        return column;
    }

    /// <summary>0 for white space and the line's end, 1 for punctuation, and more for each kind of word.</summary>
    public static int ClassAt(string line, int column, CharTable keyword) =>
        column >= line.Length || line[column] is ' ' or '\t' ? 0 : Unicode.Class(Utf8.Decode(line, column), keyword);

    public static int Clamp(long number) => (int)Math.Clamp(number, int.MinValue, int.MaxValue);
}
