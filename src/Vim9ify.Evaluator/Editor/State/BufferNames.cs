namespace Vim9ify.Evaluator;

/// <summary>Finds the buffer that an argument names.</summary>
internal static class BufferNames
{
    public static TextBuffer? Find(Interpreter vim, Value name) => name.IsString
        ? Find(vim, name.AsString)
        : vim.ToNumber(name) is not 0 and var number ? vim.Editor.FindBuffer(number) : vim.Editor.Window.Alternate;

    public static TextBuffer? Find(Interpreter vim, string name) => Matching(vim, name) is [var only] ? only : null;

    /// <summary>The buffers that a pattern matches; a listed one wins over those that are not.</summary>
    public static List<TextBuffer> Matching(Interpreter vim, string pattern)
    {
        var editor = vim.Editor;
        if (pattern is "" or "%" or "#" or "$")
        {
            return (pattern switch { "#" => editor.Window.Alternate, "$" => editor.Buffers[^1], _ => editor.Buffer }) is { } special ? [special] : [];
        }

        string core = PathText.GlobToPattern(pattern);
        core = core[(core.StartsWith('^') ? 1 : 0)..^(core is [_, .., '$'] ? 1 : 0)];
        foreach (bool isListed in (bool[])[true, false])
        {
            foreach (string anchored in (string[])[core, $"^{core}", $"{core}$", $"^{core}$"])
            {
                var found = editor.Buffers.Where(buffer => IsListed(buffer) == isListed && Matches(vim, buffer.Name, anchored)).ToList();
                if (found.Count == 1 || (found.Count > 1 && anchored == $"^{core}$"))
                {
                    return found;
                }
            }
        }

        return [.. editor.Buffers.Where(buffer => Matches(vim, buffer.Name, core))];
    }

    public static bool IsListed(TextBuffer buffer) => !buffer.Options.TryGetValue("buflisted", out var listed) || listed.AsNumber != 0;

    private static bool Matches(Interpreter vim, string name, string pattern) =>
        name.Length > 0 && (vim.Patterns.IsMatch(name, pattern, false) || vim.Patterns.IsMatch(vim.Files.FullPath(name), pattern, false));
}
