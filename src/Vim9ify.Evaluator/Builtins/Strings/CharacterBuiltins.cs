using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that count and convert between bytes, characters, UTF-16 units and screen cells.</summary>
internal static class CharacterBuiltins
{
    [Builtin("char2nr")]
    public static Value CharToNumber(Interpreter vim, ReadOnlySpan<Value> args)
    {
        _ = args.Flag(1, vim);
        return vim.ToText(args[0]) is { Length: > 0 } text ? Utf8.Decode(text, 0) : 0;
    }

    [Builtin("nr2char")]
    public static Value NumberToChar(Interpreter vim, ReadOnlySpan<Value> args)
    {
        _ = args.Flag(1, vim);
        return Utf8.Encode((int)vim.ToNumber(args[0])).TrimEnd('\0');
    }

    [Builtin("str2list")]
    public static Value StringToList(Interpreter vim, ReadOnlySpan<Value> args)
    {
        _ = args.Flag(1, vim);
        var text = vim.ToText(args[0]);
        vim.Budget.ReserveItems(text.Length);
        var codes = new VimList(text.Length);
        for (int i = 0, length; i < text.Length; i += length)
        {
            codes.Add(Utf8.Decode(text, i, out length));
        }

        return codes;
    }

    [Builtin("list2str")]
    public static Value ListToString(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var codes = args.StrictList(0);
        _ = args.Flag(1, vim);
        vim.Budget.ReserveItems(codes.Count);
        var text = new StringBuilder(codes.Count);
        foreach (var code in codes.Span)
        {
            text.AppendCodePoint((int)vim.ToNumber(code));
        }

        return codes.IsNull ? Value.NullString : text.Replace("\0", "").ToString();
    }

    [Builtin("strchars")]
    public static Value CountCharacters(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var skipComposing = args.ZeroOrOne(1, vim);
        return Utf8.Count(Scanned(vim, args[0]), skipComposing);
    }

    [Builtin("strcharlen")]
    public static Value CountClusters(Interpreter vim, ReadOnlySpan<Value> args) => Utf8.Count(Scanned(vim, args[0]), skipComposing: true);

    [Builtin("strutf16len")]
    public static Value CountUtf16(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = Scanned(vim, args.StrictString(0));
        var clusters = !args.StrictFlag(1);
        var units = 0;
        for (var i = 0; i < text.Length; i = Skip(text, i, 1, clusters))
        {
            units += Utf16Length(text, i);
        }

        return units;
    }

    [Builtin("strgetchar")]
    public static Value CharacterAt(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = Scanned(vim, args[0]);
        var index = (int)vim.ToNumber(args[1]);
        return index >= 0 && Skip(text, 0, index, clusters: false) is var at && at < text.Length ? Utf8.Decode(text, at) : -1;
    }

    [Builtin("strcharpart")]
    public static Value CharacterPart(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = Scanned(vim, args[0]);
        var first = (int)vim.ToNumber(args[1]);
        var clusters = args.ZeroOrOne(3, vim);
        var start = Skip(text, 0, first, clusters);
        var end = args.Length > 2 ? Skip(text, start, (int)vim.ToNumber(args[2]) + Math.Min(first, 0L), clusters) : text.Length;
        return Utf8.Part(text, start, end - start);
    }

    [Builtin("byteidx")]
    public static Value ByteIndex(Interpreter vim, ReadOnlySpan<Value> args) => ByteIndex(vim, args, clusters: true);

    [Builtin("byteidxcomp")]
    public static Value ByteIndexWithComposing(Interpreter vim, ReadOnlySpan<Value> args) => ByteIndex(vim, args, clusters: false);

    [Builtin("charidx")]
    public static Value CharacterIndex(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (text, index) = (Scanned(vim, args.StrictString(0)), args.StrictNumber(1));
        var (clusters, fromUtf16) = (!args.StrictFlag(2), args.StrictFlag(3));
        return ConvertIndex(text, index, clusters, fromUtf16 ? Unit.Utf16 : Unit.Byte, Unit.Character);
    }

