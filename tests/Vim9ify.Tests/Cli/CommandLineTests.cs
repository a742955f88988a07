namespace Vim9ify.Tests.Cli;

public class CommandLineTests : CliTest
{
    [Fact]
    public void ConvertPrintsOneFileAndLeavesIt()
    {
        WriteLegacy("a.vim");

        var outcome = Run("convert", "a.vim");

        Assert.Equal((0, Converted, Legacy), (outcome.ExitCode, outcome.Output, Folder.Read("a.vim")));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("diff")]
    public void PreviewsFindAChangeUntilItIsWritten(string command)
    {
        WriteLegacy("plugin/a.vim");

        Assert.Equal(1, Run(command, ".").ExitCode);
        Assert.Equal(Legacy, Folder.Read("plugin/a.vim"));
        Assert.Equal(0, Run("convert", ".", "--write").ExitCode);
        Assert.Equal(Converted, Folder.Read("plugin/a.vim"));
        Assert.Equal(new Outcome(0, "", "No change in 1 file.\n"), Run(command, "."));
    }

    [Theory]
    [InlineData("Did you mean 'check'?", "chek", ".")]
    [InlineData("Did you mean '--strict'?", "check", "--stict", ".")]
    [InlineData("vim9ify check --help", "check")]
    [InlineData("html", "check", ".", "--format", "html")]
    [InlineData("one of: 'auto' 'always' 'never'", "check", ".", "--color", "sometimes")]
    [InlineData("--write", "convert", ".")]
    [InlineData("together", "convert", ".", "--write", "--out", "x")]
    [InlineData("together", "check", ".", "--strict", "--no-strict")]
    [InlineData("stands alone", "convert", "-", "--write")]
    [InlineData("--stdin-filename", "convert", "a.vim", "--stdin-filename", "b.vim")]
    [InlineData("missing.vim:1:1: error: cannot read: no such file", "check", "missing.vim")]
    [InlineData("Did you mean 'comments'?", "explain", "coments")]
    public void WrongUsageIsExplained(string message, params string[] arguments)
    {
        var outcome = Run(arguments);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Errors);
    }

    [Fact]
    public void HelpHasExamples()
    {
        Assert.Contains("vim9ify convert . --write", Run("--help").Output);
        Assert.Contains("vim9ify diff . --format html", Run("diff", "--help").Output);
        Assert.Equal(0, Run("diff", "--help").ExitCode);
    }

    [Fact]
    public void TheRuleInTheHelpExists() => Assert.Equal(0, Run("explain", Run("explain", "--help").Output.Split("Examples:")[1].Split(' ', StringSplitOptions.RemoveEmptyEntries)[3]).ExitCode);

    [Fact]
    public void PrintsItsVersion() => Assert.Matches(@"^\d+\.\d+\.\d+\n$", Tool.Shell(Folder, $"{Tool.ShellCommand} --version").Output);

    [Fact]
    public void ListsAndExplainsRules()
    {
        Assert.Matches(@"(?m)^comments +\w", Run("rules").Output);
        Assert.Contains("\nBefore\n", Run("explain", "comments").Output);
    }

    [Fact]
    public void SummarySaysWhatWasDoneAndWhatComesNext()
    {
        Folder.Write("plugin/a.vim", $"function! One()\n  return 1\nendfunction\n{DictFunction}");

        string errors = Run("convert", ".", "--write").Errors;

        Assert.Matches(@"(?m)^plugin/a.vim:4:\d+: note: function kept legacy: ", errors);
        Assert.Contains("Converted 1 of 1 file, and 1 of 2 functions to def.\n", errors);
        Assert.Contains("(testing, not proof): 1 same, 0 differ, 0 unknown", errors);
        Assert.Contains("Kept legacy: 1 ", errors);
        Assert.Contains("Next: ", errors);
    }

    [Fact]
    public void QuietSaysNothingAndVerboseNamesEachFunction()
    {
        Folder.Write("plugin/a.vim", $"function! One()\n  return 1\nendfunction\n{DictFunction}");

        Assert.Equal("", Run("check", ".", "--quiet").Errors);
        Assert.Contains("plugin/a.vim:1:1: One becomes a def", Run("check", ".", "--verbose").Errors);
    }

    [Fact]
    public void NeovimIsMentionedOnceUnlessTheGuardIsOn()
    {
        Folder.Write("one/plugin/a.vim", "let g:new = has('nvim')\n");
        Folder.Write("two/plugin/a.vim", "let g:new = has('nvim')\n");
        WriteLegacy("plain/plugin/a.vim");

        Assert.Single(Run("check", ".").Errors.Split('\n'), line => line.Contains("Neovim"));
        Assert.DoesNotContain("Neovim", Run("check", ".", "--guard").Errors);
        Assert.DoesNotContain("Neovim", Run("check", "plain").Errors);
    }

    [Fact]
    public void GuardedOutputRunsInVimAndStaysAsItIs()
    {
        WriteLegacy("a.vim");

        Run("convert", "a.vim", "--write", "--guard");

        Assert.StartsWith("if !has('vim9script') || v:version < 900\n  finish\nendif\n", Folder.Read("a.vim"));
        Assert.Equal(["42"], RealVim.Run($"{Folder.Read("a.vim")}echo g:answer\n"));
        Assert.Empty(Listed("a.vim", "--guard"));
    }

    [Fact]
    public void AClosedPipeIsNoCrash()
    {
        Folder.Write("a.vim", string.Concat(Enumerable.Repeat($"\" {new string('x', 200)}\n", 1000)));

        var outcome = Tool.Shell(Folder, $"{Tool.ShellCommand} diff a.vim --quiet --no-verify | head -c 3; echo \" ${{PIPESTATUS[0]}}\"");

        Assert.Equal(new Outcome(0, "--- 1\n", ""), outcome);
    }

    [Fact]
    public void AClosedOutputIsNoCrash()
    {
        WriteLegacy("a.vim");

        Assert.DoesNotContain("Exception", Tool.Shell(Folder, $"{Tool.ShellCommand} convert a.vim --write --no-verify >&-").Errors);
        Assert.Equal(Converted, Folder.Read("a.vim"));
    }

    [Theory]
    [InlineData("let g:a = nvim_get_current_buf()\n")]
    [InlineData("let g:a = v:version >= 800\n")]
    [InlineData("let g:a = has('patch-8.1.1')\n")]
    public void OtherSignsOfOtherEditorsCountToo(string script)
    {
        Folder.Write("plugin/a.vim", script);

        Assert.Contains("Neovim and Vim 8 cannot run Vim9 script", Run("check", ".").Errors);
    }

    [Fact]
    public void AnEditorWithoutVim9ScriptRunsNothingAfterTheGuard()
    {
        Folder.Write("a.vim", "\" A comment.\nscriptencoding utf-8\necho 'loaded'\n");

        string guarded = Run("convert", "a.vim", "--guard").Output;

        // With these two changes, Vim reads the file as such an editor does.
        Assert.Empty(RealVim.Run(guarded.Replace("has('vim9script')", "0").Replace("\nvim9script", "\nunknown")));
        Assert.Equal(["loaded"], RealVim.Run(guarded));
    }

    [Fact]
    public void ManyRepositoriesGiveTheSameOutputOnAnyNumberOfCores()
    {
        foreach (string name in (string[])["one", "two", "three"])
        {
            Folder.Write($"{name}/.git/config", "");
            Array.ForEach(["a", "b", "c"], file => Folder.Write($"{name}/autoload/{file}.vim", $"function! {file}#Twice(n)\n  return 2 * a:n\nendfunction\n{DictFunction}"));
        }

        Outcome Diff(int cores, string paths) => Tool.Shell(Folder, $"DOTNET_PROCESSOR_COUNT={cores} {Tool.ShellCommand} diff {paths} --verbose");
        var alone = Diff(1, "one two three");

        Assert.Contains("Would convert 9 of 9 files", alone.Errors);
        Assert.Equal(alone, Diff(8, "three two one"));
    }
}
