namespace Vim9ify.Evaluator;

/// <summary>The screen cells that text takes.</summary>
public static class DisplayWidth
{
    /// <summary>The cells of text that starts at a screen column, from 0, with tabs expanded and control characters as <c>^X</c>.</summary>
    public static int Of(ReadOnlySpan<char> text, int column, int tabStop)
    {
        var start = column;
        for (var i = 0; i < text.Length; i += Utf8.ClusterLength(text, i))
        {
            column += text[i] switch
            {
                '\t' => tabStop - (column % tabStop),
                < ' ' or '\x7F' => 2,
                _ => OfCharacter(text, i),
            };
        }

        return column - start;
    }

    /// <summary>What strwidth() gives: every ASCII character takes one cell.</summary>
    public static int Of(ReadOnlySpan<char> text)
    {
        var cells = 0;
        for (var i = 0; i < text.Length; i += Utf8.ClusterLength(text, i))
        {
            cells += OfCharacter(text, i);
        }

        return cells;
    }

    /// <summary>The cells of the character at an index. An invalid byte is shown as <c>&lt;xx&gt;</c>.</summary>
    public static int OfCharacter(ReadOnlySpan<char> text, int index)
    {
        var code = Utf8.Decode(text, index, out var length);
        return code >= 0x80 && length == 1 ? 4 : Unicode.Cells(code);
    }
}