    [Builtin("utf16idx")]
    public static Value Utf16Index(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (text, index) = (Scanned(vim, args.StrictString(0)), args.StrictNumber(1));
        var (clusters, fromCharacters) = (!args.StrictFlag(2), args.StrictFlag(3));
        return ConvertIndex(text, index, clusters, fromCharacters ? Unit.Character : Unit.Byte, Unit.Utf16);
    }

    [Builtin("charclass")]
    public static Value CharacterClass(Interpreter vim, ReadOnlySpan<Value> args) =>
        args.StrictString(0) is { Length: > 0 } text ? Unicode.Class(Utf8.Decode(text, 0), vim.Patterns.Keyword) : 0;

    [Builtin("strwidth")]
    public static Value Width(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = Scanned(vim, args[0]);
        return Utf8.IsAscii(text) ? text.Length : HasDefaultCells(vim) ? DisplayWidth.Of(text) : vim.CallWorld("strwidth", args);
    }

    [Builtin("strdisplaywidth")]
    public static Value WidthOnScreen(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = Scanned(vim, args[0]);
        var column = (int)args.NumberOr(1, vim, 0);
        var hasTabs = text.Contains('\t');
        var isPlain = (Utf8.IsAscii(text) || HasDefaultCells(vim))
            && !(hasTabs && (column < 0 || IsSet(vim, "vartabstop") || IsSet(vim, "list")))
            && !IsSet(vim, "linebreak") && !IsSet(vim, "showbreak") && !IsSet(vim, "breakindent");
        return isPlain ? DisplayWidth.Of(text, column, vim.Patterns.TabStop) : vim.CallWorld("strdisplaywidth", args);
    }

    /// <summary>The byte index that is <paramref name="count"/> characters after <paramref name="index"/>, or the end.</summary>
    public static int Skip(string text, int index, long count, bool clusters)
    {
        for (; count > 0 && index < text.Length; count--)
        {
            index += clusters ? Utf8.ClusterLength(text, index) : Utf8.CharLength(text, index);
        }

        return index;
    }

    private enum Unit
    {
        Byte,
        Character,
        Utf16,
    }

    private static bool IsSet(Interpreter vim, string option) => Coercion.IsTruthy(vim.GetOption(option));

    private static bool HasDefaultCells(Interpreter vim) => vim.GetOption("ambiwidth").AsString == "single" && IsSet(vim, "emoji");

    private static string Scanned(Interpreter vim, Value value)
    {
        var text = vim.ToText(value);
        vim.Budget.Step(text.Length / 256);
        return text;
    }

    private static int Utf16Length(string text, int index) => Utf8.Decode(text, index) > 0xFFFF ? 2 : 1;

    private static long ByteIndex(Interpreter vim, ReadOnlySpan<Value> args, bool clusters)
    {
        var (text, index) = (Scanned(vim, args[0]), vim.ToNumber(args[1]));
        return index < 0 ? -1 : ConvertIndex(text, index, clusters, args.ZeroOrOne(2, vim) ? Unit.Utf16 : Unit.Character, Unit.Byte);
    }

    /// <summary>Where the character that holds an index starts, in another unit. The end counts; anything past it gives -1.</summary>
    private static long ConvertIndex(string text, long index, bool clusters, Unit from, Unit to)
    {
        long converted = 0;
        for (int at = 0, next; at < text.Length && index >= 0; at = next)
        {
            next = Skip(text, at, 1, clusters);
            index -= from == Unit.Byte ? next - at : from == Unit.Utf16 ? Utf16Length(text, at) : 1;
            if (index < 0)
            {
                return converted;
            }

            converted += to == Unit.Byte ? next - at : to == Unit.Utf16 ? Utf16Length(text, at) : 1;
        }

        return index == 0 ? converted : -1;
    }
}
