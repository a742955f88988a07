using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Strings seen as characters, as Vim9's indexing and loops see them.</summary>
internal static class Characters
{
    public static int LengthAt(string text, int offset) => Utf8.ClusterLength(text, offset);

    /// <summary>The offset of a character, counted from the end if negative; -1 before the start, and the length after the end.</summary>
    public static int OffsetOf(string text, long index)
    {
        if (Utf8.IsAscii(text))
        {
            return (int)Math.Clamp(index < 0 ? index + text.Length : index, -1, text.Length);
        }

        index += index < 0 ? Utf8.Count(text, skipComposing: true) : 0;
        int offset = 0;
        for (long i = 0; i < index && offset < text.Length; i++)
        {
            offset += LengthAt(text, offset);
        }

        return index < 0 ? -1 : offset;
    }

    public static string Fold(string text) =>
        Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(text)).ToLowerInvariant()));
}
