namespace Vim9ify.Evaluator;

/// <summary>The files that a script may read. Paths are absolute, with forward slashes and without dots.</summary>
public interface IFileSource
{
    /// <summary>A file's bytes, one in each character, or null if there is no such file.</summary>
    string? Read(string path);

    /// <summary>The names in a folder, or null if there is no such folder.</summary>
    IEnumerable<string>? List(string path);

    /// <summary>Whether the source can answer for this path. A script that asks about another is not modelled.</summary>
    bool Covers(string path);
}

/// <summary>Files given as text. No others exist.</summary>
public sealed class MemoryFileSource(IReadOnlyDictionary<string, string> files) : IFileSource
{
    public static readonly MemoryFileSource Empty = new(new Dictionary<string, string>());

    public string? Read(string path) => files.GetValueOrDefault(path);

    public IEnumerable<string>? List(string path)
    {
        string[] names = [.. Paths.ChildrenOf(path, files.Keys)];
        return names.Length > 0 ? names : null;
    }

    public bool Covers(string path) => true;
}
