using System.Buffers;

namespace Vim9ify.Syntax;

/// <summary>The character classes of Vim script.</summary>
internal static class Chars
{
    public const char CtrlV = '\x16';

    /// <summary>The characters of a name that has no holes.</summary>
    public static readonly SearchValues<char> OfPlainNames = SearchValues.Create("#0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");

    public static bool IsWhite(char c) => c is ' ' or '\t';

    public static bool IsWhiteOrEnd(char c) => c is ' ' or '\t' or '\0' or '\n';

    public static bool IsWordStart(char c) => char.IsAsciiLetter(c) || c == '_';

    public static bool IsWord(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    public static bool IsName(char c) => IsWord(c) || c == '#' || Holes.IsHole(c);

    public static bool IsScope(char c) => c is 'a' or 'b' or 'g' or 'l' or 's' or 't' or 'v' or 'w';

    public static int HexValue(char c) => c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10;
}
