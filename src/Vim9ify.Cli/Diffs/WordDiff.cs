using DiffPlex;

namespace Vim9ify.Cli.Diffs;

internal readonly record struct Piece(string Text, bool IsChanged);

/// <summary>Marks the words that differ between a line and what it became.</summary>
internal static class WordDiff
{
    /// <summary>Longer lines go unmarked, since the comparison is quadratic.</summary>
    private const int LongestMarked = 1000;

    /// <summary>The pieces hold no line end. A side whose index is -1 has none.</summary>
    public static (List<Piece> Old, List<Piece> New) Of(LineDiff diff, int oldIndex, int newIndex)
    {
        string old = oldIndex < 0 ? "" : diff.Old[oldIndex].TrimEnd('\n');
        string made = newIndex < 0 ? "" : diff.New[newIndex].TrimEnd('\n');
        if (old.Length == 0 || made.Length == 0 || Math.Max(old.Length, made.Length) > LongestMarked)
        {
            return ([new Piece(old, false)], [new Piece(made, false)]);
        }

        var result = Differ.Instance.CreateDiffs(old, made, false, false, new Words());
        return (
            Join(result.PiecesOld, result.DiffBlocks.Select(block => (block.DeleteStartA, block.DeleteCountA))),
            Join(result.PiecesNew, result.DiffBlocks.Select(block => (block.InsertStartB, block.InsertCountB))));
    }

    private static List<Piece> Join(IReadOnlyList<string> words, IEnumerable<(int Start, int Count)> changes)
    {
        var pieces = new List<Piece>();
        int at = 0;
        foreach (var (start, count) in changes.Where(change => change.Count > 0))
        {
            pieces.Add(new Piece(string.Concat(words.Take(at..start)), false));
            at = start + count;
            pieces.Add(new Piece(string.Concat(words.Take(start..at)), true));
        }

        pieces.Add(new Piece(string.Concat(words.Skip(at)), false));
        return pieces;
    }

    private sealed class Words : IChunker
    {
        public IReadOnlyList<string> Chunk(string text)
        {
            var words = new List<string>();
            for (int start = 0, end = 1; start < text.Length; start = end++)
            {
                while (end < text.Length && IsWordPart(text[start]) && IsWordPart(text[end]))
                {
                    end++;
                }

                words.Add(text[start..end]);
            }

            return words;
        }

        private static bool IsWordPart(char c) => char.IsAsciiLetterOrDigit(c) || c is '_' or > '\u007F';
    }
}
