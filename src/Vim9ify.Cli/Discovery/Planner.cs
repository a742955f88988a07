using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Configuration;
using Vim9ify.Cli.Files;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Discovery;

/// <summary>Turns the paths of the command line into plugins, each with the files that are wanted from it.</summary>
internal sealed class Planner
{
    private const string InputName = "stdin.vim";

    private readonly Folders folders = new();
    private readonly Dictionary<string, string> realFolders = [];
    private readonly List<Wanted> wanted = [];
    private readonly Invocation invocation;
    private readonly Walker walker;
    private readonly RunReport report;
    private readonly ConfigFinder configs;

    private Planner(Invocation invocation)
    {
        this.invocation = invocation;
        walker = new Walker(folders);
        report = new RunReport(invocation.Host);
        configs = new ConfigFinder(invocation.Overrides, report);
    }

    public static Plan ForPaths(Invocation invocation)
    {
        var planner = new Planner(invocation);
        foreach (string path in invocation.Paths.Select(invocation.Host.FullPath))
        {
            planner.report.Try(path, "read", () => planner.Add(path));
        }

        return planner.Finish();
    }

    public static Plan ForInput(Invocation invocation, string? name, byte[] input)
    {
        var planner = new Planner(invocation);
        string path = invocation.Host.FullPath(string.IsNullOrEmpty(name) ? InputName : name);
        planner.folders.Assume(path);
        string? root = string.IsNullOrEmpty(name) ? null : planner.folders.PluginRoot(Path.GetDirectoryName(path) ?? path);
        planner.Want(new PlannedFile(NameIn(root, path), path, path) { Input = input }, root);
        return planner.Finish();
    }

    private static string NameIn(string? root, string path) => root is null ? Path.GetFileName(path) : Paths.Below(root, path);

    private static bool IsTestName(string name) => Path.GetExtension(name) is ".vim" or ".vader" or ".vimspec";

    private void Add(string path)
    {
        if (Directory.Exists(path))
        {
            AddFolder(path);
        }
        else if (!File.Exists(path))
        {
            throw new FileNotFoundException();
        }
        else if (invocation.Mode is not (Mode.Print or Mode.Out) && folders.TestFolderAbove(path) is { } tests)
        {
            report.TestFolders.Add(invocation.Host.Display(tests));
        }
        else
        {
            // A pipe such as /dev/fd/63 is a link that leads nowhere.
            string? root = folders.PluginRoot(Path.GetDirectoryName(path)!);
            string real = Paths.Real(path);
            Want(new PlannedFile(NameIn(root, path), path, File.Exists(real) ? real : path) { IsNamed = true }, root);
        }
    }

    private void AddFolder(string start)
    {
        bool Enters(Entry folder)
        {
            string parent = Path.GetDirectoryName(folder.Path)!;
            bool isTests = Folders.IsTestFolder(folder.Name) && parent == (folders.PluginRoot(parent) ?? (folders.PluginRoot(folder.Path) is null ? start : null));
            if (isTests)
            {
                report.TestFolders.Add(invocation.Host.Display(folder.Path));
            }

            return !isTests && IsReadable(folder.Path);
        }

        foreach (var entry in IsReadable(start) ? walker.Files(start, Enters).Where(entry => entry.IsScript) : [])
        {
            string root = folders.PluginRoot(Path.GetDirectoryName(entry.Path)!) ?? start;
            if (Describe(entry, root) is { } file)
            {
                Want(file, root);
            }
        }
    }

    private bool IsReadable(string folder)
    {
        if (folders.List(folder).Length == 0 && folders.FailureOf(folder) is { } failure)
        {
            report.Add(Finding.Error(invocation.Host.Display(folder), "read", $"cannot read: {failure}"));
            return false;
        }

        return true;
    }

    /// <summary>Null for a link that leads to no file.</summary>
    private PlannedFile? Describe(Entry entry, string root)
    {
        if (entry.IsLink)
        {
            try
            {
                string target = Paths.Real(entry.Path);
                return File.Exists(target) ? new PlannedFile(NameIn(root, entry.Path), entry.Path, target) : null;
            }
            catch (Exception error) when (FileErrors.Is(error))
            {
                return null;
            }
        }

        string folder = Path.GetDirectoryName(entry.Path)!;
        string real = RealFolder(folder);
        return new PlannedFile(NameIn(root, entry.Path), entry.Path, real == folder ? entry.Path : Path.Join(real, entry.Name)) { Length = entry.Length };
    }

    private string RealFolder(string folder)
    {
        if (!realFolders.TryGetValue(folder, out string? real))
        {
            string? parent = Path.GetDirectoryName(folder);
            bool isPlain = parent is not null && folders.IsKnownFolder(parent, Path.GetFileName(folder));
            realFolders[folder] = real = isPlain ? Path.Join(RealFolder(parent!), Path.GetFileName(folder)) : Paths.Real(folder);
        }

        return real;
    }

    private void Want(PlannedFile file, string? root)
    {
        if (configs.For(Path.GetDirectoryName(file.FullPath) ?? file.FullPath) is not { } config)
        {
            return;
        }

        if (config.Excludes?.IgnoresFileOrFolderAbove(file.FullPath) == true)
        {
            report.Excluded.Add(invocation.Host.Display(file.FullPath));
        }
        else
        {
            wanted.Add(new Wanted(file with { IsWanted = true }, root, config.Options));
        }
    }

    private Plan Finish()
    {
        // A file that is reached twice is converted once, under its own name if that is one of the two.
        var plugins = wanted
            .OrderBy(item => item.File.FullPath != item.File.RealPath && new FileInfo(item.File.FullPath).LinkTarget is not null)
            .DistinctBy(item => item.File.RealPath)
            .GroupBy(item => (Place: item.Root ?? item.File.FullPath, item.Options))
            .Select(group => group.First().Root is { } root
                ? Gather(root, group.Key.Options, group.Select(item => item.File))
                : new PlannedPlugin(Path.GetDirectoryName(group.Key.Place) ?? "", group.Key.Options, [group.First().File], []));
        return new Plan([.. plugins], report, folders);
    }

    /// <summary>Adds the rest of the plugin, so that one file converts as it does with the whole tree.</summary>
    private PlannedPlugin Gather(string root, ConvertOptions options, IEnumerable<PlannedFile> chosen)
    {
        bool IsOwn(Entry folder) => (folders.PluginRoot(folder.Path) ?? root) == root && !folders.IsRepository(folder.Path);

        var files = chosen.ToDictionary(file => file.Name);
        var tests = new List<PlannedFile>();
        foreach (var entry in walker.Files(root, IsOwn))
        {
            string name = NameIn(root, entry.Path);
            bool isTest = name.Contains('/') && Folders.IsTestFolder(name[..name.IndexOf('/')]);
            if (files.ContainsKey(name) || !(entry.IsScript || IsTestName(name)) || Describe(entry, root) is not { } file)
            {
                continue;
            }

            if (entry.IsScript && !isTest)
            {
                files.Add(name, file);
            }
            else
            {
                tests.Add(file);
            }
        }

        return new PlannedPlugin(root, options, [.. files.Values.OrderBy(file => file.Name, StringComparer.Ordinal)], tests)
        {
            HasLua = folders.Holds(root, "lua"),
        };
    }

    /// <param name="Root">Null for a file that stands alone.</param>
    private sealed record Wanted(PlannedFile File, string? Root, ConvertOptions Options);
}
