using Vim9ify.Rewrite;

namespace Vim9ify.Tests.Conversion;

/// <summary>The pages in rules/ are the rules' documentation and their tests. docs/testing.md describes their form.</summary>
public class RulePageTests
{
    public static TheoryData<string> Ids => [.. PageIds];

    private static IEnumerable<string> PageIds =>
        Directory.GetFiles(Repository.PathOf("rules"), "*.md").Select(page => Path.GetFileNameWithoutExtension(page)).Order(StringComparer.Ordinal);

    [Fact]
    public void EveryRuleHasAPageAndEveryPageARule()
    {
        var ids = RuleCatalogue.Rules.Select(rule => rule.Id).ToList();

        Assert.Empty(ids.Except(PageIds).Select(id => $"rules/{id}.md is missing"));
        Assert.Empty(PageIds.Except(ids).Select(id => $"no class is marked [Rule(\"{id}\")]"));
        Assert.Distinct(ids);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void BeforeBecomesAfter(string id)
    {
        var page = new RulePage(id);
        Assert.StartsWith($"# {id}\n", page.Text);
        var (before, after) = (Assert.Single(page.Before), Assert.Single(page.After));

        var result = Convert(before);

        Assert.Contains(id, result.Changes.Select(change => change.Rule).Concat(result.Notes.Select(note => note.Rule)));
        bool holds = after.Code.Length > 0 && HoldsLines(result, after);
        if (!holds && Environment.GetEnvironmentVariable("VIM9IFY_REFRESH") == "1")
        {
            const string Header = "vim9script\n";
            page.Replace(after, result.Text.StartsWith(Header, StringComparison.Ordinal) ? result.Text[Header.Length..].TrimStart('\n') : result.Text);
            return;
        }

        Assert.True(holds, $"The output lacks the \"After\" lines. If it is right, run tests/run --refresh.\n{result.Text}");
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void TheExampleKeepsItsBehaviour(string id)
    {
        var before = new RulePage(id).Before[0];
        using var folder = new TempFolder();
        folder.Write($"old/{before.Path}", before.Code);

        Behaviour.AssertKept(folder, before.Path, "--no-verify");
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void WhatMustNotChangeDoesNot(string id)
    {
        var examples = new RulePage(id).Unchanged;

        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            var result = Convert(example);
            Assert.True(result.Text.Contains("vim9script") && HoldsLines(result, example), result.Text);
        });
    }

    private static bool HoldsLines(FileResult result, Example example) => $"\n{result.Text}".Contains($"\n{example.Code}");

    private static FileResult Convert(Example example) => new PluginConverter([new(example.Path, example.Code)], new ConvertOptions()).Convert(example.Path);
}
