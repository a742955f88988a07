using System.Text;

namespace Vim9ify.Syntax;

/// <summary>
/// A line as Vim reads it, from <see cref="Start"/> to <see cref="End"/> in <see cref="Text"/>. A plain line points into
/// the source. One that is joined from pieces has a text of its own, and maps its indexes back.
/// </summary>
internal readonly record struct LogicalLine(string Text, int Start, int End, int[]? PieceIndexes = null, int[]? PieceOffsets = null)
{
    /// <summary>The source offset of the character at an index.</summary>
    public int OffsetAt(int index) => PieceIndexes is null ? index : OffsetInPieces(PieceIndexes, index);

    /// <summary>The source offset just after the character before an index.</summary>
    public int EndOffsetAt(int index) => PieceIndexes is null || index == 0 ? OffsetAt(index) : OffsetAt(index - 1) + 1;

    private int OffsetInPieces(int[] indexes, int index)
    {
        int found = indexes.AsSpan().BinarySearch(index);
        int piece = found >= 0 ? found : ~found - 1;
        return PieceOffsets![piece] + index - indexes[piece];
    }

    internal sealed class Builder(int offset)
    {
        private readonly StringBuilder text = new();
        private readonly List<int> indexes = [0];
        private readonly List<int> offsets = [offset];

        public Builder StartOver(int start)
        {
            text.Clear();
            indexes.RemoveRange(1, indexes.Count - 1);
            offsets.RemoveRange(1, offsets.Count - 1);
            offsets[0] = start;
            return this;
        }

        public void Append(ReadOnlySpan<char> piece, int pieceOffset)
        {
            if (piece.IsEmpty)
            {
                return;
            }

            if (text.Length == 0)
            {
                offsets[0] = pieceOffset;
            }
            else
            {
                indexes.Add(text.Length);
                offsets.Add(pieceOffset);
            }

            text.Append(piece);
        }

        public LogicalLine Build() => new(text.ToString(), 0, text.Length, [.. indexes], [.. offsets]);
    }
}
