using System.Runtime.CompilerServices;
using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>
/// UTF-8 in strings that hold one byte in each char, read as Vim reads it: a byte that starts no valid sequence is a
/// character of its own. A cluster is a character with the composing characters that follow it.
/// </summary>
public static class Utf8
{
    /// <summary>No composing character starts with a lower byte.</summary>
    internal const char FirstComposingLead = '\xCC';

    private static readonly string[] SingleBytes = CreateSingleBytes();

    /// <summary>The length of the sequence that a lead byte announces.</summary>
    public static int SequenceLength(char lead) => (int)lead switch
    {
        < 0xC0 => 1,
        < 0xE0 => 2,
        < 0xF0 => 3,
        < 0xF8 => 4,
        < 0xFC => 5,
        < 0xFE => 6,
        _ => 1,
    };

    /// <summary>The bytes in the character at <paramref name="index"/>, without composing characters.</summary>
    public static int CharLength(ReadOnlySpan<char> text, int index)
    {
        var length = SequenceLength(text[index]);
        if (index + length > text.Length)
        {
            return 1;
        }

        for (var i = 1; i < length; i++)
        {
            if (!IsContinuation(text[index + i]))
            {
                return 1;
            }
        }

        return length;
    }

    /// <summary>The code point at <paramref name="index"/>.</summary>
    public static int Decode(ReadOnlySpan<char> text, int index) => Decode(text, index, out _);

    /// <summary>The code point at <paramref name="index"/> and the bytes that it takes.</summary>
    public static int Decode(ReadOnlySpan<char> text, int index, out int length)
    {
        int code = text[index];
        length = code < 0xC0 ? 1 : CharLength(text, index);
        if (length > 1)
        {
            code &= 0xFF >> (length + 1);
            for (var i = 1; i < length; i++)
            {
                code = (code << 6) | (text[index + i] & 0x3F);
            }
        }

        return code;
    }

    /// <summary>The bytes in the character at <paramref name="index"/>, with its composing characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ClusterLength(ReadOnlySpan<char> text, int index) =>
        text[index] < 0x80 && (index + 1 == text.Length || text[index + 1] < FirstComposingLead)
            ? 1
            : MultiByteClusterLength(text, index);

    /// <summary>Whether a composing character starts at <paramref name="index"/>, which may be the end.</summary>
    public static bool IsComposingAt(ReadOnlySpan<char> text, int index) =>
        index < text.Length && text[index] >= FirstComposingLead && Unicode.IsComposing(Decode(text, index));

    /// <summary>The start of the character that holds the byte at <paramref name="index"/>.</summary>
    public static int CharStart(ReadOnlySpan<char> text, int index)
    {
        var start = index;
        while (start > 0 && index - start < 5 && IsContinuation(text[start]))
        {
            start--;
        }

        return start + CharLength(text, start) > index ? start : index;
    }

    /// <summary>The start of the cluster that holds the byte at <paramref name="index"/>.</summary>
    public static int ClusterStart(ReadOnlySpan<char> text, int index)
    {
        if (text[index] < 0x80)
        {
            return index;
        }

        var start = CharStart(text, index);
        while (start > 0 && IsComposingAt(text, start))
        {
            var before = CharStart(text, start - 1);
            if (before == start - 1 && text[before] >= 0x80)
            {
                break;
            }

            start = before;
        }

        return start;
    }

    /// <summary>The number of characters; composing ones count on their own unless <paramref name="skipComposing"/>.</summary>
    public static int Count(ReadOnlySpan<char> text, bool skipComposing)
    {
        if (IsAscii(text))
        {
            return text.Length;
        }

        var count = 0;
        for (var i = 0; i < text.Length; count++)
        {
            i += skipComposing ? ClusterLength(text, i) : CharLength(text, i);
        }

        return count;
    }

    /// <summary>Whether every byte is below 128.</summary>
    public static bool IsAscii(ReadOnlySpan<char> text) => Ascii.IsValid(text);

    /// <summary>The bytes of one code point.</summary>
    public static string Encode(int code)
    {
        Span<char> bytes = stackalloc char[6];
        return code < 0x80 ? SingleBytes[code & 0xFF] : new string(bytes[..Write(code, bytes)]);
    }

    /// <summary>A substring; one of a single byte is shared, not allocated.</summary>
    public static string Part(string text, int start, int length) =>
        length == 1 ? SingleBytes[text[start] & 0xFF] : text.Substring(start, length);

    /// <summary>Appends the bytes of one code point.</summary>
    public static StringBuilder AppendCodePoint(this StringBuilder text, int code)
    {
        Span<char> bytes = stackalloc char[6];
        return text.Append(bytes[..Write(code, bytes)]);
    }

    /// <summary>Whether the byte continues a sequence.</summary>
    public static bool IsContinuation(char value) => (value & 0xFFC0) == 0x80;

    private static string[] CreateSingleBytes()
    {
        var strings = new string[256];
        for (var i = 0; i < strings.Length; i++)
        {
            strings[i] = new string((char)i, 1);
        }

        return strings;
    }

    private static int Write(int code, Span<char> bytes)
    {
        if (code < 0x80)
        {
            bytes[0] = (char)(code & 0xFF);
            return 1;
        }

        var length = code switch
        {
            < 0x800 => 2,
            < 0x10000 => 3,
            < 0x200000 => 4,
            < 0x4000000 => 5,
            _ => 6,
        };
        for (var i = length - 1; i > 0; i--, code >>= 6)
        {
            bytes[i] = (char)(0x80 | (code & 0x3F));
        }

        bytes[0] = (char)(((0xFF00 >> length) & 0xFF) | code);
        return length;
    }

    private static int MultiByteClusterLength(ReadOnlySpan<char> text, int index)
    {
        var previous = Decode(text, index, out var length);
        if (length == 1 && previous >= 0x80)
        {
            return 1;
        }

        while (index + length < text.Length && text[index + length] >= FirstComposingLead)
        {
            var code = Decode(text, index + length, out var size);
            if (!Unicode.IsComposing(code) && !Unicode.FormsArabicLigature(previous, code))
            {
                break;
            }

            previous = code;
            length += size;
        }

        return length;
    }
}
