using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that search, cut and change strings without patterns.</summary>
internal static class StringBuiltins
{
    [Builtin("strlen")]
    public static Value Length(Interpreter vim, ReadOnlySpan<Value> args) => vim.ToText(args[0]).Length;

    [Builtin("stridx")]
    public static Value Index(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (needle, text) = (vim.ToText(args[1]), vim.ToText(args[0]));
        var start = (int)args.NumberOr(2, vim, -1);
        var index = start >= text.Length ? -1 : text.IndexOf(needle, Math.Max(start, 0), StringComparison.Ordinal);
        vim.Budget.Step(((index < 0 ? text.Length : index) - start) / 1024);
        return index;
    }

    [Builtin("strridx")]
    public static Value LastIndex(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (needle, text) = (vim.ToText(args[1]), vim.ToText(args[0]));
        var last = (int)args.NumberOr(2, vim, text.Length);
        vim.Budget.Step(text.Length / 1024);
        return last < 0 ? -1
            : needle.Length == 0 ? last
            : text.AsSpan(0, (int)Math.Min(text.Length, (long)last + needle.Length)).LastIndexOf(needle);
    }

    [Builtin("strpart")]
    public static Value Part(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = vim.ToText(args[0]);
        var start = (int)vim.ToNumber(args[1]);
        var end = args.Length > 2 ? (long)start + (int)vim.ToNumber(args[2]) : text.Length;
        var first = Math.Clamp(start, 0, text.Length);
        var last = (int)Math.Clamp(end, first, text.Length);

        // Any fourth argument, even a false one, makes the length count characters.
        last = args.Length > 3 ? CharacterBuiltins.Skip(text, first, last - first, clusters: true) : last;
        vim.Budget.Reserve(last - first);
        return Utf8.Part(text, first, last - first);
    }

    [Builtin("join")]
    public static Value Join(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var list = args.StrictList(0);
        if (list.IsNull)
        {
            return Value.NullString;
        }

        var separator = args.TextOr(1, vim, " ");
        var parts = new string[list.Count];
        var size = (long)separator.Length * parts.Length;
        for (var i = 0; i < parts.Length && i < list.Count; i++)
        {
            parts[i] = ValueText.Item(vim, list[i]);
            size += parts[i].Length + 1;
        }

        vim.Budget.Reserve(size);
        return string.Join(separator, parts);
    }

    [Builtin("tolower")]
    public static Value ToLower(Interpreter vim, ReadOnlySpan<Value> args) => ChangeCase(vim, vim.ToText(args[0]), upper: false);

    [Builtin("toupper")]
    public static Value ToUpper(Interpreter vim, ReadOnlySpan<Value> args) => ChangeCase(vim, vim.ToText(args[0]), upper: true);

    [Builtin("tr")]
    public static Value Translate(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = Sequences.ItemsOf(vim, vim.ToText(args[0]));
        var fromText = vim.ToText(args[1]);
        var (from, to) = (Sequences.ItemsOf(vim, fromText), Sequences.ItemsOf(vim, vim.ToText(args[2])));
        var positions = new Dictionary<string, int>();
        for (var i = 0; i < from.Count; i++)
        {
            positions.TryAdd(from[i].AsString, i);
        }

        var result = new StringBuilder();
        foreach (var character in text.Span)
        {
            // Vim notices unequal lengths only when a character runs into them.
            var found = positions.TryGetValue(character.AsString, out var position);
            if (found ? position >= to.Count : from.Count != to.Count)
            {
                throw Arguments.Invalid(fromText);
            }

            vim.Budget.CheckSize(result.Append((found ? to[position] : character).AsString).Length);
        }

        return result.ToString();
    }

    [Builtin("trim")]
    public static Value Trim(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = vim.ToText(args[0]);
        var mask = args.Length > 1 ? args.StrictString(1) : "";
        var side = args.NumberOr(2, vim, 0);
        if (side is < 0 or > 2)
        {
            throw Arguments.Invalid(vim.ToText(args[2]));
        }

        vim.Budget.Reserve(text.Length * (1L + (mask.Length / 16)));
        var (start, end) = (0, text.Length);
        while (side != 2 && start < end && InMask(Utf8.Decode(text, start), mask))
        {
            start += Utf8.ClusterLength(text, start);
        }

        while (side != 1 && end > start && Math.Max(start, Utf8.ClusterStart(text, end - 1)) is var last && InMask(Utf8.Decode(text, last), mask))
        {
            end = last;
        }

        return text[start..end];
    }

    [Builtin("sha256")]
    public static Value Sha256(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = vim.ToText(args[0]);
        vim.Budget.Reserve(4L * text.Length);
        return Sha256Digest.Of(text);
    }

    /// <summary>Messages are not translated.</summary>
    [Builtin("gettext")]
    public static Value GetText(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = NonEmpty(args, 0);
        _ = args.Length > 1 ? args.StrictString(1) : null;
        return text;
    }

    [Builtin("ngettext")]
    public static Value GetPluralText(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (one, many, count) = (NonEmpty(args, 0), NonEmpty(args, 1), args.StrictNumber(2));
        _ = args.Length > 3 ? args.StrictString(3) : null;
        return count == 1 ? one : many;
    }

    private static string NonEmpty(ReadOnlySpan<Value> args, int index) =>
        args.StrictString(index) is { Length: > 0 } text ? text : throw Arguments.Required(1175, "Non-empty string", index);

    private static bool InMask(int code, string mask)
    {
        for (var i = 0; i < mask.Length; i += Utf8.ClusterLength(mask, i))
        {
            if (Utf8.Decode(mask, i) == code)
            {
                return true;
            }
        }

        return mask.Length == 0 && code is <= ' ' or 0xA0;
    }

    private static string ChangeCase(Interpreter vim, string text, bool upper)
    {
        vim.Budget.Reserve(text.Length);
        if (Utf8.IsAscii(text))
        {
            return upper ? text.ToUpperInvariant() : text.ToLowerInvariant();
        }

        var result = new StringBuilder(text.Length);
        for (int i = 0, length; i < text.Length; i += length)
        {
            var code = Utf8.Decode(text, i, out length);
            result.AppendCodePoint(upper ? Unicode.ToUpper(code) : Unicode.ToLower(code));
        }

        return result.ToString();
    }
}
