using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Tests.Checks;

public class CompileDifferentialTests
{
    private const int DefsPerScript = 500;

    /// <summary>Set VIM9IFY_COMPILE_ROUNDS for a longer run.</summary>
    [Fact]
    public void Random_defs_get_the_error_that_Vim_gives()
    {
        var rounds = int.Parse(Environment.GetEnvironmentVariable("VIM9IFY_COMPILE_ROUNDS") ?? "3");
        var differences = Enumerable.Range(1, rounds).SelectMany(Differences).ToList();

        // The checks follow one version. Others word and order some errors differently.
        var isReference = RealVim.Run($"echo v:versionlong / 10000 == {Features.Version} && has('patch-9.1.{Features.LastPatch}')") is ["1"];
        var allowed = isReference ? 0 : rounds * DefsPerScript / 25;
        Assert.True(differences.Count <= allowed, $"{differences.Count} differ:\n{string.Join('\n', differences.Take(20))}");
    }

    private static IEnumerable<string> Differences(int seed)
    {
        var script = new RandomDefs(seed).Script(DefsPerScript);
        var expected = RealVim.Run(script + RandomDefs.Report(DefsPerScript));
        Assert.Equal(DefsPerScript, expected.Length);
        var tree = Parser.Parse(script);
        var diagnostics = CompileChecks.CheckScript(tree);
        return tree.Root.Body.OfType<FunctionStatement>().TakeLast(DefsPerScript)
            .Select((function, i) => (
                Text: tree.TextOf(function),
                Vim: expected[i].Split(' ', ':')[1],
                Ours: diagnostics.FirstOrDefault(error => function.Start <= error.Offset && error.Offset < function.End)?.ToString() ?? "ok"))
            .Where(outcome => outcome.Ours.Split(':')[0] != outcome.Vim)
            .Select(outcome => $"{outcome.Text}\nVim: {outcome.Vim}, ours: {outcome.Ours}");
    }
}
