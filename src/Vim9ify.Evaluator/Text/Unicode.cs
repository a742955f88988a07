namespace Vim9ify.Evaluator;

/// <summary>Properties of code points, as Vim has them with 'encoding' set to utf-8.</summary>
public static class Unicode
{
    private const int ArabicLam = 0x644;

    /// <summary>Whether the character attaches to the one before it.</summary>
    public static bool IsComposing(int code) => code >= 0x300 && InSet(UnicodeRanges.Composing, code);

    /// <summary>Whether lam and an alef join, which Vim counts as one character.</summary>
    public static bool FormsArabicLigature(int first, int second) =>
        first == ArabicLam && second is 0x622 or 0x623 or 0x625 or 0x627;

    /// <summary>Whether the character is shown as itself under the default 'isprint'.</summary>
    public static bool IsPrintable(int code) => code is (>= 0x20 and < 0x7F) or (>= 0xA0 and <= 0xFF)
        || (code > 0xFF && !InSet(UnicodeRanges.Unprintable, code));

    /// <summary>The screen cells of a character; an unprintable one beyond ASCII is shown as a number in angle brackets.</summary>
    public static int Cells(int code) => code switch
    {
        < 0x80 => 1,
        < 0xA0 => 4,
        < 0x100 => 1,
        _ when InSet(UnicodeRanges.Unprintable, code) => 6,
        _ => InSet(UnicodeRanges.Wide, code) ? 2 : 1,
    };

    /// <summary>0 for a blank, 1 for punctuation, 2 for a word character, 3 for an emoji, and more for some scripts.</summary>
    public static int Class(int code, CharTable keyword)
    {
        if (code < 0x100)
        {
            return code is 0 or ' ' or '\t' or 0xA0 ? 0 : keyword.Contains(code) ? 2 : 1;
        }

        var index = UnicodeRanges.ClassStarts.BinarySearch(code);
        return UnicodeRanges.Classes[index >= 0 ? index : ~index - 1];
    }

    /// <summary>The upper-case form of the character, or itself.</summary>
    public static int ToUpper(int code) => code < 0x80 ? (code is >= 'a' and <= 'z' ? code - 32 : code) : Map(UnicodeCases.Upper, code);

    /// <summary>The lower-case form of the character, or itself.</summary>
    public static int ToLower(int code) => code < 0x80 ? (code is >= 'A' and <= 'Z' ? code + 32 : code) : Map(UnicodeCases.Lower, code);

    /// <summary>The form that characters share when they differ only in case.</summary>
    public static int Fold(int code) => code < 0x80 ? ToLower(code) : Map(UnicodeCases.Fold, code);

    /// <summary>Whether the character is an upper-case letter.</summary>
    public static bool IsUpper(int code) => ToLower(code) != code;

    /// <summary>Whether the character is a lower-case letter. The sharp s has no upper-case form, but counts.</summary>
    public static bool IsLower(int code) => ToUpper(code) != code || code == 0xDF;

    /// <summary>Orders two strings as <c>==?</c> and <c>&lt;?</c> do.</summary>
    public static int CompareIgnoringCase(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        var (i, j) = (0, 0);
        while (i < left.Length && j < right.Length)
        {
            var a = Utf8.Decode(left, i, out var leftLength);
            var b = Utf8.Decode(right, j, out var rightLength);
            var leftInvalid = a >= 0x80 && leftLength == 1;
            var rightInvalid = b >= 0x80 && rightLength == 1;
            if (leftInvalid || rightInvalid)
            {
                // From the first invalid byte on, only the bytes count.
                return (leftInvalid ? left[i..] : Utf8.Encode(Fold(a))).SequenceCompareTo(rightInvalid ? right[j..] : Utf8.Encode(Fold(b)));
            }

            if (a != b && Fold(a) != Fold(b))
            {
                return Fold(a) - Fold(b);
            }

            i += leftLength;
            j += rightLength;
        }

        return i < left.Length ? 1 : j < right.Length ? -1 : 0;
    }

    private static bool InSet(ReadOnlySpan<int> edges, int code)
    {
        var index = edges.BinarySearch(code);
        return ((index >= 0 ? index + 1 : ~index) & 1) == 1;
    }

    private static int Map(ReadOnlySpan<int> runs, int code)
    {
        var (low, high) = (0, (runs.Length / 4) - 1);
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var run = runs.Slice(middle * 4, 4);
            if (code < run[0])
            {
                high = middle - 1;
            }
            else if (code > run[1])
            {
                low = middle + 1;
            }
            else
            {
                return (code - run[0]) % run[2] == 0 ? code + run[3] : code;
            }
        }

        return code;
    }
}
