using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>What an error's number says about its cause, and so about the inputs that could be to blame for it.</summary>
internal static class ErrorCauses
{
    /// <summary>A line, mark, match, register, mapping, command or group is missing that would be there in real use.</summary>
    public static bool IsAboutSetting(VimError error) => error.Number is 16 or 19 or 20 or 31 or 33 or 35 or 184 or 216 or 353 or 367 or 384 or 385 or 486 or 493;

    /// <summary>A clash of names, a lock, or <c>:let</c> in Vim9 script. No value explains these.</summary>
    public static bool IsAboutDefinitions(VimError error) => error.Number is 122 or 705 or 707 or 741 or 1041 or 1073 or 1126;

    /// <summary>Not for an index below 0, which legacy script forgives in an assignment, and which a drawn count easily gives.</summary>
    public static bool IsAboutMissingItem(VimError error) => error.Number == 716 || (error.Number == 684 && !error.Message.Contains(": -", StringComparison.Ordinal));

    /// <summary>Vim9 refuses an empty text where legacy script does nothing with it.</summary>
    public static bool IsAboutEmptyText(VimError? error) => error?.Number is 1129 or 1175 or 1209;

    public static bool IsAboutMissingName(VimError? error) => error is { IsFromCompiling: true } or { Number: 117 or 121 or 700 or 1001 or 1091 };

    /// <summary>A text was not the name or the code that it should have been.</summary>
    public static bool IsAboutCode(VimError? error) => error?.Number is 15 or 114 or 115 or 116 or 117 or 121 or 129 or 475 or 476 or 488 or 492 or 700 or 1144 or 1162 or 1209;

    /// <summary>For an error about a type: the kind that the code got, and one that it takes.</summary>
    public static (ValueKinds Got, ValueKinds Taken)? KindsAtOdds(VimError? error) => error?.Number switch
    {
        1030 or 1135 or 1209 => (ValueKinds.String, ValueKinds.Number),
        1072 or 1174 or 1222 => (ValueKinds.Number, ValueKinds.String),
        1012 or 1013 => (KindAfter("but got ", error.Message), KindAfter("expected ", error.Message)),
        _ => null,
    };

    /// <summary>The kinds of drawn values that may have led to an error. Any value can turn into a number or a text, but not into a bool or null.</summary>
    public static ValueKinds SuspectKinds(VimError? error) => error switch
    {
        { Number: 1138 } => ValueKinds.Bool,
        { Number: 1012 or 1013 } when error.Message.Contains("but got bool", StringComparison.Ordinal) => ValueKinds.Bool,
        { Number: 1012 or 1013 } when error.Message.Contains("but got special", StringComparison.Ordinal) => ValueKinds.Special,
        { Number: 117 or 118 or 119 or 129 or 475 or 700 } => ValueKinds.Func,
        _ => ValueKinds.All,
    };

    private static ValueKinds KindAfter(string words, string message) =>
        message.IndexOf(words, StringComparison.Ordinal) is >= 0 and int at ? KindSets.OfName(string.Concat(message.Skip(at + words.Length).TakeWhile(char.IsAsciiLetter))) : 0;
}
