namespace Vim9ify;

public static class Spelling
{
    private const int LongestCompared = 64;

    /// <summary>Says that a word is unknown, and suggests the nearest known one.</summary>
    public static string Unknown(string kind, string word, IEnumerable<string> known)
    {
        string compared = word[..Math.Min(word.Length, LongestCompared)].ToLowerInvariant();
        string? nearest = known.MinBy(candidate => Distance(compared, candidate));
        return nearest is null ? $"unknown {kind} '{word}'." : $"unknown {kind} '{word}'. Did you mean '{nearest}'?";
    }

    private static int Distance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char c in first)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= second.Length; j++)
            {
                int replaced = diagonal + (c == second[j - 1] ? 0 : 2);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
