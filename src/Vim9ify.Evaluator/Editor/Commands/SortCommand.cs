namespace Vim9ify.Evaluator;

/// <summary>The command :sort.</summary>
internal static class SortCommand
{
    public static bool Run(LineCommand command)
    {
        var (editor, range, argument) = (command.Editor, command.Lines, command.Argument);
        if (range.Count < 2)
        {
            return true;
        }

        string flags = "";
        VimRegex? regex = null;
        for (int index = 0; index < argument.Length;)
        {
            if (" \tilrnfboxu".Contains(argument[index]))
            {
                flags += argument[index++];
            }
            else
            {
                regex = regex is null && !char.IsAsciiLetter(argument[index])
                    ? editor.Searches.Compile(editor.Searches.OrLast(Delimited.Read(argument, ref index)), command.Vim.IgnoreCase, magic: true)
                    : throw Arguments.Invalid(argument[index..]);
            }
        }

        if (flags.AsSpan().ContainsAny("lfbox"))
        {
            return false;
        }

        bool ignoresCase = flags.Contains('i');
        var lines = editor.Buffer.GetLines(range.First, range.Last);
        command.Vim.Budget.Step(lines.Count * 4L);
        string Key(string line) => regex is null ? line
            : command.Vim.Patterns.Matcher.Match(regex, line) is not { } match ? ""
            : flags.Contains('r') ? match.Value : line[match.End..];

        var sorted = (flags.Contains('n') ? lines.OrderBy(line => FirstNumber(Key(line))) : lines.OrderBy(line => Folded(Key(line), ignoresCase), StringComparer.Ordinal)).ToList();
        if (command.Source.Bang)
        {
            sorted.Reverse();
        }

        sorted = flags.Contains('u') ? [.. sorted.Where((line, index) => index == 0 || Folded(line, ignoresCase) != Folded(sorted[index - 1], ignoresCase))] : sorted;
        for (int index = 0; index < sorted.Count; index++)
        {
            if (sorted[index] != lines[index])
            {
                editor.SetLine(range.First + index, sorted[index]);
            }
        }

        editor.DeleteLines(range.First + sorted.Count, lines.Count - sorted.Count);
        if (sorted.Count < lines.Count)
        {
            // Vim also drops the marks of the last line that stays.
            editor.MoveMarks(place => place.Line == range.First + sorted.Count - 1 ? place with { Line = 0 } : place, range.First + sorted.Count - 1);
        }

        editor.ReportGrowth(sorted.Count - lines.Count);
        editor.MoveToIndent(range.First);
        return true;
    }

    private static string Folded(string text, bool ignoresCase) => ignoresCase ? string.Concat(text.Select(c => char.IsAsciiLetterUpper(c) ? (char)(c | 0x20) : c)) : text;

    /// <summary>Null, which sorts first, for a line without a number. A minus at the end counts as one.</summary>
    private static long? FirstNumber(string text)
    {
        int start = text.AsSpan().IndexOfAnyInRange('0', '9');
        return start < 0 ? (text.EndsWith('-') ? 0 : null) : IntegerText.Parse(text.AsSpan(start > 0 && text[start - 1] == '-' ? start - 1 : start), 10, skipQuotes: false, out _);
    }
}
