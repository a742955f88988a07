using System.Text.RegularExpressions;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Tests.Cli;

namespace Vim9ify.Tests.Verify;

public class VerifyCommandTests : CliTest
{
    private const string Old = "function! One(n)\n  return a:n + 1\nendfunction\nfunction! Two(s)\n  return strlen(a:s)\nendfunction\n";
    private const string Right = "vim9script\ndef! g:One(n: number): number\n  return n + 1\nenddef\ndef! g:Two(s: string): number\n  return strlen(s)\nenddef\n";

    public VerifyCommandTests()
    {
        Folder.Write("old/plugin/a.vim", Old);
        Folder.Write("right/plugin/a.vim", Right);
        Folder.Write("wrong/plugin/a.vim", Right.Replace("strlen", "strchars"));
    }

    [Theory]
    [InlineData("old", "right")]
    [InlineData("old/plugin/a.vim", "right/plugin/a.vim")]
    public void ARightConversionIsTheSame(string old, string converted)
    {
        var outcome = Run("verify", old, converted);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Errors));
        Assert.Contains("old/plugin/a.vim:4:1: same: function Two, 1 of 1 line reached\n", outcome.Output);
        Assert.Contains("testing, not proof", outcome.Output);
        Assert.EndsWith("\nfunctions: 2 same, 0 differ, 0 unknown; 100% of lines reached\n", outcome.Output);
    }

    [Fact]
    public void ADifferenceShowsTheInputAndBothOutcomes()
    {
        var outcome = Run("verify", "old", "wrong", "--quiet");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(@"^old/plugin/a.vim:4:1: differs: function Two\n  input: Two\('.{2,3}'\)\n  old:   old/plugin/a.vim:5: returns [23]\n  new:   wrong/plugin/a.vim:6: returns 1\n", outcome.Output);
        Assert.Contains("functions: 1 same, 1 differ, 0 unknown", outcome.Output);
    }

    [Fact]
    public void AMissingFileDiffers()
    {
        Folder.Write("old/plugin/b.vim", Legacy);

        Assert.Matches("old/plugin/b.vim:1:1: differs: loading\n(.*\n){2}.*right/plugin/b.vim:1: is missing", Run("verify", "old", "right").Output);
    }

    [Fact]
    public void TheSameSeedGivesTheSameReportAndEverySeedFindsTheDifference()
    {
        Assert.Equal(Run("verify", "old", "wrong", "--seed", "7"), Run("verify", "old", "wrong", "--seed", "7"));
        Assert.All(Enumerable.Range(1, 10), seed => Assert.Equal(1, Run("verify", "old", "wrong", "--seed", $"{seed}", "--effort", "2").ExitCode));
    }

    [Theory]
    [InlineData("no such file", "old", "gone")]
    [InlineData("two files or two folders", "old", "right/plugin/a.vim")]
    [InlineData("--effort takes", "old", "right", "--effort", "0")]
    [InlineData("--seed takes", "old", "right", "--seed", "x")]
    public void WrongUsageIsExplained(string message, params string[] arguments)
    {
        var outcome = Run(["verify", .. arguments]);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Errors);
    }

    [Fact]
    public void NothingReachesTheShellOrTheFiles()
    {
        string made = Path.Join(Folder.Root, "made");
        string body = $"system('touch {made}')\n@delete('{Path.Join(Folder.Root, "old")}', 'rf')\nsilent !touch {made}\nsilent! @writefile(['x'], '{made}')\nsilent! write! {made}\n";
        Folder.Write("old/plugin/a.vim", "call " + body.Replace("@", "call "));
        Folder.Write("right/plugin/a.vim", "vim9script\n" + body.Replace("@", ""));

        Assert.Contains("same: loading", Run("verify", "old", "right").Output);
        Assert.Equal((false, true), (File.Exists(made), Directory.Exists(Path.Join(Folder.Root, "old"))));
    }

    [Fact]
    public void WhatAWrongRuleHasChangedIsRolledBack()
    {
        var outcome = Tool.Run(Folder, host => host with { Check = new AfterWrongRule() }, "convert", "old/plugin/a.vim");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches(@"(?s)def!? g:One.*function!? (g:)?Two\(s\)\s+return strlen\(a:s\)", outcome.Output);
        Assert.Matches(@"a.vim:4:\d+: note: function kept legacy: its conversion behaved differently: for Two\(.*\[verify\]", outcome.Errors);
    }

    [Fact]
    public void ConversionsAreCheckedByDefault()
    {
        Assert.Contains("2 same, 0 differ, 0 unknown", Run("check", "old").Errors);
        Assert.DoesNotContain("differ", Run("check", "old", "--no-verify").Errors);
    }

    /// <summary>The real check, behind a rule that counts characters where a def should count bytes.</summary>
    private sealed class AfterWrongRule : IConversionCheck
    {
        public IReadOnlyList<FileCheck> Check(CheckRequest request) => new EquivalenceCheck(new()).Check(
            request with { Converted = [.. request.Converted.Select(result => result with { Text = Regex.Replace(result.Text, @"strlen\((?!a:)", "strchars(") })] });
    }
}
