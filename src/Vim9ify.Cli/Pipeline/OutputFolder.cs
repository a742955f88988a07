using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Pipeline;

/// <summary>The copy that --out makes. The folder starts empty and no link is ever entered, so no write can leave it.</summary>
internal sealed class OutputFolder : IDisposable
{
    private readonly string source;
    private readonly string realSource;
    private readonly string target;
    private readonly Plan plan;
    private readonly AtomicWriter writer;
    private readonly List<(Entry Entry, string Copy)> folders = [];
    private readonly List<(Entry Entry, string Copy)> scripts = [];
    private readonly List<(Entry Entry, string Copy)> others = [];

    public OutputFolder(string source, string target, string shownName, Plan plan)
    {
        this.source = source;
        realSource = Paths.Real(source);
        this.target = Paths.Real(target);
        this.plan = plan;
        if (File.Exists(this.target) || (Directory.Exists(this.target) && Directory.EnumerateFileSystemEntries(this.target).Any()))
        {
            throw new UserError($"--out needs a new or empty folder, and '{shownName}' is neither.");
        }

        if (Directory.Exists(source))
        {
            Collect(source, this.target);
        }
        else
        {
            scripts.Add((Entry.Assumed(realSource, isFolder: false), Path.Join(this.target, Path.GetFileName(source))));
        }

        writer = new AtomicWriter();
    }

    /// <summary>Makes the folders, and copies the files that are no scripts. What is done is not done again.</summary>
    public void CopyOthers()
    {
        Directory.CreateDirectory(target);
        folders.ForEach(folder => plan.Report.Try(folder.Entry.Path, "copy", () => Directory.CreateDirectory(folder.Copy)));
        others.ForEach(file => plan.Report.Try(file.Entry.Path, "copy", () => Copy(file.Entry, file.Copy, null)));
        folders.Clear();
        others.Clear();
    }

    public void WriteScripts()
    {
        var converted = plan.Report.Changed.ToDictionary(file => file.FullPath);
        Workers.ForEach(scripts, script =>
        {
            string path = script.Entry.Path == realSource ? source : script.Entry.Path;
            var file = converted.GetValueOrDefault(path);
            if (!plan.Report.Try(path, "copy", () => Copy(script.Entry, script.Copy, file?.NewBytes)))
            {
                file?.MarkUnsaved();
            }
        });
    }

    public void Dispose() => writer.Dispose();

    private void Collect(string folder, string copy)
    {
        var children = plan.Folders.List(folder);
        if (plan.Folders.FailureOf(folder) is { } failure)
        {
            plan.Report.Add(Finding.Error(plan.Report.Display(folder), "read", $"cannot read: {failure}"));
        }

        foreach (var entry in children.Where(entry => entry.Name != ".git" && !(entry.IsFolder && RealPlace(entry.Path) == target)))
        {
            (entry.IsFolder ? folders : entry.IsScript ? scripts : others).Add((entry, Path.Join(copy, entry.Name)));
            if (entry.IsFolder)
            {
                Collect(entry.Path, Path.Join(copy, entry.Name));
            }
        }
    }

    private void Copy(Entry entry, string copy, byte[]? converted)
    {
        if (!entry.IsLink || converted is not null)
        {
            writer.Create(copy, entry.IsLink ? new FileInfo(Paths.Real(entry.Path)) : entry.Status, converted);
            return;
        }

        // A link within the tree leads to the copy; one that leaves the tree still leads to the same file.
        string folder = Path.GetDirectoryName(RealPlace(entry.Path))!;
        string text = new FileInfo(entry.Path).LinkTarget!;
        string leadsTo = Path.GetFullPath(text, folder);
        File.CreateSymbolicLink(copy, !Paths.IsWithin(leadsTo, realSource) ? leadsTo : Path.GetRelativePath(folder, leadsTo));
    }

    private string RealPlace(string path) => Path.GetFullPath(Path.Join(realSource, Paths.Below(source, path)));
}
