using System.Text.Unicode;

namespace Vim9ify.Cli.Files;

/// <summary>Why a file is no script that Vim could run.</summary>
internal sealed record NotAScript(int Line, string Cause, string Reason, string Advice = "")
{
    private const int SampleLength = 8192;

    public static NotAScript? Detect(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, SampleLength)];
        if (IsUtf16(sample))
        {
            return new(1, "utf-16", "the file is UTF-16, which Vim cannot source", "save it as UTF-8");
        }

        if (sample.StartsWith("VimCrypt~"u8) || IsBinary(sample))
        {
            return new(1, "binary", "the file holds binary data");
        }

        int line = ConflictLine(bytes);
        return line > 0 ? new(line, "merge-conflict", "the file holds merge conflict markers", "resolve the conflict") : null;
    }

    /// <summary>Without a byte order mark, UTF-16 shows by a NUL in every other byte.</summary>
    private static bool IsUtf16(ReadOnlySpan<byte> sample)
    {
        if (!sample.Contains((byte)0))
        {
            return sample is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];
        }

        Span<int> nuls = stackalloc int[2];
        for (int i = 0; i < sample.Length; i++)
        {
            nuls[i % 2] += sample[i] == 0 ? 1 : 0;
        }

        return sample is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            || (Math.Max(nuls[0], nuls[1]) * 3 > sample.Length && Math.Min(nuls[0], nuls[1]) * 20 < sample.Length);
    }

    /// <summary>Mappings hold control characters, so it takes many of them together with a NUL or broken UTF-8.</summary>
    private static bool IsBinary(ReadOnlySpan<byte> sample)
    {
        if (!sample.Contains((byte)0) && Utf8.IsValid(sample))
        {
            return false;
        }

        int controls = 0;
        int high = 0;
        foreach (byte b in sample)
        {
            controls += b < ' ' && (char)b is not ('\t' or '\n' or '\r' or '\e' or '\f') ? 1 : 0;
            high += b >> 7;
        }

        return controls * 20 > sample.Length && (sample.Contains((byte)0) || high * 3 > sample.Length);
    }

    private static int ConflictLine(ReadOnlySpan<byte> bytes)
    {
        int start = bytes.StartsWith("<<<<<<< "u8) ? 0 : bytes.IndexOf("\n<<<<<<< "u8) is >= 0 and var found ? found + 1 : -1;
        int middle = start < 0 ? -1 : bytes[start..].IndexOf("\n======="u8);
        return middle >= 0 && bytes[(start + middle)..].IndexOf("\n>>>>>>> "u8) >= 0 ? bytes[..start].Count((byte)'\n') + 1 : 0;
    }
}
