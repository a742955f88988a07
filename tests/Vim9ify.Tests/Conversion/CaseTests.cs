using Vim9ify.Rewrite;

namespace Vim9ify.Tests.Conversion;

/// <summary>The rules alone must keep each case's behaviour, so these run without the check that could hide a wrong one.</summary>
public class CaseTests
{
    public static TheoryData<string> Names => [.. Case.Default.Select(found => found.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void KeepsItsBehaviourAndConvertsOnlyOnce(string name)
    {
        using var folder = new Case(name).CopyToOld();

        Behaviour.AssertKept(folder, new Case(name).Entry, "--no-verify");

        Assert.Equal(new Outcome(0, "", ""), Tool.Run(folder, "diff", "new", "--no-verify", "--quiet"));
    }

    /// <summary>Leaving everything legacy would keep the behaviour too.</summary>
    [Theory]
    [InlineData(false, 95)]
    [InlineData(true, 60)]
    public void MostCasesConvertFully(bool strict, int percent)
    {
        var left = Case.Default.Where(found => !found.MayStayLegacy && !ConvertsFully(found.Sources(), strict)).Select(found => found.Name).ToList();

        Assert.True(100 * left.Count <= (100 - percent) * Case.Default.Count, $"{left.Count} stay legacy: {string.Join(", ", left)}");
    }

    private static bool ConvertsFully(List<SourceFile> files, bool strict)
    {
        var converter = new PluginConverter(files, new ConvertOptions { Strict = strict });
        return files.Select(file => converter.Convert(file.Path)).All(result => result.Text.Contains("vim9script") && result.Functions.All(function => function.IsDef));
    }
}
