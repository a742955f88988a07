using System.Numerics;

namespace Vim9ify.Cli.Diffs;

/// <summary>Says which new line an old line of a change became.</summary>
internal static class LinePairs
{
    private const int Reach = 16;

    /// <summary>Indexes of old and new lines, in order, with -1 for the missing side of a line that was added or removed.</summary>
    public static IEnumerable<(int Old, int New)> Of(LineDiff diff, Change change)
    {
        var old = Array.ConvertAll(diff.Old[change.OldStart..change.OldEnd], Sketch);
        var made = Array.ConvertAll(diff.New[change.NewStart..change.NewEnd], Sketch);
        for (int i = 0, j = 0; i < old.Length || j < made.Length;)
        {
            var (removed, added) = NextAlike(old.AsSpan(i), made.AsSpan(j));
            for (; removed > 0 && added > 0; removed--, added--)
            {
                yield return (change.OldStart + i++, change.NewStart + j++);
            }

            for (; removed > 0; removed--)
            {
                yield return (change.OldStart + i++, -1);
            }

            for (; added > 0; added--)
            {
                yield return (-1, change.NewStart + j++);
            }

            if (i < old.Length || j < made.Length)
            {
                yield return (i < old.Length ? change.OldStart + i++ : -1, j < made.Length ? change.NewStart + j++ : -1);
            }
        }
    }

    /// <summary>How many lines on each side come before the best pair nearby. Nearer pairs win over slightly closer likeness.</summary>
    private static (int Removed, int Added) NextAlike(ReadOnlySpan<UInt128> old, ReadOnlySpan<UInt128> made)
    {
        (int Removed, int Added, double Score) best = (0, 0, 0);
        for (int i = 0; i < Math.Min(old.Length, Reach); i++)
        {
            for (int j = 0; j < Math.Min(made.Length, Reach); j++)
            {
                double likeness = 2.0 * Bits(old[i] & made[j]) / Math.Max(Bits(old[i]) + Bits(made[j]), 1);
                double score = likeness < 0.55 ? 0 : likeness / (1 + (0.25 * (i + j)));
                best = score > best.Score ? (i, j, score) : best;
            }
        }

        return (best.Removed, best.Added);
    }

    /// <summary>One bit for each pair of neighbouring letters, without the keywords that a conversion replaces.</summary>
    private static UInt128 Sketch(string line)
    {
        line = line.Replace("function", "def").Replace("let ", "").Replace("var ", "").Replace("call ", "").Replace("_", "");
        UInt128 bits = 0;
        for (int i = 1; i < line.Length; i++)
        {
            if (char.IsLetterOrDigit(line[i - 1]) && char.IsLetterOrDigit(line[i]))
            {
                bits |= UInt128.One << ((((line[i - 1] | 0x20) * 37) + (line[i] | 0x20)) % 128);
            }
        }

        return bits;
    }

    private static int Bits(UInt128 bits) => BitOperations.PopCount((ulong)bits) + BitOperations.PopCount((ulong)(bits >> 64));
}
