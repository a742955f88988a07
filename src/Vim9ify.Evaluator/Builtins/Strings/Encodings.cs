using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Conversion between Latin-1 and UTF-8, which Vim does itself. For others it asks the system's iconv.</summary>
internal static class Encodings
{
    private const char InvertedQuestionMark = '\xBF';

    [Builtin("iconv")]
    public static Value Iconv(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (text, from, to) = (vim.ToText(args[0]), CanonicalName(vim.ToText(args[1])), CanonicalName(vim.ToText(args[2])));
        return CanConvert(from, to) ? Convert(vim, text, from, to, lossy: true) ?? Value.NullString : vim.CallWorld("iconv", args);
    }

    public static string CanonicalName(string name) => name.ToLowerInvariant().Replace('_', '-') switch
    {
        "utf8" => "utf-8",
        "latin-1" or "iso-8859-1" or "iso8859-1" or "ansi" => "latin1",
        var other => other,
    };

    /// <summary>The converted text, or null if it has no form in the other encoding.</summary>
    public static string? Convert(Interpreter vim, string text, string from, string to, bool lossy)
    {
        if (from == to || from.Length == 0 || to.Length == 0)
        {
            return text;
        }

        vim.Budget.Reserve(CanConvert(from, to) ? 2L * text.Length : throw vim.NotModelled($"conversion from {from} to {to}"));
        var result = new StringBuilder();
        for (int i = 0, length = 1; i < text.Length; i += length)
        {
            if (from == "latin1")
            {
                result.AppendCodePoint(text[i]);
                continue;
            }

            var code = Utf8.Decode(text, i, out length);
            if ((code >= 0x80 && length == 1) || (code > 0xFF && !lossy && !Unicode.IsComposing(code)))
            {
                return null;
            }

            result.Append(code <= 0xFF ? $"{(char)code}" : Unicode.IsComposing(code) ? "" : InvertedQuestionMark + (Unicode.Cells(code) > 1 ? "?" : ""));
        }

        return result.ToString();
    }

    public static bool IsValidUtf8(string text)
    {
        for (int i = 0, length; i < text.Length; i += length)
        {
            if (Utf8.Decode(text, i, out length) >= 0x80 && length == 1)
            {
                return false;
            }
        }

        return true;
    }

    private static bool CanConvert(string from, string to) =>
        from == to || (from, to) is ("", _) or (_, "") or ("latin1", "utf-8") or ("utf-8", "latin1");
}
