using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Pipeline;

/// <summary>The copy that --out makes. The folder starts empty and no link is ever entered, so no write can leave it.</summary>
internal sealed class OutputFolder
{
    private readonly string source;
    private readonly string realSource;
    private readonly string target;

    public OutputFolder(string source, string target, string shownName)
    {
        this.source = source;
        realSource = Paths.Real(source);
        this.target = Paths.Real(target);
        if (File.Exists(this.target) || (Directory.Exists(this.target) && Directory.EnumerateFileSystemEntries(this.target).Any()))
        {
            throw new UserError($"--out needs a new or empty folder, and '{shownName}' is neither.");
        }
    }

    public void Fill(RunReport report, Folders folders)
    {
        var entries = new List<(Entry Entry, string Copy)>();
        if (Directory.Exists(source))
        {
            Collect(source, target, entries, report, folders);
        }
        else
        {
            entries.Add((Entry.Assumed(realSource, isFolder: false), Path.Join(target, Path.GetFileName(source))));
        }

        Directory.CreateDirectory(target);
        foreach (var (entry, copy) in entries.Where(item => item.Entry.IsFolder))
        {
            report.Try(entry.Path, "copy", () => Directory.CreateDirectory(copy));
        }

        var converted = report.Changed.ToDictionary(file => file.FullPath);
        using var writer = new AtomicWriter();
        Workers.ForEach(entries.FindAll(item => !item.Entry.IsFolder), item =>
        {
            string path = item.Entry.Path == realSource ? source : item.Entry.Path;
            var file = converted.GetValueOrDefault(path);
            if (!report.Try(path, "copy", () => Copy(writer, item.Entry, item.Copy, file?.NewBytes)))
            {
                file?.MarkUnsaved();
            }
        });
    }

    private void Collect(string folder, string copy, List<(Entry, string)> entries, RunReport report, Folders folders)
    {
        var children = folders.List(folder);
        if (folders.FailureOf(folder) is { } failure)
        {
            report.Add(Finding.Error(report.Display(folder), "read", $"cannot read: {failure}"));
        }

        foreach (var entry in children.Where(entry => entry.Name != ".git" && !(entry.IsFolder && RealPlace(entry.Path) == target)))
        {
            entries.Add((entry, Path.Join(copy, entry.Name)));
            if (entry.IsFolder)
            {
                Collect(entry.Path, Path.Join(copy, entry.Name), entries, report, folders);
            }
        }
    }

    private void Copy(AtomicWriter writer, Entry entry, string copy, byte[]? converted)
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
