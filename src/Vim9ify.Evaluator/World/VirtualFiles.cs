namespace Vim9ify.Evaluator;

/// <summary>
/// The file system as a script sees it: a read-only source, under a layer in memory that takes all changes.
/// Paths may be relative to the working folder.
/// </summary>
public sealed class VirtualFiles(IFileSource source, string workingFolder)
{
    /// <summary>A folder that always exists, and only in memory, for tempname().</summary>
    public const string TemporaryFolder = "/tmp/vim9ify";

    private Dictionary<string, Entry> changes = new() { [TemporaryFolder] = new Entry(null, IsFolder: true) };

    public string WorkingFolder { get; set; } = workingFolder;

    /// <summary>The files that the script wrote or deleted (null), in order of their paths.</summary>
    public IEnumerable<(string Path, string? Text)> Changes =>
        changes.Where(pair => !pair.Value.IsFolder).OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => (pair.Key, pair.Value.Text));

    public string FullPath(string path) => Paths.Combine(WorkingFolder, path);

    /// <summary>Whether anything is known about a path. The other methods end the run as not modelled if not.</summary>
    public bool Covers(string path)
    {
        string full = FullPath(path);
        return Paths.IsInside(full, TemporaryFolder) || changes.ContainsKey(full) || source.Covers(full);
    }

    public string? Read(string path)
    {
        string full = Covered(path);
        return changes.TryGetValue(full, out Entry entry) ? entry.Text : source.Covers(full) ? source.Read(full) : null;
    }

    public bool IsFile(string path) => Read(path) is not null;

    public bool IsFolder(string path)
    {
        string full = Covered(path);
        return changes.TryGetValue(full, out Entry entry) ? entry.IsFolder : full == WorkingFolder || SourceList(full) is not null;
    }

    /// <summary>The names in a folder, sorted; none if it does not exist.</summary>
    public IReadOnlyList<string> List(string path)
    {
        string full = Covered(path);
        return
        [
            .. Paths.ChildrenOf(full, changes.Keys).Union(SourceList(full) ?? [])
                .Where(name => !changes.TryGetValue(Paths.Combine(full, name), out Entry entry) || entry != default)
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>Makes or replaces a file. Fails if its folder is missing or a folder is in its place.</summary>
    public bool Write(string path, string text)
    {
        string full = Covered(path);
        if (path.Length == 0 || IsFolder(full) || !IsFolder(Paths.Parent(full)))
        {
            return false;
        }

        changes[full] = new Entry(text, IsFolder: false);
        return true;
    }

    /// <summary>Makes a folder. Fails if it exists, unless its parents are to be made too.</summary>
    public bool MakeFolder(string path, bool withParents)
    {
        string full = Covered(path);
        if (IsFolder(full))
        {
            return withParents;
        }

        string parent = Paths.Parent(full);
        if (IsFile(full) || full == parent || !(withParents ? MakeFolder(parent, true) : IsFolder(parent)))
        {
            return false;
        }

        changes[full] = new Entry(null, IsFolder: true);
        return true;
    }

    /// <summary>Deletes a file or a folder. A folder with contents needs <paramref name="recursive"/>.</summary>
    public bool Delete(string path, bool recursive)
    {
        string full = Covered(path);
        IReadOnlyList<string> names = IsFolder(full) ? List(full) : [];
        if ((names.Count > 0 && !recursive) || !(IsFolder(full) || IsFile(full)))
        {
            return false;
        }

        foreach (string name in names)
        {
            Delete(Paths.Combine(full, name), recursive: true);
        }

        changes[full] = default;
        return true;
    }

    /// <summary>Gives an action that puts back the present state.</summary>
    internal Action Save()
    {
        (Dictionary<string, Entry> saved, string folder) = (new(changes), WorkingFolder);
        return () => (changes, WorkingFolder) = (saved.Count == 1 && changes.Count == 1 && changes[TemporaryFolder] == saved[TemporaryFolder] ? changes : new(saved), folder);
    }

    private IEnumerable<string>? SourceList(string full) => source.Covers(full) ? source.List(full) : null;

    private string Covered(string path) => Covers(path) ? FullPath(path) : throw new NotModelledException($"the file {path}, outside the script's folder");

    private readonly record struct Entry(string? Text, bool IsFolder);
}
