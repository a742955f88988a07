using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>The state of both sides at one moment, and the things in which they were not alike even then.</summary>
internal sealed class Baseline
{
    private readonly Snapshot old;
    private readonly Snapshot converted;

    public Baseline(Bench bench)
    {
        (old, converted) = (bench.Old.Vim.Save(), bench.New.Vim.Save());
        Variables = new ScriptVariables(bench);
        Unlike = [.. new StateComparison(bench, new Likeness(bench), Variables, []).Differences(EditorParts.All).Select(difference => difference.Name)];
    }

    public ScriptVariables Variables { get; }

    /// <summary>These say nothing about the code that runs from here on.</summary>
    public HashSet<string> Unlike { get; }

    public void Restore()
    {
        old.Restore();
        converted.Restore();
    }
}
