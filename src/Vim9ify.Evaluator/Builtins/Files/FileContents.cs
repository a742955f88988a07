using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that read and write whole files. Written files live in memory; unknown paths are left to the world.</summary>
internal static class FileContents
{
    private const string ByteOrderMark = "\xEF\xBB\xBF";

    [Builtin("readfile")]
    public static Value ReadLines(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var mode = args.TextOr(1, vim, "");
        var most = args.NumberOr(2, vim, long.MaxValue);
        if (Read(vim, vim.ToText(args[0])) is not { } text)
        {
            return vim.CallWorld("readfile", args);
        }

        if (mode == "B")
        {
            return BlobBuiltins.FromText(text);
        }

        var binary = mode == "b";
        var lines = (binary ? text : text.Replace(ByteOrderMark, "", StringComparison.Ordinal)).Split('\n');
        var count = !binary && lines[^1].Length == 0 ? lines.Length - 1 : lines.Length;
        var list = new VimList();
        for (var i = most < 0 ? Math.Max(0, count + most) : 0; i < count && (most < 0 || i < most); i++)
        {
            list.Add((binary || i == lines.Length - 1 ? lines[i] : lines[i].TrimEnd('\r')).Replace('\0', '\n'));
        }

        return list;
    }

    [Builtin("readblob")]
    public static Value ReadBlob(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (offset, size) = (args.NumberOr(1, vim, 0), args.NumberOr(2, vim, -1));
        if (Read(vim, vim.ToText(args[0])) is not { } text)
        {
            return vim.CallWorld("readblob", args);
        }

        var start = (int)Math.Clamp(offset < 0 ? offset + text.Length : offset, 0, text.Length);
        return BlobBuiltins.FromText(text.Substring(start, size == -1 ? text.Length - start : (int)Math.Clamp(size, 0, text.Length - start)));
    }

    [Builtin("writefile")]
    public static Value Write(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (!args[0].IsList && !args[0].IsBlob)
        {
            throw Arguments.Invalid("writefile() first argument must be a List or a Blob");
        }

        if (args[0].IsNull)
        {
            return -1;
        }

        var flags = args.TextOr(2, vim, "");
        var text = args[0].IsBlob ? BlobBuiltins.ToText(args[0].AsBlob) : JoinLines(vim, args[0].AsList, binary: flags.Contains('b'));
        var name = vim.ToText(args[1]);
        if (name.Length > 0 && !vim.Files.Covers(name))
        {
            return vim.CallWorld("writefile", args);
        }

        if (name.Length > 0 && flags.Contains('D'))
        {
            FileBuiltins.DeleteLater(vim, name, "");
        }

        text = name.Length > 0 && flags.Contains('a') ? vim.Files.Read(name) + text : text;
        vim.Budget.Reserve(text.Length);
        return name.Length > 0 && vim.Files.Write(name, text) ? 0 : throw new VimError(482, $"Can't create file {Shown(name)}");
    }

    private static string Shown(string name) => name.Length > 0 ? name : "<empty>";

    /// <summary>A file's bytes, or null if only the world knows them.</summary>
    private static string? Read(Interpreter vim, string name)
    {
        if (name.Length > 0 && !vim.Files.Covers(name))
        {
            return null;
        }

        var text = name.Length == 0 ? null : vim.Files.IsFolder(name) ? throw new VimError(17, $"\"{name}\" is a directory") : vim.Files.Read(name);
        vim.Budget.Reserve(4L * (text ?? throw new VimError(484, $"Can't open file {Shown(name)}")).Length);
        return text;
    }

    private static string JoinLines(Interpreter vim, VimList lines, bool binary)
    {
        var text = new StringBuilder();
        for (var i = 0; i < lines.Count; i++)
        {
            text.Append(vim.ToText(lines[i]).Replace('\n', '\0')).Append('\n', binary && i == lines.Count - 1 ? 0 : 1);
            vim.Budget.CheckSize(text.Length);
        }

        return text.ToString();
    }
}
