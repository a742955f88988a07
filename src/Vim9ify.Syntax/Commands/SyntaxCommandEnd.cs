namespace Vim9ify.Syntax;

/// <summary>Finds the end of a :syntax command, in which a bar or quote ends the command only at the start of a word.</summary>
internal static class SyntaxCommandEnd
{
    public static void Skip(Scanner scanner)
    {
        string subcommand = scanner.Take(char.IsAsciiLetter);
        scanner.SkipWhite();
        switch (subcommand)
        {
            case "keyword" or "match" or "region" or "cluster":
                SkipItem(scanner, subcommand);
                break;
            case "sync":
                SkipSync(scanner);
                break;
            case "iskeyword":
            case "" when Placeholders.IsAt(scanner, scanner.Index):
                scanner.Index = scanner.LineEnd;
                break;
            default:
                ArgumentEnds.SkipToBar(scanner, CommandFlags.Bar);
                break;
        }
    }

    private static void SkipSync(Scanner scanner)
    {
        for (; !scanner.AtCommandEnd; scanner.SkipWhite())
        {
            string word = scanner.Take(static c => !Chars.IsWhite(c)).ToLowerInvariant();
            scanner.SkipWhite();
            if (word is "match" or "region")
            {
                SkipItem(scanner, word);
            }
            else if (word == "linecont")
            {
                Patterns.SkipDelimited(scanner);
            }
        }
    }

    private static void SkipItem(Scanner scanner, string kind)
    {
        scanner.SkipToWhite();
        bool wantsPattern = kind == "match";
        for (scanner.SkipWhite(); !scanner.AtLineEnd; scanner.SkipWhite())
        {
            if (TrySkipOption(scanner, kind))
            {
                continue;
            }

            if (wantsPattern && !Placeholders.IsAt(scanner, scanner.Index))
            {
                SkipPattern(scanner);
            }
            else if (scanner.AtCommandEnd)
            {
                return;
            }
            else
            {
                scanner.SkipToWhite();
            }

            wantsPattern = false;
        }
    }

    private static void SkipPattern(Scanner scanner)
    {
        Patterns.SkipDelimited(scanner);
        scanner.Skip(static c => char.IsAsciiLetterOrDigit(c) || c is '=' or '+' or '-' or ',');
    }

    private static bool TrySkipOption(Scanner scanner, string kind)
    {
        int end = scanner.EndOf(scanner.Index, char.IsAsciiLetter);
        if (end - scanner.Index is < 3 or > 11)
        {
            return false;
        }

        Span<char> name = stackalloc char[end - scanner.Index];
        scanner.Slice(scanner.Index, end).ToLowerInvariant(name);
        int next = scanner.WhiteEnd(end);
        switch (name)
        {
            case "start" or "skip" or "end" when kind == "region" && scanner[next] == '=':
                scanner.Index = scanner.WhiteEnd(next + 1);
                SkipPattern(scanner);
                return true;
            case "contains" or "containedin" or "nextgroup" or "matchgroup" or "add" or "remove" when scanner[next] == '=':
                scanner.Index = next;
                SkipGroupList(scanner);
                return true;
            case "cchar" when scanner[end] == '=':
                scanner.Index = Math.Min(end + 2, scanner.LineEnd);
                scanner.Skip(static c => c >= '\x80');
                return true;
            case "grouphere" or "groupthere":
                scanner.Index = next;
                scanner.SkipToWhite();
                return true;
            case "contained" or "oneline" or "keepend" or "extend" or "excludenl" or "transparent" or "skipnl" or "skipwhite"
                or "skipempty" or "display" or "fold" or "conceal" or "concealends" when next > end || scanner.IsCommandEndAt(end):
                scanner.Index = end;
                return true;
            default:
                return false;
        }
    }

    private static void SkipGroupList(Scanner scanner)
    {
        do
        {
            scanner.Advance();
            scanner.SkipWhite();
            if (scanner.AtCommandEnd)
            {
                return;
            }

            scanner.Skip(static c => !Chars.IsWhite(c) && c != ',');
            scanner.SkipWhite();
        }
        while (scanner.Current == ',');
    }
}
