namespace Vim9ify.Evaluator;

/// <summary>SHA-256. The framework's own loads OpenSSL, which the native executable must not need.</summary>
internal static class Sha256Digest
{
    // The standard's constants are the fractional bits of the roots of the first primes.
    private static readonly int[] Primes = [.. Enumerable.Range(2, 310).Where(n => Enumerable.Range(2, n - 2).All(d => n % d != 0))];
    private static readonly uint[] RoundConstants = Array.ConvertAll(Primes, prime => Fraction(Math.Cbrt(prime)));

    /// <summary>The digest of a byte string, in hexadecimal.</summary>
    public static string Of(string text)
    {
        var state = Array.ConvertAll(Primes[..8], prime => Fraction(Math.Sqrt(prime)));
        var padded = (text.Length + 72L) / 64 * 64;
        Span<uint> words = stackalloc uint[64];
        for (long block = 0; block < padded; block += 64)
        {
            for (var i = 0; i < 64; i++)
            {
                var at = block + i;
                var next = at < text.Length ? (byte)text[(int)at]
                    : at == text.Length ? (byte)0x80
                    : at >= padded - 8 ? (byte)((8L * text.Length) >> (int)(8 * (padded - 1 - at)))
                    : (byte)0;
                words[i / 4] = (words[i / 4] << 8) | next;
            }

            Compress(state, words);
        }

        return string.Concat(state.Select(word => word.ToString("x8")));
    }

    private static uint Fraction(double root) => (uint)((root - Math.Floor(root)) * 4294967296.0);

    private static uint Rotated(uint word, int first, int second) => uint.RotateRight(word, first) ^ uint.RotateRight(word, second);

    private static void Compress(uint[] state, Span<uint> words)
    {
        for (var i = 16; i < 64; i++)
        {
            var (early, late) = (words[i - 15], words[i - 2]);
            words[i] = words[i - 16] + words[i - 7] + (Rotated(early, 7, 18) ^ (early >> 3)) + (Rotated(late, 17, 19) ^ (late >> 10));
        }

        var (a, b, c, d, e, f, g, h) = (state[0], state[1], state[2], state[3], state[4], state[5], state[6], state[7]);
        for (var i = 0; i < 64; i++)
        {
            var choice = h + (Rotated(e, 6, 11) ^ uint.RotateRight(e, 25)) + ((e & f) ^ (~e & g)) + RoundConstants[i] + words[i];
            var majority = (Rotated(a, 2, 13) ^ uint.RotateRight(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
            (a, b, c, d, e, f, g, h) = (choice + majority, a, b, c, d + choice, e, f, g);
        }

        ReadOnlySpan<uint> sums = [a, b, c, d, e, f, g, h];
        for (var i = 0; i < state.Length; i++)
        {
            state[i] += sums[i];
        }
    }
}
