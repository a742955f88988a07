using System.Text;

namespace Vim9ify.Cli.Terminal;

internal static class SafeText
{
    /// <summary>Spells out, as Vim does, each character that could steer a terminal, end the line or reorder the text.</summary>
    public static string Line(string text)
    {
        StringBuilder? safe = null;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if ((char.IsControl(c) && c != '\t') || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                safe ??= new StringBuilder().Append(text, 0, i);
                safe.Append(c < 0x80 ? $"^{(char)(c ^ 0x40)}" : $"<{(int)c:x2}>");
            }
            else
            {
                safe?.Append(c);
            }
        }

        return safe?.ToString() ?? text;
    }
}
