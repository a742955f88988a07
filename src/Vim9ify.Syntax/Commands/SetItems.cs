namespace Vim9ify.Syntax;

/// <summary>Reads the items of :set. Whether an option exists and takes the operator shows only when it runs.</summary>
internal static class SetItems
{
    private const int LongestKeyName = 40;

    private static readonly string[] Operators = ["+=", "-=", "^=", "=", ":", "&vim", "&vi", "&", "!", "?", "<"];

    public static SetItem Read(Scanner scanner)
    {
        int start = scanner.Offset;
        string prefix = !scanner.Sees("novice") && scanner.Accept("no") ? "no" : scanner.Accept("inv") ? "inv" : "";
        int nameStart = scanner.Index;
        SkipName(scanner);
        var item = new SetItem { Option = scanner.TextFrom(nameStart), Operator = prefix, NameEnd = scanner.EndOffset };
        int nameEnd = scanner.Index;
        if (!scanner.IsVim9)
        {
            scanner.SkipWhite();
        }

        string? found = nameEnd > nameStart && !Placeholders.IsAt(scanner, scanner.Index) ? TakeOperator(scanner) : null;
        scanner.Index = found is null || (found == "<" && !Chars.IsWhiteOrEnd(scanner.Current)) ? nameEnd : scanner.Index;
        if (scanner.Index > nameEnd && (prefix.Length == 0 || found is not ("!" or "<")))
        {
            item.Operator = found!;
        }

        item.ValueStart = scanner.EndOffset;
        while (!scanner.AtLineEnd && !Chars.IsWhite(scanner.Current))
        {
            scanner.Advance(scanner.Current is '\\' or Chars.CtrlV ? 2 : 1);
        }

        return scanner.Finish(item, start);
    }

    private static string? TakeOperator(Scanner scanner)
    {
        foreach (string candidate in Operators)
        {
            if (scanner.Accept(candidate))
            {
                return candidate;
            }
        }

        return null;
    }

    private static void SkipName(Scanner scanner)
    {
        if (scanner.Current == '<' && scanner.Slice(scanner.Index, scanner.Index + LongestKeyName).IndexOf('>') is > 0 and var close)
        {
            scanner.Advance(close + 1);
        }
        else if (scanner.Rest is ['t', '_', _, _, ..])
        {
            scanner.Advance(4);
        }
        else
        {
            scanner.Skip(static c => Chars.IsWord(c) || Holes.IsHole(c));
        }
    }
}
