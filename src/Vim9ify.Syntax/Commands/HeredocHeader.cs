namespace Vim9ify.Syntax;

/// <summary>The words after a heredoc's operator, which say how its lines are read and where they end.</summary>
internal sealed class HeredocHeader
{
    private string markerIndent = "";
    private string? textIndent;
    private bool isForeign;

    public string Marker { get; private set; } = ".";

    public bool Trim { get; private set; }

    public bool Eval { get; private set; }

    /// <param name="isForeign">Another language's text, whose marker is optional and may be in lower case.</param>
    public static HeredocHeader Read(Scanner scanner, bool isForeign)
    {
        var header = new HeredocHeader { isForeign = isForeign };
        while (scanner.SeesWord("trim") || scanner.SeesWord("eval"))
        {
            header.Trim |= scanner.Current == 't';
            header.Eval |= scanner.Current == 'e';
            scanner.Index = scanner.WhiteEnd(scanner.Index + 4);
        }

        if (header.Trim)
        {
            header.markerIndent = scanner.Slice(scanner.LineStart, scanner.WhiteEnd(scanner.LineStart)).ToString();
        }

        char comment = scanner.IsVim9 ? '#' : '"';
        if (scanner.AtLineEnd || scanner.Current == comment)
        {
            return isForeign ? header : throw scanner.Error(172);
        }

        header.Marker = scanner.Take(static c => !Chars.IsWhite(c));
        scanner.SkipWhite();
        if (!scanner.AtLineEnd && scanner.Current != comment)
        {
            throw scanner.Error(488);
        }

        return isForeign || !char.IsAsciiLetterLower(header.Marker[0]) ? header : throw scanner.Error(221);
    }

    /// <summary>Moves to the text of the next line, or past the closing marker.</summary>
    public bool NextLine(Scanner scanner)
    {
        if (!scanner.NextRawLine())
        {
            scanner.Index = scanner.LineEnd;
            return isForeign && Marker == "." && !scanner.IsFile ? false : throw scanner.Error(990, Marker);
        }

        var line = scanner.Rest;
        if (line[(line.StartsWith(markerIndent) ? markerIndent.Length : 0)..].SequenceEqual(Marker))
        {
            scanner.Index = scanner.LineEnd;
            return false;
        }

        if (Trim && !line.IsEmpty)
        {
            textIndent ??= line[..^line.TrimStart(" \t").Length].ToString();
            scanner.Advance(line.CommonPrefixLength(textIndent));
        }

        return true;
    }
}
