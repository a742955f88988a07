namespace Vim9ify.Tests.Differential;

/// <summary>Makes patterns, and texts from the same few characters, so that many of them match.</summary>
internal sealed class PatternGenerator(Dice dice, bool withFaults)
{
    private static readonly string[] Characters = ["a", "a", "b", "b", "c", "A", " ", "1", "_", "-", ".", "é", "É", "e\u0301", "日", @"\n", @"\t"];

    private static readonly string[] Atoms =
    [
        "a", "a", "b", "b", "c", "A", " ", "1", "-", "é", "日", "e\u0301", ".", ".", @"\.", @"\w", @"\W", @"\s", @"\S", @"\d", @"\a", @"\l", @"\u",
        @"\h", @"\k", @"\K", @"\i", @"\f", @"\p", @"\n", @"\t", @"\_s", @"\_.", "[ab]", "[^a]", "[a-c]", @"[^\n]", @"\_[a ]", "[é日]", "[]a]", "[a-]",
        "[[:alpha:]]", "[[:upper:]]", "[^[:space:]]", "[[=e=]]", @"\%d97", @"\%x62", @"\%u00e9", @"\%[abc]",
    ];

    private static readonly string[] Anchors = ["^", "$", @"\<", @"\>", @"\zs", @"\ze", @"\%^", @"\%$", @"\%2c", @"\%>2c", @"\%<3v", @"\_^", @"\_$"];
    private static readonly string[] Multis = ["*", "*", @"\+", @"\+", @"\=", @"\?", @"\{-}", @"\{2}", @"\{1,2}", @"\{-1,}", @"\{,2}", @"\{-,2}"];
    private static readonly string[] Looks = [@"\@=", @"\@!", @"\@<=", @"\@<!", @"\@1<=", @"\@>"];
    private static readonly string[] Switches = [@"\c", @"\C", @"\M", @"\V", @"\v"];
    private static readonly string[] Faults = [@"\(", @"\)", "[", @"\{", "*", @"\+", @"\%", @"\z", @"\@", @"\_", @"\%[", "[b-a]", @"\2", "~", @"\"];
    private static readonly string[] Replacements = ["x", "", "[&]", @"\0\0", @"<\1>", @"\u&", @"\U&\Ex", @"\L\u&y", @"\&", @"\\", @"\t", "~"];

    private bool _hasGroup;

    /// <summary>A string literal.</summary>
    public string Text() => $"\"{dice.Join(0, 7, "", () => dice.Pick(Characters))}\"";

    /// <summary>A string literal that holds a pattern.</summary>
    public string Pattern()
    {
        _hasGroup = false;
        var pattern = Branches(depth: 2);
        return $"'{(dice.Chance(15) ? VeryMagic(pattern) : pattern)}'";
    }

    /// <summary>A string literal that holds a replacement.</summary>
    public string Replacement() => $"'{dice.Pick(Replacements)}'";

    private static string VeryMagic(string pattern) =>
        "()|+=?{@%<>&".Aggregate(@"\v" + pattern, (text, special) => text.Replace($"\\{special}", $"{special}"));

    private string Branches(int depth) =>
        dice.Join(1, dice.Chance(25) ? 2 : 1, dice.Chance(85) ? @"\|" : @"\&", () => dice.Join(1, 3, "", () => Piece(depth)));

    private string Piece(int depth) => dice.Between(0, 99) switch
    {
        < 2 when withFaults => dice.Pick(Faults),
        < 4 when withFaults && depth == 2 => dice.Pick(Switches),
        < 16 => dice.Pick(Anchors),
        < 24 => Atom(depth) + dice.Pick(Looks),
        < 60 => Atom(depth) + dice.Pick(Multis),
        _ => Atom(depth),
    };

    private string Atom(int depth)
    {
        if (depth == 0 || dice.Chance(75))
        {
            return _hasGroup && depth == 2 && dice.Chance(15) ? @"\1" : dice.Pick(Atoms);
        }

        var captures = dice.Chance(60);
        _hasGroup |= captures;
        return $"{(captures ? @"\(" : @"\%(")}{Branches(depth - 1)}\\)";
    }
}
