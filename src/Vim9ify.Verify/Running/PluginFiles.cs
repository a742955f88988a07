using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>The scripts of one version, which are all the files that a run can read.</summary>
internal sealed class PluginFiles(Dictionary<string, string> texts) : IFileSource
{
    private readonly Lazy<Dictionary<string, SortedSet<string>>> folders = new(() => Index(texts.Keys));

    public string? Read(string path) => texts.GetValueOrDefault(path);

    public IEnumerable<string>? List(string path) => folders.Value.GetValueOrDefault(path);

    public bool Covers(string path) => true;

    private static Dictionary<string, SortedSet<string>> Index(IEnumerable<string> files)
    {
        var folders = new Dictionary<string, SortedSet<string>>();
        foreach (string file in files)
        {
            for (string path = file; path != "/"; path = Paths.Parent(path))
            {
                string folder = Paths.Parent(path);
                var names = folders.TryGetValue(folder, out var known) ? known : folders[folder] = new(StringComparer.Ordinal);
                if (!names.Add(path[(path.LastIndexOf('/') + 1)..]))
                {
                    break;
                }
            }
        }

        return folders;
    }
}
