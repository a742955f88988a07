using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>One edge case for all the values of a run.</summary>
internal enum Theme
{
    None,

    /// <summary>Texts start with a multi-byte character, which tells bytes from characters.</summary>
    Wide,
    Empty,

    /// <summary>Texts are a number that legacy script reads as octal.</summary>
    Digits,
}

/// <summary>Makes strings from a function's own literals and patterns, and from edge cases.</summary>
internal sealed class TextMaker(Dice dice, BodyShapes body, Dictionary<string, PatternExamples?> examples)
{
    public const string Octal = "010";

    private const int LongestLiteral = 80;
    private const int MostLearned = 60;

    /// <summary>Two-byte and three-byte characters, one byte in each char.</summary>
    private static readonly string[] MultiByte = ["\u00C3\u00A9", "a\u00C3\u00A9b", "\u00C3\u00A9\u00C3\u00A8 x", "\u00E6\u0097\u00A5\u00E6\u009C\u00ACa"];
    private static readonly string[] Plain = ["", "", "a", "b", "ab", "foo", "Foo", "foo bar", "one two three", "  x", "x.y", "/a/b.c", "0", "1", "2", "12", "010", "-1"];

    private static readonly string[] Indents = ["", "", "  ", "    ", "\t"];

    private readonly Func<int, int> below = dice.Below;
    private readonly List<string> literals = [.. body.Texts.Where(text => text.Length is > 0 and <= LongestLiteral).Distinct()];
    private readonly List<string> patterns = [.. body.Patterns.Distinct()];

    public Theme Theme { get; set; }

    /// <summary>Adds a pattern that a run has used.</summary>
    public void Learn(string pattern)
    {
        if (patterns.Count < body.Patterns.Count + MostLearned && !patterns.Contains(pattern))
        {
            patterns.Add(pattern);
        }
    }

    public string Make(Domain domain)
    {
        if (Theme != Theme.None)
        {
            return Theme switch { Theme.Wide => MultiByte[2] + Piece(), Theme.Digits => Octal, _ => "" };
        }

        if (domain.IsLine && patterns.Count > 0 && dice.Percent(60))
        {
            return dice.Pick(Indents) + Example(dice.Pick(patterns));
        }

        if (domain.Patterns.Count > 0 && dice.Percent(45))
        {
            // The pattern may be one that the text is split at.
            string example = Example(dice.Pick(domain.Patterns));
            return example.Length is 1 or 2 && dice.Percent(35) ? string.Join(example, Enumerable.Range(0, 2 + dice.Below(6)).Select(_ => Piece())) : example;
        }

        return dice.Below(10) switch
        {
            0 => Piece() + Piece(),
            1 => $"{Piece()} {Piece()}",
            _ => Piece(),
        };
    }

    public string Example(string pattern)
    {
        if (!examples.TryGetValue(pattern, out var source))
        {
            examples[pattern] = source = PatternExamples.For(pattern);
        }

        string text = source?.Make(below) ?? pattern;
        return dice.Percent(80) ? text : dice.Percent(50) ? text + Piece() : dice.Pick(MultiByte) + text;
    }

    public string Change(string text) => dice.Below(5) switch
    {
        0 => text + Piece(),
        1 => Piece() + text,
        2 => text.Insert(Boundary(text), dice.Pick(MultiByte)),
        3 => text[..Boundary(text)],
        _ => text.Insert(Boundary(text), Piece()),
    };

    private int Boundary(string text) => dice.Below(text.Length + 1) is var at && at < text.Length ? Utf8.CharStart(text, at) : text.Length;

    private string Piece() => dice.Below(20) switch
    {
        < 5 when patterns.Count > 0 => Example(dice.Pick(patterns)),
        < 8 when literals.Count > 0 => dice.Pick(literals),
        < 17 => dice.Pick(Plain),
        _ => dice.Pick(MultiByte),
    };
}
