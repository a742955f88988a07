using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Pipeline;

/// <summary>All that a run has to tell. Threads add to it in any order, and it is read in the order of the paths.</summary>
internal sealed class RunReport(Host host)
{
    private readonly List<Finding> findings = [];

    public IReadOnlyList<FileReport> Files { get; private set; } = [];

    public IEnumerable<FileReport> Changed => Files.Where(file => file.IsChanged);

    public IEnumerable<Finding> Findings => findings
        .Distinct()
        .OrderBy(finding => finding.Path, StringComparer.Ordinal)
        .ThenBy(finding => (finding.Line, finding.Column));

    public bool HasErrors => findings.Exists(finding => finding.Severity == Severity.Error);

    public SortedSet<string> TestFolders { get; } = new(StringComparer.Ordinal);

    public SortedSet<string> Excluded { get; } = new(StringComparer.Ordinal);

    /// <summary>The first sign that a plugin which is converted without the guard supports Neovim or Vim 8.</summary>
    public string? OtherEditorSign { get; set; }

    public string Display(string fullPath) => host.Display(fullPath);

    public void SetFiles(IEnumerable<FileReport> files) => Files = [.. files.OrderBy(file => file.Path, StringComparer.Ordinal)];

    public void Add(Finding finding)
    {
        lock (findings)
        {
            findings.Add(finding);
        }
    }

    /// <summary>Does something to a file, and reports a failure in place of throwing it.</summary>
    public bool Try(string fullPath, string verb, Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception error) when (FileErrors.Is(error))
        {
            Add(Finding.Error(Display(fullPath), verb, $"cannot {verb}: {FileErrors.Describe(error)}"));
            return false;
        }
    }

    public void Save(IReadOnlyList<FileReport> files, Action<FileReport> write) => Workers.ForEach(files, file =>
    {
        if (!Try(file.FullPath, "write", () => write(file)))
        {
            file.MarkUnsaved();
        }
    });
}
