using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that treat a path as text.</summary>
internal static class PathText
{
    public static string Tail(string path) => path[(path.LastIndexOf('/') + 1)..];

    [Builtin("isabsolutepath")]
    public static Value IsAbsolute(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(vim.ToText(args[0]) is ['/' or '~', ..]);

    [Builtin("pathshorten")]
    public static Value Shorten(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var length = Math.Max(1, args.NumberOr(1, vim, 1));
        var parts = vim.ToText(args[0]).Split('/');
        for (var i = 0; i < parts.Length - 1; i++)
        {
            var end = 0;
            for (var kept = 0; kept < length && end < parts[i].Length; end += Utf8.ClusterLength(parts[i], end))
            {
                kept += parts[i][end] is '~' or '.' ? 0 : 1;
            }

            parts[i] = parts[i][..end];
        }

        return string.Join('/', parts);
    }

    /// <summary>There are no symbolic links, so ".." always undoes the name before it.</summary>
    [Builtin("simplify")]
    public static Value Simplify(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var path = vim.ToText(args[0]);
        vim.Budget.Reserve(4L * path.Length);
        var root = path is ['/', '/'] or ['/', '/', not '/', ..] ? "//" : path.StartsWith('/') ? "/" : "";
        var kept = new List<string>();
        foreach (var part in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == ".." && kept is [.., not ("." or "..")])
            {
                kept.RemoveAt(kept.Count - 1);
            }
            else if (part == ".." && kept is ["."])
            {
                kept[0] = part;
            }
            else if (part == "." ? root.Length == 0 && kept.Count == 0 : part != ".." || root.Length == 0)
            {
                kept.Add(part);
            }
        }

        return kept.Count > 0 ? root + string.Join('/', kept) + (path.EndsWith('/') ? "/" : "")
            : root.Length == 0 && path.EndsWith('.') ? "."
            : root;
    }

    [Builtin("glob2regpat")]
    public static Value GlobToPattern(Interpreter vim, ReadOnlySpan<Value> args) => GlobToPattern(vim.ToText(args[0]));

    /// <summary>The pattern that matches what a file pattern, as in an autocommand, matches.</summary>
    public static string GlobToPattern(string glob)
    {
        var inner = glob.Trim('*') is { Length: > 0 } trimmed ? trimmed : glob[..Math.Min(1, glob.Length)];
        var pattern = new StringBuilder(glob.StartsWith('*') ? "" : "^");
        var depth = 0;
        for (var i = 0; i < inner.Length && depth >= 0; i++)
        {
            depth += inner[i] == '{' ? 1 : inner[i] == '}' ? -1 : 0;
            pattern.Append(inner[i] switch
            {
                '*' => i > 0 && inner[i - 1] == '*' && pattern[^2] == '.' ? "" : ".*",
                '.' or '~' => $"\\{inner[i]}",
                '?' => ".",
                '{' => @"\(",
                '}' => @"\)",
                ',' when depth > 0 => @"\|",
                '\\' => ReadEscape(glob.TrimStart('*'), ref i),
                var plain => $"{plain}",
            });
        }

        return depth < 0 ? throw new VimError(219, "Missing {.")
            : depth > 0 ? throw new VimError(220, "Missing }.")
            : pattern.Append(glob.EndsWith('*') ? "" : "$").ToString();
    }

    private static string ReadEscape(string glob, ref int index)
    {
        if (glob.AsSpan(index).StartsWith(@"\\\{"))
        {
            index += 3;
            return @"\{";
        }

        return ++index == glob.Length ? "" : glob[index] is '?' or ',' or '%' or '#' or '{' or '}' or ' ' or (>= '\t' and <= '\r')
            ? $"{glob[index]}"
            : $"\\{glob[index]}";
    }
}
