using System.Text;
using System.Text.Unicode;

namespace Vim9ify.Cli.Files;

/// <summary>How a file was saved. The converter sees clean text, and the result gets the same form back.</summary>
internal sealed record FileForm(bool HasBom, bool HasCrLf, bool LacksFinalNewline, DoubleByteCode? Code)
{
    private const string Bom = "\u00EF\u00BB\u00BF";

    public static FileForm Plain { get; } = new(false, false, false, null);

    public static (FileForm Form, string Text) Strip(byte[] bytes)
    {
        string text = Encoding.Latin1.GetString(bytes);
        bool hasBom = text.StartsWith(Bom, StringComparison.Ordinal);
        text = hasBom ? text[Bom.Length..] : text;

        // As in Vim on Windows, one bare LF makes every CR a part of its line.
        int pairs = bytes.AsSpan().Count("\r\n"u8);
        bool hasCrLf = pairs > 0 && pairs == bytes.AsSpan().Count((byte)'\n');
        text = hasCrLf ? text.Replace("\r\n", "\n") : text;

        var code = hasBom ? null : DoubleByteCode.DeclaredIn(text);
        return (new FileForm(hasBom, hasCrLf, !text.EndsWith('\n'), code), code?.Mask(text) ?? text);
    }

    /// <summary>The file as a person reads it: by its double-byte code page, or as UTF-8, or else as Latin-1.</summary>
    public static string Readable(byte[] bytes)
    {
        var (form, text) = Strip(bytes);
        return form.Readable(text);
    }

    /// <summary>Decodes stripped text, or a message that quotes some.</summary>
    public string Readable(string text)
    {
        if (Ascii.IsValid(text) || text.AsSpan().ContainsAnyInRange('\u0100', char.MaxValue))
        {
            return text;
        }

        if (Code is not null)
        {
            return Code.Decode(text);
        }

        byte[] bytes = Encoding.Latin1.GetBytes(text);
        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : text;
    }

    public byte[] Restore(string text)
    {
        text = Code is null ? text : DoubleByteCode.Unmask(text);
        text = LacksFinalNewline && text.EndsWith('\n') ? text[..^1] : text;
        text = HasCrLf ? text.Replace("\n", "\r\n") : text;
        return Encoding.Latin1.GetBytes(HasBom ? Bom + text : text);
    }
}
