namespace Vim9ify.Cli.Discovery;

/// <summary>Matches paths as .gitignore does, in time proportional to the pattern times the path.</summary>
internal static class Glob
{
    /// <summary>A part that is "**" stands for any number of folders.</summary>
    public static bool MatchesPath(ReadOnlySpan<string> pattern, ReadOnlySpan<string> path)
    {
        int p = 0;
        int n = 0;
        (int P, int N) retry = (-1, 0);
        while (n < path.Length)
        {
            if (p < pattern.Length && pattern[p] == "**")
            {
                retry = (++p, n);
            }
            else if (p < pattern.Length && MatchesName(pattern[p], path[n]))
            {
                (p, n) = (p + 1, n + 1);
            }
            else if (retry.P < 0)
            {
                return false;
            }
            else
            {
                (p, n) = (retry.P, ++retry.N);
            }
        }

        return p == pattern.Length;
    }

    public static bool MatchesName(string pattern, string name)
    {
        int p = 0;
        int n = 0;
        (int P, int N) retry = (-1, 0);
        while (n < name.Length)
        {
            if (p < pattern.Length && pattern[p] == '*')
            {
                retry = (++p, n);
            }
            else if (p < pattern.Length && MatchCharacter(pattern, p, name[n]) is > 0 and int next)
            {
                (p, n) = (next, n + 1);
            }
            else if (retry.P < 0)
            {
                return false;
            }
            else
            {
                (p, n) = (retry.P, ++retry.N);
            }
        }

        return !pattern.AsSpan(p).ContainsAnyExcept('*');
    }

    /// <returns>Where the pattern goes on after the item that matched, or 0.</returns>
    private static int MatchCharacter(string pattern, int p, char c) => pattern[p] switch
    {
        '?' => p + 1,
        '\\' => p + 1 < pattern.Length && pattern[p + 1] == c ? p + 2 : 0,
        '[' => MatchSet(pattern, p + 1, c),
        var literal => literal == c ? p + 1 : 0,
    };

    private static int MatchSet(string pattern, int p, char c)
    {
        bool isNegated = p < pattern.Length && pattern[p] is '!' or '^';
        int first = isNegated ? p + 1 : p;
        bool found = false;
        for (p = first; p < pattern.Length; p++)
        {
            if (pattern[p] == ']' && p > first)
            {
                return found != isNegated ? p + 1 : 0;
            }

            p += pattern[p] == '\\' && p + 1 < pattern.Length ? 1 : 0;
            char low = pattern[p];
            p += p + 2 < pattern.Length && pattern[p + 1] == '-' && pattern[p + 2] != ']' ? 2 : 0;
            found |= c >= low && c <= pattern[p];
        }

        return 0;
    }
}
