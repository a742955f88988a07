using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Files;
using Vim9ify.Cli.Terminal;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Pipeline;

/// <summary>Reads and converts the plugins of a plan, on all cores. Writes no file.</summary>
internal sealed class Migration(IConversionCheck? check, RunReport report, ProgressBar? progress, Action? chores)
{
    /// <summary>With less script, starting a thread for the chores takes longer than it saves.</summary>
    private const int FewestBytesForChores = 100_000;

    /// <param name="chore">Work that does not need the results. It may be done early, on a core that would be idle.</param>
    public static RunReport Run(Invocation invocation, Plan plan, Action? chore = null)
    {
        long bytes = plan.Plugins.Sum(BytesToProcess);
        void DoChores()
        {
            HugePages.Prepare(bytes);
            chore?.Invoke();
        }

        using var progress = ProgressBar.For(invocation, plan.Plugins.Sum(plugin => plugin.Files.Count(file => file.IsWanted)));
        var migration = new Migration(invocation.Check, plan.Report, progress, plan.Plugins.Count == 1 && bytes >= FewestBytesForChores ? DoChores : null);
        var results = new List<(List<FileReport> Files, string? Sign)>();

        // A check allocates so much that it needs collections however few plugins are under way.
        foreach (var batch in invocation.Check is null ? Batches(plan.Plugins) : [plan.Plugins])
        {
            if (results.Count > 0)
            {
                HugePages.Renew();
            }

            results.AddRange(Workers.Map(batch, migration.Convert));
        }

        plan.Report.SetFiles(results.SelectMany(result => result.Files));
        plan.Report.OtherEditorSign = results.Select(result => result.Sign).FirstOrDefault(sign => sign is not null);
        return plan.Report;
    }

    /// <summary>The bytes to analyse plus the bytes to rewrite.</summary>
    private static long BytesToProcess(PlannedPlugin plugin) => plugin.Files.Sum(file => (file.Length ?? 0) * (file.IsWanted ? 2 : 1));

    /// <summary>As many plugins at a time as need no collection, which would stop all cores to move their trees.</summary>
    private static IEnumerable<IReadOnlyList<PlannedPlugin>> Batches(IReadOnlyList<PlannedPlugin> plugins)
    {
        List<PlannedPlugin> batch = [];
        long batchBytes = 0;
        foreach (var plugin in plugins)
        {
            long bytes = BytesToProcess(plugin);
            if (batch.Count > 0 && !HugePages.HasRoomFor(batchBytes + bytes))
            {
                yield return batch;
                (batch, batchBytes) = ([], 0);
            }

            batch.Add(plugin);
            batchBytes += bytes;
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    private static List<SourceFile> Sources(IEnumerable<ScriptFile?> scripts) =>
        [.. scripts.Where(script => script is { Obstacle: null }).Select(script => new SourceFile(script!.Name, script.Text))];

    private (List<FileReport> Files, string? Sign) Convert(PlannedPlugin plugin)
    {
        var scripts = Workers.Map(plugin.Files, Read);
        var wanted = plugin.Files.Zip(scripts).Where(pair => pair.First.IsWanted && pair.Second is not null).Select(pair => (Plan: pair.First, Script: pair.Second!)).ToList();
        var sources = Sources(scripts);
        var conversion = new CheckedConversion(sources, plugin.Options, check, Sources(Workers.Map(plugin.Tests, Read)), chores);
        conversion.Run(Sources(wanted.Select(file => file.Script).Where(script => script.Text.Length > 0)), () => progress?.Advance());

        var files = new List<FileReport>();
        foreach (var (planned, script) in wanted)
        {
            var result = conversion.ResultOf(script.Name) ?? new FileResult(script.Name, script.Text, script.Obstacle is { } note ? [note] : [], [], []);
            var file = new FileReport(report.Display(planned.FullPath), planned.FullPath, script, result, conversion.VerdictsOf(script.Name));
            files.Add(file);
            foreach (var found in result.Notes)
            {
                report.Add(Finding.From(found, found.Path == script.Name ? file.Path : Display(plugin, found.Path), script.Form));
            }
        }

        if (!files.Exists(file => file.IsChanged))
        {
            return (files, null);
        }

        foreach (var note in plugin.Tests.Count == 0 ? [] : conversion.CheckTests())
        {
            report.Add(Finding.From(note, Display(plugin, note.Path), FileForm.Plain));
        }

        return (files, plugin.Options.Guard ? null : OtherEditors.FindSign(sources, plugin.HasLua, name => Display(plugin, name)));
    }

    private string Display(PlannedPlugin plugin, string name) => report.Display(Path.Join(plugin.Root, name));

    /// <summary>Null for a file that cannot be read, which is an error only if the file is wanted.</summary>
    private ScriptFile? Read(PlannedFile file)
    {
        try
        {
            return file.Input is { } input ? new ScriptFile(file.Name, file.RealPath, input) : ScriptFile.Read(file.Name, file.RealPath, file.IsNamed, file.Length);
        }
        catch (Exception error) when (FileErrors.Is(error))
        {
            if (file.IsWanted)
            {
                report.Add(Finding.Error(report.Display(file.FullPath), "read", $"cannot read: {FileErrors.Describe(error)}"));
            }

            return null;
        }
    }
}
