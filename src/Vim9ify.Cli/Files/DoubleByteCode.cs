using System.Text;
using System.Text.RegularExpressions;

namespace Vim9ify.Cli.Files;

/// <summary>
/// A code page in which a character's second byte can look like a backslash, a bar or a letter. Each of its characters
/// is masked as one three-byte UTF-8 character, which is what Vim makes of most of them. The mapping is arithmetic, so
/// it is reversible for any bytes, also for those that the code page leaves undefined.
/// </summary>
internal sealed partial class DoubleByteCode(int codePage)
{
    private const int ShiftJis = 932;
    private const int FirstTrail = 0x30;
    private const int Trails = 0x100 - FirstTrail;
    private const int FirstSingle = 0x3400;
    private const int FirstPair = FirstSingle + 0x80;
    private const int EndOfPairs = FirstPair + (0x80 * Trails);

    public static DoubleByteCode? DeclaredIn(string text)
    {
        if (Ascii.IsValid(text))
        {
            return null;
        }

        return Declaration().Matches(text)
            .Select(match => CodePageOf(match.Groups[1].Value))
            .Where(page => page != 0)
            .Select(page => new DoubleByteCode(page))
            .FirstOrDefault();
    }

    public static string Unmask(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            int point = text[i] >> 4 == 0xE && i + 2 < text.Length ? ((text[i] & 0xF) << 12) | ((text[i + 1] & 0x3F) << 6) | (text[i + 2] & 0x3F) : 0;
            if (point is < FirstSingle or >= EndOfPairs)
            {
                plain.Append(text[i]);
                continue;
            }

            i += 2;
            if (point < FirstPair)
            {
                plain.Append((char)(0x80 + point - FirstSingle));
            }
            else
            {
                var (lead, trail) = Math.DivRem(point - FirstPair, Trails);
                plain.Append((char)(0x80 + lead)).Append((char)(FirstTrail + trail));
            }
        }

        return plain.ToString();
    }

    public string Mask(string text)
    {
        var masked = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (c < 0x80)
            {
                masked.Append(c);
                continue;
            }

            bool isPair = IsLead(c) && i + 1 < text.Length && text[i + 1] >= FirstTrail;
            int point = isPair ? FirstPair + ((c - 0x80) * Trails) + (text[++i] - FirstTrail) : FirstSingle + c - 0x80;
            masked.Append((char)(0xE0 | (point >> 12))).Append((char)(0x80 | ((point >> 6) & 0x3F))).Append((char)(0x80 | (point & 0x3F)));
        }

        return masked.ToString();
    }

    /// <summary>The real characters of masked text.</summary>
    public string Decode(string masked) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString(Encoding.Latin1.GetBytes(Unmask(masked)));

    private static int CodePageOf(string name) => name.ToLowerInvariant().Replace("2byte-", "").Replace("-", "").Replace("_", "") switch
    {
        "sjis" or "shiftjis" or "cp932" or "ms932" or "pck" or "windows31j" => ShiftJis,
        "cp936" or "gbk" => 936,
        "gb18030" => 54936,
        "cp949" or "uhc" => 949,
        "cp950" or "big5" or "big5hkscs" => 950,
        _ => 0,
    };

    [GeneratedRegex(@"(?:^|\|)[ \t:]*(?:sil(?:ent)?!?[ \t]+)?scripte[ncodig]*[ \t]+([A-Za-z0-9_-]+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    /// <summary>Shift-JIS has one-byte katakana between its two ranges of lead bytes.</summary>
    private bool IsLead(char c) => c is > '\u0080' and < '\u00FF' && !(codePage == ShiftJis && c is >= '\u00A0' and <= '\u00DF');
}
