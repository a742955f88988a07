namespace Vim9ify.Cli.Files;

/// <summary>Questions about full paths.</summary>
internal static class Paths
{
    private const int MaxLinks = 40;

    /// <summary>The path with every symbolic link in it followed. It need not exist.</summary>
    public static string Real(string path)
    {
        int links = 0;
        return Follow(path, ref links);
    }

    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(folder, StringComparison.Ordinal)
        && (path.Length == folder.Length || path[folder.Length] == Path.DirectorySeparatorChar || Path.EndsInDirectorySeparator(folder));

    /// <summary>A path that lies within the folder, relative to it and with forward slashes.</summary>
    public static string Below(string folder, string path) =>
        path[folder.Length..].TrimStart(Path.DirectorySeparatorChar).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>The folder, then its parent, and so on.</summary>
    public static IEnumerable<string> Upwards(string folder)
    {
        for (string? next = folder; next is not null; next = Path.GetDirectoryName(next))
        {
            yield return next;
        }
    }

    private static string Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        parent = Follow(parent, ref links);
        path = Path.GetFullPath(Path.Join(parent, Path.GetFileName(path)));
        if (new FileInfo(path).LinkTarget is not { } target)
        {
            return path;
        }

        return ++links > MaxLinks ? throw new IOException("too many levels of symbolic links") : Follow(Path.Combine(parent, target), ref links);
    }
}
