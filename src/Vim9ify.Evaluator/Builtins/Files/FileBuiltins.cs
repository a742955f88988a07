namespace Vim9ify.Evaluator;

/// <summary>Builtins that test, make, move and delete files in the virtual file system. Unknown paths are left to the world.</summary>
internal static class FileBuiltins
{
    [Builtin("filereadable")]
    [Builtin("file_readable")]
    public static Value IsReadable(Interpreter vim, ReadOnlySpan<Value> args) =>
        Known(vim, args[0], out var name) ? Value.FromFlag(vim.Files.IsFile(name)) : vim.CallWorld("filereadable", args);

    [Builtin("isdirectory")]
    public static Value IsDirectory(Interpreter vim, ReadOnlySpan<Value> args) => Value.FromFlag(IsFolder(vim, vim.ToText(args[0])));

    [Builtin("getfsize")]
    public static Value Size(Interpreter vim, ReadOnlySpan<Value> args) =>
        Known(vim, args[0], out var name) ? vim.Files.Read(name)?.Length ?? (IsFolder(vim, name) ? 0 : -1) : vim.CallWorld("getfsize", args);

    [Builtin("getftype")]
    public static Value Type(Interpreter vim, ReadOnlySpan<Value> args) =>
        !Known(vim, args[0], out var name) ? vim.CallWorld("getftype", args)
        : vim.Files.IsFile(name) ? "file"
        : IsFolder(vim, name) ? "dir"
        : Value.NullString;

    [Builtin("tempname")]
    public static Value TemporaryName(Interpreter vim, ReadOnlySpan<Value> args) =>
        $"{VirtualFiles.TemporaryFolder}/{vim.State<TemporaryNames>().Count++}";

    [Builtin("delete")]
    public static Value Delete(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var known = Known(vim, args[0], out var name);
        var flags = name.Length > 0 ? args.TextOr(1, vim, "") : throw Arguments.Invalid();
        if (flags is not ("" or "d" or "rf"))
        {
            throw new VimError(15, $"Invalid expression: \"{flags}\"");
        }

        return !known ? vim.CallWorld("delete", args) : (flags == "rf" || vim.Files.IsFolder(name) == (flags == "d")) && vim.Files.Delete(name, flags == "rf") ? 0 : -1;
    }

    [Builtin("mkdir")]
    public static Value MakeFolder(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var known = Known(vim, args[0], out var name);
        if (name.Length == 0 || args.NumberOr(2, vim, 0) == -1)
        {
            return 0;
        }

        var flags = args.TextOr(1, vim, "");
        if (!known)
        {
            return vim.CallWorld("mkdir", args);
        }

        if (flags.Contains('p') && vim.Files.IsFolder(name))
        {
            return 1;
        }

        var firstMade = vim.Files.FullPath(name);
        while (Paths.Parent(firstMade) is var parent && parent != firstMade && vim.Files.Covers(parent) && !vim.Files.IsFolder(parent))
        {
            firstMade = parent;
        }

        if (!vim.Files.MakeFolder(name, withParents: flags.Contains('p')))
        {
            throw new VimError(739, $"Cannot create directory: {name}");
        }

        if (flags.Contains('D') || flags.Contains('R'))
        {
            DeleteLater(vim, firstMade, flags.Contains('R') ? "rf" : "d");
        }

        return 1;
    }

    [Builtin("rename")]
    public static Value Rename(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (!Known(vim, args[0], out var from) | !Known(vim, args[1], out var to) || IsFolder(vim, from))
        {
            return vim.CallWorld("rename", args);
        }

        var same = vim.Files.FullPath(from) == vim.Files.FullPath(to);
        return same || (vim.Files.Read(from) is { } text && vim.Files.Write(to, text) && vim.Files.Delete(from, recursive: false)) ? 0 : -1;
    }

    [Builtin("filecopy")]
    public static Value Copy(Interpreter vim, ReadOnlySpan<Value> args) =>
        Known(vim, args.StrictString(0), out var from) & Known(vim, args.StrictString(1), out var to)
            ? Value.FromFlag(vim.Files.Read(from) is { } text && !vim.Files.IsFile(to) && vim.Files.Write(to, text))
            : vim.CallWorld("filecopy", args);

    public static bool IsFolder(Interpreter vim, string name) =>
        name.Length > 0 && (vim.Files.Covers(name) ? vim.Files.IsFolder(name) : Coercion.IsTruthy(vim.CallWorld("isdirectory", [name])));

    /// <summary>Deletes a path when the running function ends.</summary>
    public static void DeleteLater(Interpreter vim, string name, string flags)
    {
        if (!vim.Defer(new FuncRef("delete"), [vim.Files.FullPath(name), flags]))
        {
            throw new VimError(193, "defer not inside a function");
        }
    }

    private static bool Known(Interpreter vim, Value path, out string name) => vim.Files.Covers(name = vim.ToText(path));

    private sealed class TemporaryNames
    {
        public int Count { get; set; }
    }
}
