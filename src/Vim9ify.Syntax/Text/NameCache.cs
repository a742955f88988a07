namespace Vim9ify.Syntax;

/// <summary>
/// Gives the same string for a name that was seen lately. A plugin uses few names many times, so its trees get smaller
/// and faster to compare. Threads may overwrite each other's entries, which only costs a miss.
/// </summary>
internal static class NameCache
{
    private const int Size = 4096;

    /// <summary>Longer names seldom come again.</summary>
    private const int LongestName = 12;

    private static readonly string?[] Recent = new string?[Size];

    public static string Get(ReadOnlySpan<char> name)
    {
        if (name.Length > LongestName)
        {
            return name.ToString();
        }

        uint hash = 0;
        foreach (char c in name)
        {
            hash = (hash * 31) + c;
        }

        return Recent[hash % Size] is { } known && name.SequenceEqual(known) ? known : Recent[hash % Size] = name.ToString();
    }
}
