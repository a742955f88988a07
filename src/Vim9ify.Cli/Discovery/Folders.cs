using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Discovery;

/// <summary>Knows where plugins and repositories start. Lists each folder once. For one thread.</summary>
internal sealed class Folders
{
    private readonly Dictionary<string, Entry[]> listings = [];
    private readonly Dictionary<string, string> failures = [];
    private readonly Dictionary<string, string?> roots = [];
    private readonly Dictionary<string, bool> plugins = [];

    public static bool IsTestFolder(string name) => name is "test" or "tests" or "t" or "spec" or "testdir";

    /// <summary>Empty for a folder that cannot be read; <see cref="FailureOf"/> then says why.</summary>
    public Entry[] List(string folder)
    {
        if (!listings.TryGetValue(folder, out var entries))
        {
            try
            {
                entries = Entry.List(folder);
            }
            catch (Exception error) when (FileErrors.Is(error))
            {
                failures[folder] = FileErrors.Describe(error);
                entries = [];
            }

            listings[folder] = entries;
        }

        return entries;
    }

    /// <summary>Takes a file and the folders above it to exist, as they will once an editor saves it.</summary>
    public void Assume(string file)
    {
        foreach (string path in Paths.Upwards(file))
        {
            if (Path.GetDirectoryName(path) is not { } parent || Holds(parent, Path.GetFileName(path)))
            {
                return;
            }

            listings[parent] = Entry.Sorted([.. List(parent), Entry.Assumed(path, isFolder: path != file)]);
        }
    }

    public string? FailureOf(string folder) => failures.GetValueOrDefault(folder);

    public bool Holds(string folder, string name) => Find(List(folder), name) is not null;

    /// <summary>The parent has been listed, and the name is a folder in it, so it is no link.</summary>
    public bool IsKnownFolder(string parent, string name) => listings.TryGetValue(parent, out var entries) && Find(entries, name) is { IsFolder: true };

    public bool IsRepository(string folder) => Holds(folder, ".git");

    /// <summary>The nearest plugin at or above the folder, within its repository.</summary>
    public string? PluginRoot(string folder)
    {
        if (!roots.TryGetValue(folder, out string? root))
        {
            root = IsPlugin(folder) ? folder
                : !IsRepository(folder) && Path.GetDirectoryName(folder) is { } parent ? PluginRoot(parent)
                : null;
            roots[folder] = root;
        }

        return root;
    }

    /// <summary>The top-level test folder of a plugin that holds the file, also from within a plugin that serves as a fixture.</summary>
    public string? TestFolderAbove(string file) =>
        Paths.Upwards(Path.GetDirectoryName(file)!)
            .TakeWhile(folder => !IsRepository(folder))
            .LastOrDefault(folder => IsTestFolder(Path.GetFileName(folder)) && Path.GetDirectoryName(folder) is { } parent && PluginRoot(parent) == parent);

    private static Entry? Find(Entry[] entries, string name) => entries.AsSpan().BinarySearch(new NameOrder(name)) is >= 0 and var found ? entries[found] : null;

    private static bool IsRuntimeFolder(string name) =>
        name is "autoload" or "plugin" or "ftplugin" or "ftdetect" or "indent" or "syntax" or "colors" or "compiler" or "import" or "keymap" or "after";

    private bool IsPlugin(string folder)
    {
        if (!plugins.TryGetValue(folder, out bool isPlugin))
        {
            plugins[folder] = isPlugin = LooksLikePlugin(folder);
        }

        return isPlugin;
    }

    private bool LooksLikePlugin(string folder)
    {
        if (!Array.Exists(List(folder), entry => IsRuntimeFolder(entry.Name) && entry.IsFolder && HoldsScript(entry.Path)))
        {
            return false;
        }

        // after/syntax/ and autoload/name/compiler/ are parts of the plugin above.
        return IsRepository(folder)
            || (Path.GetFileName(folder) != "after"
                && (Holds(folder, "autoload") || !Paths.Upwards(folder).TakeWhile(above => !IsRepository(above)).Any(above => Path.GetFileName(above) == "autoload")));
    }

    /// <summary>A folder such as ~/compiler that only holds repositories or plugins does not make a plugin of its parent.</summary>
    private bool HoldsScript(string folder) =>
        !IsRepository(folder)
        && (Array.Exists(List(folder), entry => entry.IsScript)
            || (!IsPlugin(folder) && Array.Exists(List(folder), entry => entry.IsFolder && HoldsScript(entry.Path))));

    private readonly struct NameOrder(string name) : IComparable<Entry>
    {
        public int CompareTo(Entry? other) => string.CompareOrdinal(name, other?.Name);
    }
}
