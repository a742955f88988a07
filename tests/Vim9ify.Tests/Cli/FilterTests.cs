namespace Vim9ify.Tests.Cli;

public class FilterTests : CliTest
{
    [Theory]
    [InlineData("autoload/words.vim", "words", "autoload/words.vim")]
    [InlineData("autoload/words.vim", "words", "autoload/notes.txt")]
    [InlineData("autoload/words.vim", "words", "README")]
    [InlineData("new/autoload/text/words.vim", "text#words", "plugin/other.vim")]
    public void TheNameGivesTheInputItsPlaceInThePluginEvenBeforeItIsSaved(string name, string prefix, string onDisk)
    {
        Folder.Write(onDisk, "\" older text\n");

        var outcome = Tool.Filter(Folder, $"function! {prefix}#Count()\n  return 1\nendfunction\n", "convert", "-", "--stdin-filename", name);

        Assert.Contains("export def Count()", outcome.Output);
    }

    [Theory]
    [InlineData("if 1\n  echo (\n", 0)]
    [InlineData("<<<<<<< ours\nlet a = 1\n=======\nlet a = 2\n>>>>>>> theirs\n", 0)]
    [InlineData("", 0)]
    public void WhatCannotBeConvertedComesBackInSilence(string input, int code) =>
        Assert.Equal(new Outcome(code, input, ""), Tool.Filter(Folder, input, "convert", "-", "--quiet"));

    [Fact]
    public void TheInputComesBackWhenTheConfigurationIsWrong()
    {
        Folder.Write("vim9ify.toml", "strikt = true\n");

        Assert.Equal(new Outcome(2, Legacy, ""), Tool.Filter(Folder, Legacy, "convert", "-", "--quiet", "--stdin-filename", "a.vim"));
    }

    [Fact]
    public void InputPastTheLimitComesBackWhole()
    {
        string input = new('"', (16 << 20) + 5000);

        var outcome = Tool.Filter(Folder, input, "convert", "-", "--quiet");

        Assert.Equal((2, input.Length), (outcome.ExitCode, outcome.Output.Length));
    }

    [Fact]
    public void FiltersABufferInsideVim()
    {
        string path = Folder.Write("plugin/a b.vim", Legacy + DictFunction);

        RealVim.Run($"set shell=sh\nexe 'edit' fnameescape('{path}')\n%!{Tool.ShellCommand} convert - --quiet --stdin-filename %:S\nwrite\n");

        Assert.Equal(Tool.Filter(Folder, Legacy + DictFunction, "convert", "-", "--stdin-filename", path).Output, Folder.Read("plugin/a b.vim"));
        Assert.StartsWith("vim9script", Folder.Read("plugin/a b.vim"));
    }

    [Fact]
    public void TheInputComesBackWhenTheNameWasNotQuoted()
    {
        var outcome = Tool.Filter(Folder, Legacy, "convert", "-", "--quiet", "--stdin-filename", "a", "b.vim");

        Assert.Equal((2, Legacy), (outcome.ExitCode, outcome.Output));
        Assert.Contains("%:S", outcome.Errors);
    }
}
