using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Strings seen as characters, as Vim9's indexing and loops see them.</summary>
internal static class Characters
{
    public static string Fold(string text) =>
        Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(text)).ToLowerInvariant()));
}
