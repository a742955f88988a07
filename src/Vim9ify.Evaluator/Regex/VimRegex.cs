using System.Collections.Concurrent;

namespace Vim9ify.Evaluator;

/// <summary>A Vim pattern, compiled. Threads share it; a <see cref="RegexMatcher"/> does the matching.</summary>
public sealed class VimRegex
{
    private const int MaxCached = 4096;

    private static readonly ConcurrentDictionary<string, VimRegex>?[] Caches = new ConcurrentDictionary<string, VimRegex>?[8];
    private static int _cached;

    private readonly string? _lastReplacement;
    private RegexProgram? _forLines;

    private VimRegex(string pattern, RegexFlags flags, string? lastReplacement)
    {
        Pattern = pattern;
        Flags = flags;
        _lastReplacement = lastReplacement;
        ForStrings = RegexCompiler.Compile(pattern, flags, inLines: false, lastReplacement);
    }

    /// <summary>The pattern as it was written.</summary>
    public string Pattern { get; }

    /// <summary>The settings that it was read with.</summary>
    public RegexFlags Flags { get; }

    /// <summary>Whether the pattern can match the end of a buffer line and go on in the next.</summary>
    public bool IsMultiLine => ForLines.MatchesLineBreak;

    /// <summary>Whether the pattern has <c>~</c>, so that it holds only until the next <c>:substitute</c>.</summary>
    public bool UsesLastReplacement => ForStrings.UsesLastReplacement;

    internal RegexProgram ForStrings { get; }

    internal RegexProgram ForLines => _forLines ??= RegexCompiler.Compile(Pattern, Flags, inLines: true, _lastReplacement);

    /// <summary>Compiles a pattern, or finds it in the cache. Throws Vim's error if it is not valid.</summary>
    /// <param name="pattern">The pattern.</param>
    /// <param name="flags">The settings that apply to it.</param>
    /// <param name="lastReplacement">What <c>~</c> matches: the replacement of the last <c>:substitute</c>, if there was one.</param>
    public static VimRegex Get(string pattern, RegexFlags flags = RegexFlags.None, string? lastReplacement = null)
    {
        var cache = Caches[(int)flags] ??= new();
        if (cache.TryGetValue(pattern, out var regex))
        {
            return regex;
        }

        regex = new VimRegex(pattern, flags, lastReplacement);
        if (!regex.UsesLastReplacement)
        {
            if (Interlocked.Increment(ref _cached) % MaxCached == 0)
            {
                Array.Clear(Caches);
            }

            cache[pattern] = regex;
        }

        return regex;
    }

    /// <summary>Whether the pattern has an upper-case letter that is no part of an atom, which is what 'smartcase' asks.</summary>
    public static bool HasUpperCase(string pattern)
    {
        for (var i = 0; i < pattern.Length;)
        {
            if (pattern[i] == '\\')
            {
                i += i + 1 < pattern.Length && pattern[i + 1] is '_' or '%' ? 3 : 2;
            }
            else if (Unicode.IsUpper(Utf8.Decode(pattern, i, out var length)))
            {
                return true;
            }
            else
            {
                i += length;
            }
        }

        return false;
    }
}
