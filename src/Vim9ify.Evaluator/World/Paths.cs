namespace Vim9ify.Evaluator;

/// <summary>Paths as text. Nothing here touches the machine.</summary>
public static class Paths
{
    /// <summary>The absolute path without "." and ".." parts.</summary>
    public static string Combine(string folder, string path)
    {
        var parts = new List<string>();
        foreach (string part in (path.StartsWith('/') ? path : $"{folder}/{path}").Split('/'))
        {
            if (part == ".." && parts.Count > 0)
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part is not ("" or "." or ".."))
            {
                parts.Add(part);
            }
        }

        return "/" + string.Join('/', parts);
    }

    public static string Parent(string path) => path[..Math.Max(1, path.LastIndexOf('/'))];

    public static bool IsInside(string path, string folder) =>
        path.StartsWith(folder, StringComparison.Ordinal) && (path.Length == folder.Length || folder == "/" || path[folder.Length] == '/');

    /// <summary>The names directly in a folder that lead to any of the paths.</summary>
    public static IEnumerable<string> ChildrenOf(string folder, IEnumerable<string> paths) => paths
        .Where(path => path != folder && IsInside(path, folder))
        .Select(path => path[folder.Length..].TrimStart('/').Split('/')[0])
        .Distinct();
}
