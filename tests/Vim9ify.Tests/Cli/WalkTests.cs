using Vim9ify.Cli.Discovery;

namespace Vim9ify.Tests.Cli;

public class WalkTests : CliTest
{
    [Fact]
    public void FindsScriptsAndVimrcFilesInAStableOrder()
    {
        WriteLegacy("b/z.vim", "b/.vimrc", "a/_vimrc", "a/vimrc", "a/gvimrc", "a/notes.txt", "a/.git/hook.vim");

        Assert.Equal(["a/_vimrc", "a/gvimrc", "a/vimrc", "b/.vimrc", "b/z.vim"], Listed("b", "a", "b/z.vim"));
    }

    [Fact]
    public void IgnoresWhatGitIgnores()
    {
        Folder.Write(".gitignore", "# build output\n/build/\n*.gen.vim\n!keep.gen.vim\nsrc/**/old\ntmp[0-9].vim\ndeep/**\n\\#*\nspace.vim  \r\n");
        Folder.Write("src/.gitignore", "!here.gen.vim\n/local.vim\n");
        WriteLegacy("build/a.vim", "src/build/a.vim", "x.gen.vim", "keep.gen.vim", "src/here.gen.vim", "src/there.gen.vim", "src/local.vim", "local.vim");
        WriteLegacy("src/old/a.vim", "src/a/b/old/a.vim", "tmp1.vim", "tmpx.vim", "deep/a/b.vim", "#a.vim", "space.vim", "private.vim");
        Tool.Shell(Folder, "git init -q && mkdir -p .git/info && echo private.vim > .git/info/exclude");

        string[] byGit = Tool.Shell(Folder, "git ls-files --others --exclude-standard '*.vim'").Output.TrimEnd().Split('\n');

        Assert.Equal(5, byGit.Length);
        Assert.Equal(byGit, Listed("."));
        Assert.Equal(["src/build/a.vim", "src/here.gen.vim"], Listed("src"));
        Assert.Equal(["build/a.vim"], Listed("build"));
    }

    [Fact]
    public void SurvivesLinkLoopsAndPipes()
    {
        WriteLegacy("plugin/a.vim");
        Tool.Shell(Folder, "ln -s .. plugin/up; ln -s self.vim plugin/self.vim; ln -s gone plugin/gone.vim; ln -s a.vim plugin/0.vim; mkfifo plugin/pipe.vim");

        Assert.Equal(["plugin/a.vim"], Listed("."));
        Assert.Equal(0, Run("convert", "plugin", "--out", "copy").ExitCode);
        Assert.Equal(Converted, Folder.Read("copy/0.vim"));
    }

    [Fact]
    public void LeavesTopLevelTestFoldersAndSaysSo()
    {
        WriteLegacy("plugin/a.vim", "test/a.vim", "t/fixture/plugin/a.vim", "autoload/test/a.vim");

        Assert.Equal(["autoload/test/a.vim", "plugin/a.vim"], Listed("."));
        Assert.Contains("Test folders left as they are: t/, test/.", Run("check", ".").Errors);
        Assert.Equal(["plugin/a.vim"], Listed("plugin/a.vim", "test/a.vim", "t/fixture/plugin/a.vim"));
        Assert.Equal(["test/a.vim"], Listed("test"));
    }

    [Theory]
    [InlineData("p/autoload/name/compiler/latex.vim", "p")]
    [InlineData("p/after/syntax/c.vim", "p")]
    [InlineData("p/linters/c/gcc.vim", "p")]
    [InlineData("p/pack/dist/opt/inner/plugin/a.vim", "p/pack/dist/opt/inner")]
    [InlineData("p/autoload/plugged/other/autoload/a.vim", "p/autoload/plugged/other")]
    [InlineData("compiler/mine/plugin/a.vim", "compiler/mine")]
    [InlineData("loose/a.vim", null)]
    public void FindsTheRootOfAPlugin(string file, string? root)
    {
        WriteLegacy("p/plugin/p.vim", "compiler/mine/plugin/a.vim", ".git/config", file);

        Assert.Equal(root is null ? null : Folder.PathOf(root), new Folders().PluginRoot(Path.GetDirectoryName(Folder.PathOf(file))!));
    }

    [Fact]
    public void WarnsWhereTestsReachForScriptLocalNames()
    {
        Folder.Write("autoload/a.vim", "function! s:helper()\n  return 1\nendfunction\n");
        Folder.Write("test/a.vader", "Execute (helper):\n  AssertEqual 1, <SNR>12_helper()\n");

        Assert.Matches(@"test/a.vader:2:\d+: warning: ", Run("check", ".").Errors);
    }
}
