using Snapshooter;
using Snapshooter.Xunit;

namespace Vim9ify.Tests.Conversion;

/// <summary>The plugins in corpus/. `tests/run --refresh` rewrites their snapshots.</summary>
public class SampleTests
{
    public static TheoryData<string> Names => [.. Directory.GetDirectories(Repository.PathOf("corpus")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Names))]
    public void KeepsItsBehaviour(string name)
    {
        using var folder = Copy(name);

        Behaviour.AssertKept(folder, Repository.PathOf($"tests/drivers/{name}.vim"));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void MatchesItsSnapshot(string name)
    {
        using var folder = Copy(name);

        Tool.Run(folder, "convert", "old", "--out", "new");

        Snapshot.Match(string.Concat(Files(folder).Select(file => $"==== {file}\n{folder.Read($"new/{file}")}")), SnapshotNameExtension.Create(name));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void OneFileConvertsAsItDoesWithTheTree(string name)
    {
        using var folder = Copy(name);

        Tool.Run(folder, "convert", "old", "--out", "new");

        Assert.All(Files(folder), file => Assert.Equal(folder.Read($"new/{file}"), Tool.Run(folder, "convert", $"old/{file}").Output));
    }

    [Fact]
    public void TheReadmeShowsWhatTheConverterWrites()
    {
        using var folder = Copy("words");
        string[] blocks = [.. File.ReadAllText(Repository.PathOf("README.md")).Split("```vim\n").Skip(1).Select(block => block.Split("```")[0])];

        Assert.Contains(blocks[0], folder.Read("old/autoload/words.vim"));
        Assert.Contains(blocks[1], Tool.Run(folder, "convert", "old/autoload/words.vim").Output);
    }

    private static TempFolder Copy(string name)
    {
        var folder = new TempFolder();
        folder.Copy(Repository.PathOf($"corpus/{name}"), "old");
        return folder;
    }

    private static IEnumerable<string> Files(TempFolder folder) =>
        Directory.GetFiles(folder.PathOf("old"), "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder.PathOf("old"), file))
            .Order(StringComparer.Ordinal);
}
