namespace Vim9ify.Syntax;

/// <summary>
/// Stand-ins for the computed parts of a command that is built as a string. Script text holds one byte in each
/// character, so these private-use characters never come from a file.
/// </summary>
public static class Holes
{
    private const char First = '\uE000';
    private const int PerKind = 0x400;

    public static char Make(HoleKind kind, int index) => (char)(First + ((int)kind * PerKind) + (index % PerKind));

    public static bool IsHole(char c) => c >= First;

    public static HoleKind KindOf(char hole) => (HoleKind)((hole - First) / PerKind);

    public static int IndexOf(char hole) => (hole - First) % PerKind;

    public static bool AnyIn(ReadOnlySpan<char> text) => text.ContainsAnyInRange(First, char.MaxValue);
}
