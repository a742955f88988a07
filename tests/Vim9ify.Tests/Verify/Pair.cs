using Vim9ify.Verify;

namespace Vim9ify.Tests.Verify;

/// <summary>Checks scripts that a test writes out. In them " ; " ends a line.</summary>
internal static class Pair
{
    public static string Lines(string text) => text.Replace(" ; ", "\n") + "\n";

    public static IReadOnlyList<UnitResult> Check(string old, string converted, VerifyOptions? options = null, string path = "script.vim") =>
        new PluginCheck([new(path, Lines(old), Lines($"vim9script noclear ; {converted}"))], options ?? new()).Check(path);

    /// <summary>Checks a body as that of a global function. The parameters have no types.</summary>
    public static UnitResult CheckBody(string parameters, string old, string converted)
    {
        string typed = string.Join(", ", parameters.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(name => $"{name}: any"));
        return Check($"function! F({parameters}) abort ; {old} ; endfunction", $"def! g:F({typed}): any ; {converted} ; enddef").Single(unit => unit.Name == "F");
    }

    public static void AssertSame(IEnumerable<UnitResult> units) =>
        Assert.All(units, unit => Assert.True(unit.Verdict == Verdict.Same, $"{unit.Name}: {unit.Verdict} {unit.Reason}{unit.Difference}"));
}
