using Vim9ify.Cli.Pipeline;
using Vim9ify.Rewrite;
using Vim9ify.Verify;

namespace Vim9ify.Tests.Cli;

/// <summary>What the command line does with a check's answers, shown with checks that give fixed ones.</summary>
public class CheckLoopTests : CliTest
{
    private const string Script = "function! One()\n  return 1\nendfunction\nfunction! Two()\n  return 2\nendfunction\n";

    private static readonly Demotion Second = new(4, "verify", "it returns 3");

    public CheckLoopTests() => Folder.Write("a.vim", Script);

    [Fact]
    public void AFunctionThatDiffersStaysLegacyAndTheRestIsReportedAsChecked()
    {
        var outcome = RunWith(result => new(result.Path, [new(1, Verdict.Same, 1, 2)], result.Functions[1].IsDef ? [Second] : []));

        Assert.Matches(@"(?s)def!? g:One.*function!? (g:)?Two", outcome.Output);
        Assert.Matches(@"a.vim:4:\d+: note: function kept legacy: it returns 3", outcome.Errors);
        Assert.Contains("1 same, 0 differ, 0 unknown; 50% of lines reached", outcome.Errors);
    }

    [Fact]
    public void TheHtmlPageGivesEachFunctionItsVerdict()
    {
        var check = new FixedCheck(result => new(result.Path, [new(1, Verdict.Same, 1, 2), new(4, Verdict.Unknown, 0, 1, "it never returns")], []));

        string html = Tool.Run(Folder, host => host with { Check = check }, "diff", "a.vim", "--format", "html").Output;

        Assert.Contains("One <b class=\"same\">same, 1 of 2 lines reached", html);
        Assert.Contains("Two <b class=\"unknown\">unknown: it never returns", html);
    }

    [Fact]
    public void AFileThatKeepsDifferingStaysUntouched() => Assert.Equal(Script, RunWith(result => new(result.Path, [], [Second])).Output);

    [Fact]
    public void AFaultLeavesTheFileUntouched()
    {
        var outcome = RunWith(_ => throw new InvalidOperationException("broken"));

        Assert.Equal((2, Script), (outcome.ExitCode, outcome.Output));
        Assert.Contains("fault in vim9ify", outcome.Errors);
    }

    [Fact]
    public void AFaultInTheCheckOfOneFileStopsNoOther()
    {
        Folder.Write("b.vim", Script.Replace("One", "Three").Replace("Two", "Four"));
        var check = new FixedCheck(result => new(result.Path, [], []) { Fault = result.Path == "a.vim" ? new InvalidOperationException("broken") : null });

        var outcome = Tool.Run(Folder, host => host with { Check = check }, "diff", ".");

        Assert.Equal((2, false, true), (outcome.ExitCode, outcome.Output.Contains("a.vim"), outcome.Output.Contains("b.vim")));
    }

    [Fact]
    public void NoVerifySkipsTheCheck() => Assert.Equal(0, RunWith(_ => throw new InvalidOperationException("broken"), "--no-verify").ExitCode);

    private Outcome RunWith(Func<FileResult, FileCheck> answer, params string[] flags) =>
        Tool.Run(Folder, host => host with { Check = new FixedCheck(answer) }, ["convert", "a.vim", .. flags]);

    private sealed class FixedCheck(Func<FileResult, FileCheck> answer) : IConversionCheck
    {
        public IReadOnlyList<FileCheck> Check(CheckRequest request) => [.. request.Converted.Select(answer)];
    }
}
