using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Discovery;

/// <summary>Finds the files below a folder that git does not ignore.</summary>
internal sealed class Walker(Folders folders)
{
    /// <param name="enters">Decides for each folder below the start.</param>
    public List<Entry> Files(string start, Func<Entry, bool> enters)
    {
        var files = new List<Entry>();
        Walk(start, RulesAbove(start), enters, files);
        return files;
    }

    private static IgnoreRules? Read(string folder, string name, IgnoreRules? outer)
    {
        try
        {
            // Like git, this reads no .gitignore that is a link. A pipe has no length.
            var file = new FileInfo(Path.Join(folder, name));
            return file is { Exists: true, LinkTarget: null, Length: > 0 } ? new IgnoreRules(folder, File.ReadAllLines(file.FullName), outer) : outer;
        }
        catch (Exception error) when (FileErrors.Is(error))
        {
            return outer;
        }
    }

    private void Walk(string folder, IgnoreRules? outer, Func<Entry, bool> enters, List<Entry> files)
    {
        var rules = RulesIn(folder, outer);
        foreach (var entry in folders.List(folder))
        {
            if (entry.Name is ".git" or ".hg" or ".svn" || rules?.Ignores(entry.Path, entry.IsFolder) == true)
            {
                continue;
            }

            if (!entry.IsFolder)
            {
                files.Add(entry);
            }
            else if (enters(entry))
            {
                Walk(entry.Path, rules, enters, files);
            }
        }
    }

    private IgnoreRules? RulesIn(string folder, IgnoreRules? outer)
    {
        outer = folders.IsRepository(folder) ? Read(folder, ".git/info/exclude", null) : outer;
        return folders.Holds(folder, ".gitignore") ? Read(folder, ".gitignore", outer) : outer;
    }

    /// <summary>Who names an ignored folder means it, so the rules that ignore it are dropped.</summary>
    private IgnoreRules? RulesAbove(string start)
    {
        string top = Paths.Upwards(start).FirstOrDefault(folders.IsRepository) ?? folders.PluginRoot(start) ?? start;
        IgnoreRules? rules = null;
        foreach (string folder in Paths.Upwards(start).TakeWhile(folder => folder != top).Reverse())
        {
            rules = RulesIn(Path.GetDirectoryName(folder)!, rules);
            rules = rules?.Ignores(folder, isFolder: true) == true ? null : rules;
        }

        return rules;
    }
}
