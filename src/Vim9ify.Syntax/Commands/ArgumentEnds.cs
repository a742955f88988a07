namespace Vim9ify.Syntax;

/// <summary>Finds where the argument of a command ends when the tree does not look inside it.</summary>
internal static class ArgumentEnds
{
    /// <summary>Moves to the bar, comment or line end after the argument.</summary>
    public static void Skip(Scanner scanner, CommandInfo command, bool bang)
    {
        switch (command.Name)
        {
            case "!" or "terminal":
            case "read" when bang || scanner.Current == '!':
            case "write" when scanner.Current == '!':
                while (scanner[scanner.LineEnd - 1] == '\\' && scanner.ExtendLine())
                {
                }

                scanner.Index = scanner.LineEnd;
                return;
            case "syntax":
                SyntaxCommandEnd.Skip(scanner);
                return;
            case "help":
                SkipHelpSubject(scanner);
                return;
            case "sort" or "uniq":
                SkipSortArguments(scanner);
                return;
            case "wincmd":
                scanner.Advance(Math.Max(Placeholders.LengthAt(scanner, scanner.Index, out _), scanner.Current is 'g' or '\a' ? 2 : 1));
                break;
            case "match":
                SkipMatchArguments(scanner);
                break;
            case "vimgrep" or "lvimgrep" or "vimgrepadd" or "lvimgrepadd" when !scanner.AtLineEnd && !Placeholders.IsAt(scanner, scanner.Index):
                int start = scanner.Index;
                scanner.Index = Patterns.SkipWordOrDelimited(scanner) ? scanner.Index : start;
                break;
            case "djump" or "dlist" or "dsearch" or "dsplit" or "ijump" or "ilist" or "isearch" or "isplit" or "psearch":
                scanner.Skip(static c => char.IsAsciiDigit(c) || Chars.IsWhite(c));
                scanner.Index = scanner.Current == '/' && Patterns.SkipDelimited(scanner) ? scanner.Index : scanner.LineEnd;
                break;
            case "@" or "*" when scanner.Current == '"':
            case "redir" when scanner.Accept('@') && scanner.Current == '"':
                scanner.Advance();
                break;
            case "&" or "~":
                break;
            case var _ when !command.Has(CommandFlags.Bar):
                scanner.ExtendToEnd();
                scanner.Index = scanner.LineEnd;
                return;
        }

        SkipToBar(scanner, command.Flags);
    }

    /// <summary>The rule of most commands: a backslash or CTRL-V takes the meaning from a bar or a comment character.</summary>
    public static void SkipToBar(Scanner scanner, CommandFlags flags)
    {
        bool allowsComment = (flags & CommandFlags.NoComment) == 0;
        while (!scanner.AtLineEnd || (scanner.Peek(-1) is '\\' or Chars.CtrlV && scanner.ExtendLine()))
        {
            char c = scanner.Current;
            bool ends = c is '|' or '\n' || (allowsComment && (scanner.IsVim9 ? c == '#' && scanner.AfterWhite : c == '"'));
            if (ends && scanner.Peek(-1) is not ('\\' or Chars.CtrlV))
            {
                return;
            }

            scanner.Advance(c == Chars.CtrlV ? 2 : 1);
        }
    }

    private static void SkipHelpSubject(Scanner scanner)
    {
        while (!scanner.AtLineEnd && !(scanner.Current == '|' && scanner.Peek() is not ('\0' or '|')))
        {
            scanner.Advance();
        }
    }

    private static void SkipSortArguments(Scanner scanner)
    {
        while (!scanner.AtCommandEnd)
        {
            if (Chars.IsWhite(scanner.Current) || char.IsAsciiLetter(scanner.Current) || Placeholders.IsAt(scanner, scanner.Index))
            {
                scanner.Advance(Math.Max(1, Placeholders.LengthAt(scanner, scanner.Index, out _)));
            }
            else
            {
                Patterns.SkipDelimited(scanner);
            }
        }
    }

    private static void SkipMatchArguments(Scanner scanner)
    {
        if (scanner.AtCommandEnd || (scanner.Rest.StartsWith("none", StringComparison.OrdinalIgnoreCase) && !Chars.IsWord(scanner.Peek(4))))
        {
            return;
        }

        scanner.SkipToWhite();
        scanner.SkipWhite();
        Patterns.SkipDelimited(scanner);
    }
}
