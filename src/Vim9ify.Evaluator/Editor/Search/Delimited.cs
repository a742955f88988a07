namespace Vim9ify.Evaluator;

/// <summary>Reads a pattern that stands between delimiters in text that is known only at run time.</summary>
internal static class Delimited
{
    /// <summary>Reads from the opening delimiter, and moves past the closing one if there is any.</summary>
    public static string Read(string text, ref int index)
    {
        char delimiter = text[index];
        int start = ++index;
        while (index < text.Length && text[index] != delimiter)
        {
            index = text[index] == '[' ? AfterCollection(text, index + 1) : index + (text[index] == '\\' ? 2 : 1);
        }

        string pattern = text[start..Math.Min(index, text.Length)];
        index = Math.Min(index + 1, text.Length);
        return Unescaped(pattern, delimiter);
    }

    /// <summary>Only a question mark would mean something else with its backslash.</summary>
    public static string Unescaped(string pattern, char delimiter) =>
        delimiter == '?' ? string.Join(@"\\", pattern.Split(@"\\").Select(part => part.Replace(@"\?", "?"))) : pattern;

    private static int AfterCollection(string text, int index)
    {
        index += text.AsSpan(index) is ['^', ']', ..] ? 2 : text.AsSpan(index) is [']', ..] ? 1 : 0;
        while (index < text.Length && text[index] != ']')
        {
            int classEnd = text.AsSpan(index) is ['[', ':', ..] ? text.IndexOf(":]", index, StringComparison.Ordinal) : -1;
            index = classEnd > 0 ? classEnd + 2 : index + (text[index] == '\\' ? 2 : 1);
        }

        return index + 1;
    }
}
