namespace Vim9ify.Evaluator;

/// <summary>Builtins that list the virtual file system. Unknown folders, and patterns for a shell, are left to the world.</summary>
internal static class FolderBuiltins
{
    [Builtin("readdir")]
    public static Value ReadFolder(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var folder = vim.ToText(args[0]);
        if (args.Length > 2 || !vim.Files.Covers(folder))
        {
            return vim.CallWorld("readdir", args);
        }

        var names = FileBuiltins.IsFolder(vim, folder) ? vim.Files.List(folder) : throw new VimError(484, $"Can't open file {folder}");
        vim.Budget.Step(names.Count);
        if (args.Length == 1 || (args[1].IsNumber && args[1].AsNumber == 1))
        {
            return VimList.FromStrings(names);
        }

        // The filter sees the names in the order of the disk, and may stop the listing.
        return vim.CallWorld("readdir", args);
    }

    [Builtin("glob")]
    public static Value Glob(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var pattern = vim.ToText(args[0]);
        var (unfiltered, asList) = (args.Flag(1, vim), args.Flag(2, vim));
        return Expand(vim, pattern, unfiltered) is { } names ? Result(names, asList) : vim.CallWorld("glob", args);
    }

    [Builtin("globpath")]
    public static Value GlobInFolders(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (folders, pattern) = (vim.ToText(args[0]), vim.ToText(args[1]));
        var (unfiltered, asList) = (args.Flag(2, vim), args.Flag(3, vim));
        var found = new List<string>();
        foreach (var folder in folders.Length == 0 ? [] : folders.Split(','))
        {
            // An empty item and a leading space follow rules of their own.
            if (folder is "" or [' ', ..] || Expand(vim, folder.EndsWith('/') ? folder + pattern : $"{folder}/{pattern}", unfiltered) is not { } names)
            {
                return vim.CallWorld("globpath", args);
            }

            found.AddRange(names);
        }

        return Result(found, asList);
    }

    private static Value Result(IEnumerable<string> names, bool asList) => asList ? VimList.FromStrings(names) : string.Join('\n', names);

    /// <summary>The names that a pattern stands for, or null if only the world knows.</summary>
    private static IEnumerable<string>? Expand(Interpreter vim, string pattern, bool unfiltered)
    {
        var folder = pattern[..(pattern.LastIndexOf('/') + 1)];
        var isPlain = pattern.AsSpan().IndexOfAny("`'{[$~\\%#<") < 0 && folder.AsSpan().IndexOfAny('*', '?') < 0 && !pattern.Contains("**");
        if (!isPlain || !vim.Files.Covers(folder) || (!unfiltered && Coercion.IsTruthy(vim.GetOption("wildignore"))))
        {
            return null;
        }

        var tail = pattern[folder.Length..];
        var found = tail.AsSpan().IndexOfAny('*', '?') >= 0 ? Matching(vim, folder, tail)
            : pattern.Length > 0 && (vim.Files.IsFile(pattern) || vim.Files.IsFolder(pattern)) ? [pattern]
            : [];

        // 'suffixes' moves some names to the end.
        var suffixes = unfiltered || found.Count < 2 ? [] : vim.GetOption("suffixes").AsString.Split(',', StringSplitOptions.RemoveEmptyEntries);
        return found.OrderBy(name => suffixes.Any(suffix => name.EndsWith(suffix, StringComparison.Ordinal)));
    }

    private static List<string> Matching(Interpreter vim, string folder, string glob)
    {
        var regex = vim.Patterns.Compile(PathText.GlobToPattern(glob), ignoreCase: false);
        IEnumerable<string> names = vim.Files.IsFolder(folder) ? [".", "..", .. vim.Files.List(folder)] : [];
        return
        [
            .. names.Where(name => (name[0] != '.' || glob[0] == '.') && vim.Patterns.Matcher.IsMatch(regex, name)).Select(name => folder + name),
        ];
    }
}
