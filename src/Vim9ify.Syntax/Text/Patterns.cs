namespace Vim9ify.Syntax;

/// <summary>Finds the end of a regular expression inside a command.</summary>
internal static class Patterns
{
    /// <summary>Moves from inside a pattern to its closing delimiter, or to the end of the line.</summary>
    public static void SkipTo(Scanner scanner, char delimiter)
    {
        bool isMagic = true;
        while ((!scanner.AtLineEnd || scanner.ExtendLine()) && scanner.Current != delimiter)
        {
            if (isMagic ? scanner.Current == '[' : scanner.Sees("\\["))
            {
                scanner.Advance();
                SkipCollection(scanner);
            }
            else if (scanner.Accept('\\'))
            {
                isMagic = scanner.Current == 'v' || (isMagic && scanner.Current != 'V');
            }

            scanner.Advance();
        }
    }

    /// <summary>Moves from the opening delimiter past the closing one, and says whether that was there.</summary>
    public static bool SkipDelimited(Scanner scanner)
    {
        char delimiter = scanner.Current;
        scanner.Advance();
        SkipTo(scanner, delimiter);
        bool isClosed = !scanner.AtLineEnd;
        scanner.Advance();
        return isClosed;
    }

    /// <summary>Skips the pattern of :vimgrep or :filter, which is a plain word or has delimiters and flags.</summary>
    public static bool SkipWordOrDelimited(Scanner scanner)
    {
        if (Chars.IsWord(scanner.Current) || scanner.Current >= '\u00C0')
        {
            scanner.SkipToWhite();
            return true;
        }

        bool isClosed = SkipDelimited(scanner);
        scanner.Skip(static c => c is 'g' or 'j' or 'f');
        return isClosed;
    }

    private static void SkipCollection(Scanner scanner)
    {
        scanner.Accept('^');
        _ = scanner.Accept(']') || scanner.Accept('-');
        while ((!scanner.AtLineEnd || scanner.ExtendLine()) && scanner.Current != ']')
        {
            scanner.Advance(scanner.Current switch
            {
                '-' when scanner.Peek() != ']' => 2,
                '\\' when "]^-n\\rtebdoxuU".Contains(scanner.Peek()) => 2,
                '[' => ClassLength(scanner),
                _ => 1,
            });
        }
    }

    private static int ClassLength(Scanner scanner)
    {
        char kind = scanner.Peek();
        if (kind is not (':' or '=' or '.'))
        {
            return 1;
        }

        int end = kind == ':'
            ? scanner.EndOf(scanner.Index + 2, char.IsAsciiLetterLower)
            : scanner.EndOf(scanner.Index + 3, static c => c is >= '\x80' and < '\xC0');
        return scanner[end] == kind && scanner[end + 1] == ']' ? end + 2 - scanner.Index : 1;
    }
}
