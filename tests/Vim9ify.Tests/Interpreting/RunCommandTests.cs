using Vim9ify.Tests.Cli;

namespace Vim9ify.Tests.Interpreting;

public sealed class RunCommandTests : CliTest
{
    [Fact]
    public void MessagesGoToOutputAndErrorsHaveTheirPlace()
    {
        var outcome = Source("echo 'a'\nechon 'b'\necho nope\nechomsg 'c'\n");
        Assert.Equal((1, "ab\nc\n", "main.vim:3: E121: Undefined variable: nope\n"), (outcome.ExitCode, outcome.Output, outcome.Errors));
    }

    [Theory]
    [InlineData("echo 1", 0, "")]
    [InlineData("qall\necho nope", 0, "")]
    [InlineData("cquit", 1, "")]
    [InlineData("call assert_equal(1, 2)", 1, "Expected 1 but got 2")]
    [InlineData("\ncall system('touch made')", 3, "main.vim:2: not modelled: system()")]
    [InlineData("try\n!touch made\ncatch\nendtry", 3, "main.vim:2: not modelled: :!")]
    [InlineData("call dist#ft#Check_inp()", 3, "Vim's own runtime files")]
    public void TheExitCodeSaysHowItEnded(string script, int code, string complaint)
    {
        var outcome = Source(script);
        Assert.Equal(code, outcome.ExitCode);
        Assert.Contains(complaint, outcome.Errors);
        Assert.False(File.Exists(Folder.PathOf("made")));
    }

    [Theory]
    [InlineData("try\nwhile 1\nendwhile\ncatch\nendtry", "--max-steps", "1000", "main.vim:2: the script did not end within the limit of 1000 steps")]
    [InlineData("let c = 'execute c'\nexecute c", "--max-depth", "50", "main.vim:2: calls are nested deeper than the limit of 50")]
    [InlineData("let s = 'x'\nwhile 1\nlet s .= s\nendwhile", "--max-memory", "16", "main.vim:3: the script needs more than the limit of 16 MiB")]
    [InlineData("echo 1", "--max-steps", "0", "--max-steps needs a number above 0")]
    public void ALimitEndsTheRun(string script, string flag, string limit, string complaint)
    {
        var outcome = Source(script, flag, limit);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(complaint, outcome.Errors);
    }

    [Fact]
    public void WrittenFilesLiveInMemory()
    {
        Folder.Write("data", "old\n");
        var outcome = Source("call writefile(['new'], 'data')\necho readfile('data')\ncall delete('main.vim')\n");
        Assert.Equal(("['new']\n", "old\n", true), (outcome.Output, Folder.Read("data"), File.Exists(Folder.PathOf("main.vim"))));
    }

    [Theory]
    [InlineData("echo readfile('../outside.vim')")]
    [InlineData("echo readfile('link.vim')")]
    [InlineData("source ../outside.vim")]
    public void NothingOutsideTheFolderIsRead(string script)
    {
        Folder.Write("inside/main.vim", script);
        File.CreateSymbolicLink(Folder.PathOf("inside/link.vim"), Folder.Write("outside.vim", "echo 'outside'\n"));
        var outcome = Run("run", "inside/main.vim");
        Assert.Equal((3, ""), (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public void AScriptAutoloadsFromItsPlugin()
    {
        Folder.Write("words/autoload/words.vim", "function words#count(text)\nreturn len(split(a:text))\nendfunction\n");
        Folder.Write("words/plugin/words.vim", "echo words#count('a b')\n");
        Assert.Equal("2\n", Run("run", "words/plugin/words.vim").Output);
    }

    [Fact]
    public void AFileIsReadByItsForm() =>
        Assert.Equal("2 3\n", Source("scriptencoding latin1\r\necho len('\u00E9')\r\n\\ 3\r\n").Output);

    [Fact]
    public void AMissingFileIsWrongUsage()
    {
        var outcome = Run("run", "missing.vim");
        Assert.Equal((2, "vim9ify: error: missing.vim: no such file\n"), (outcome.ExitCode, outcome.Errors));
    }

    private Outcome Source(string script, params string[] flags)
    {
        Folder.Write("main.vim", script);
        return Run(["run", "main.vim", .. flags]);
    }
}
