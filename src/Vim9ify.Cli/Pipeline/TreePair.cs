using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Files;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Pipeline;

/// <summary>One plugin in both versions.</summary>
/// <param name="Wanted">The paths of the scripts that are to be compared. The others are there to be called.</param>
/// <param name="Shown">The old and the new file of each script, as reports show them.</param>
internal sealed record PluginPair(IReadOnlyList<ScriptPair> Scripts, IReadOnlyList<string> Wanted, IReadOnlyDictionary<string, (string Old, string New)> Shown);

internal sealed record VerifiedFile(PluginPair Plugin, string Path, IReadOnlyList<UnitResult> Units);

/// <summary>Reads the two sides of <c>verify</c>, each with the rest of its plugin, and pairs their files by place.</summary>
internal sealed class TreePair
{
    private readonly string oldStart;
    private readonly string newStart;
    private readonly RunReport report;
    private readonly Dictionary<string, (PlannedPlugin Plugin, PlannedFile File)> newFiles = [];

    public TreePair(Invocation invocation)
    {
        (oldStart, newStart) = (Existing(invocation, 0), Existing(invocation, 1));
        if (Directory.Exists(oldStart) != Directory.Exists(newStart))
        {
            throw new UserError("verify compares two files or two folders, not one of each.");
        }

        var oldPlan = Planner.ForPaths(invocation with { Paths = [oldStart] });
        var newPlan = Planner.ForPaths(invocation with { Paths = [newStart] });
        report = oldPlan.Report;
        newPlan.Report.Findings.ToList().ForEach(report.Add);
        foreach (var plugin in newPlan.Plugins)
        {
            plugin.Files.ToList().ForEach(file => newFiles.TryAdd(file.FullPath, (plugin, file)));
        }

        Plugins = [.. oldPlan.Plugins.Select(Pair)];
    }

    public IReadOnlyList<PluginPair> Plugins { get; }

    public IEnumerable<Finding> Findings => report.Findings;

    public void AddFault(string shownPath, Exception fault) =>
        report.Add(Finding.Error(shownPath, "fault", $"a fault in vim9ify itself; please report it: {fault.GetType().Name}: {fault.Message}"));

    private static string Existing(Invocation invocation, int position) =>
        invocation.Paths[position] is { Length: > 0 } given && invocation.Host.FullPath(given) is var path && Path.Exists(path)
            ? path
            : throw new UserError($"cannot read '{invocation.Paths[position]}': no such file or folder.");

    private string CounterpartOf(PlannedFile file) => file.FullPath == oldStart ? newStart : Path.GetFullPath(Paths.Below(oldStart, file.FullPath), newStart);

    private PluginPair Pair(PlannedPlugin plugin)
    {
        // Where the new file has no plugin around it, it runs among the original's other files.
        var first = plugin.Files.First(file => file.IsWanted);
        var others = newFiles.TryGetValue(CounterpartOf(first), out var found) && found.File.Name == first.Name ? found.Plugin.Files.ToDictionary(file => file.Name) : [];
        var files = plugin.Files
            .Select(file => (file.Name, Old: (PlannedFile?)file, New: file.IsWanted ? (PlannedFile?)newFiles.GetValueOrDefault(CounterpartOf(file)).File : others.GetValueOrDefault(file.Name, file)))
            .Concat(others.Values.ExceptBy(plugin.Files.Select(file => file.Name), file => file.Name).Select(file => (file.Name, Old: (PlannedFile?)null, New: (PlannedFile?)file)))
            .ToList();
        var scripts = Workers.Map(files, file => new ScriptPair(file.Name, Read(file.Old), Read(file.New)));
        return new PluginPair(
            scripts,
            [.. scripts.Where((script, index) => files[index].Old?.IsWanted == true && script.OldText is not null && script.OldText != script.NewText).Select(script => script.Path)],
            files.ToDictionary(file => file.Name, file => (report.Display((file.Old ?? file.New)!.FullPath), report.Display(file.New?.FullPath ?? CounterpartOf(file.Old!)))));
    }

    private string? Read(PlannedFile? file)
    {
        ScriptFile? script = null;
        if (file is null || !report.Try(file.FullPath, "read", () => script = ScriptFile.Read(file.Name, file.RealPath, file.IsNamed)))
        {
            return null;
        }

        if (script!.Obstacle is { } note && file.IsWanted)
        {
            report.Add(Finding.From(note, report.Display(file.FullPath), script.Form));
        }

        return script.Obstacle is null ? script.Text : null;
    }
}
