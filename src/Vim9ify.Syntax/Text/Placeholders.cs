namespace Vim9ify.Syntax;

/// <summary>Finds what stands for text that is filled in later: a hole, or a user command's placeholder in angle brackets.</summary>
internal static class Placeholders
{
    private const int LongestName = 12;

    /// <summary>The length of the hole or placeholder at an index, or 0.</summary>
    public static int LengthAt(Scanner scanner, int index, out HoleKind kind)
    {
        kind = HoleKind.Text;
        if (Holes.IsHole(scanner[index]))
        {
            kind = Holes.KindOf(scanner[index]);
            return 1;
        }

        if (!scanner.Mode.InUserCommand || scanner[index] != '<')
        {
            return 0;
        }

        var text = scanner.Slice(index + 1, index + 1 + LongestName);
        int close = text.IndexOf('>');
        if (close < 0 || KindOf(text[..close].ToString().ToLowerInvariant()) is not { } found)
        {
            return 0;
        }

        kind = found;
        return close + 2;
    }

    public static bool IsAt(Scanner scanner, int index) => LengthAt(scanner, index, out _) > 0;

    /// <summary>Moves past one particular placeholder.</summary>
    public static bool Accept(Scanner scanner, string placeholder)
    {
        bool found = scanner.Mode.InUserCommand && scanner.Rest.StartsWith(placeholder, StringComparison.OrdinalIgnoreCase);
        scanner.Advance(found ? placeholder.Length : 0);
        return found;
    }

    /// <summary>The rest of the line with a real bar for each one in key notation, as Vim stores a user command.</summary>
    public static LogicalLine RestWithBars(Scanner scanner)
    {
        const string Bar = "<bar>";
        var line = new LogicalLine.Builder(scanner.Offset);
        for (int index = scanner.Index; index < scanner.LineEnd;)
        {
            bool isBar = scanner.Slice(index, index + Bar.Length).Equals(Bar, StringComparison.OrdinalIgnoreCase);
            line.Append(isBar ? "|" : scanner.Slice(index, index + 1), scanner.OffsetAt(index));
            index += isBar ? Bar.Length : 1;
        }

        return line.Build();
    }

    private static HoleKind? KindOf(string name) => name switch
    {
        "args" or "mods" or "reg" or "register" => HoleKind.Text,
        "line1" or "line2" or "count" or "range" => HoleKind.Number,
        "bang" => HoleKind.BangDigit,
        "f-args" => HoleKind.QuotedList,
        ['q' or 'f', '-', .. var plain] when KindOf(plain) is not null => HoleKind.Quoted,
        _ => null,
    };
}
