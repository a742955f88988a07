using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that turn blobs into other values and back.</summary>
internal static class BlobBuiltins
{
    [Builtin("blob2list")]
    public static Value BlobToList(Interpreter vim, ReadOnlySpan<Value> args) => Sequences.ItemsOf(vim, args.StrictBlob(0));

    [Builtin("list2blob")]
    public static Value ListToBlob(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var blob = new VimBlob();
        vim.Budget.ReserveItems(args.StrictList(0).Count);
        foreach (var item in args[0].AsList.Span)
        {
            var number = vim.ToNumber(item);
            blob.Bytes.Add(number is >= 0 and <= 255 ? (byte)number : throw new VimError(1239, $"Invalid value for blob: {(int)number}"));
        }

        return blob;
    }

    [Builtin("str2blob")]
    public static Value StringsToBlob(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var lines = args.StrictList(0);
        var encoding = EncodingOption(vim, args);
        var text = new StringBuilder();
        for (var i = 0; i < lines.Count; i++)
        {
            if (lines[i].IsString && !lines[i].IsNull)
            {
                var line = Encodings.Convert(vim, lines[i].AsString, "utf-8", encoding, lossy: false)
                    ?? throw new VimError(1516, $"Unable to convert to '{encoding}' encoding");
                vim.Budget.CheckSize(text.Append(i > 0 ? "\n" : "").Append(line.Replace('\n', '\0')).Length);
            }
        }

        return FromText(text.ToString());
    }

    [Builtin("blob2str")]
    public static Value BlobToStrings(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = ToText(args.StrictBlob(0));
        var encoding = EncodingOption(vim, args);
        vim.Budget.ReserveItems(text.Length);
        var lines = new VimList();
        foreach (var bytes in text.Length == 0 ? [] : (text.EndsWith('\n') ? text[..^1] : text).Split('\n'))
        {
            var line = bytes.Replace('\0', '\n');
            if (encoding != "none")
            {
                line = Encodings.Convert(vim, line, encoding, "utf-8", lossy: false);
            }

            lines.Add(line is not null && (encoding == "none" || Encodings.IsValidUtf8(line))
                ? line
                : throw new VimError(1515, $"Unable to convert from '{encoding}' encoding"));
        }

        return lines;
    }

    [Builtin("base64_encode")]
    public static Value Base64Encode(Interpreter vim, ReadOnlySpan<Value> args)
    {
        vim.Budget.Reserve(args.StrictBlob(0).Count * 3L);
        if (args[0].IsNull)
        {
            return Value.NullString;
        }

        var bytes = args[0].AsBlob.Span;
        var digits = Convert.ToBase64String(bytes).ToCharArray();

        // In the last group of three, Vim takes a zero byte for a missing one.
        var lastGroup = (bytes.Length - 1) / 3 * 3;
        for (var i = lastGroup + 1; i < bytes.Length; i++)
        {
            var digit = digits.Length - 3 + (i - lastGroup);
            digits[digit] = bytes[i] == 0 ? '=' : digits[digit];
        }

        return new string(digits);
    }

    [Builtin("base64_decode")]
    public static Value Base64Decode(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = args.StrictString(0);
        vim.Budget.Reserve(text.Length);
        var bytes = new byte[text.Length];

        // Vim reads each "=" as a digit of value 0, wherever it is.
        if (text.AsSpan().ContainsAny(" \t\r\n") || !Convert.TryFromBase64String(text.Replace('=', 'A'), bytes, out var length))
        {
            throw Arguments.Invalid(text);
        }

        var padding = text.Length == 0 ? 0 : text.AsSpan(^2).Count('=');
        var hasSpareBits = padding > 0 && ((text[^2] == '=' && bytes[length - 2] != 0) || (text[^1] == '=' && bytes[length - 1] != 0));
        return hasSpareBits ? throw Arguments.Invalid(text) : new VimBlob(bytes.AsSpan(0, length - padding));
    }

    public static string ToText(VimBlob blob) => Encoding.Latin1.GetString(blob.Span);

    public static VimBlob FromText(string text) => new(Encoding.Latin1.GetBytes(text));

    private static string EncodingOption(Interpreter vim, ReadOnlySpan<Value> args) =>
        args.StrictDict(1).TryGetValue("encoding", out var name) ? Encodings.CanonicalName(vim.ToText(name)) : "utf-8";
}
