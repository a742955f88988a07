using System.Runtime.Versioning;
using System.Text;
using Vim9ify.Cli.Files;

namespace Vim9ify.Tests.Cli;

[UnsupportedOSPlatform("windows")]
public class WriteTests : CliTest
{
    [Fact]
    public void OutCopiesTheOtherFilesOfALargePluginWhileItConverts()
    {
        Folder.Write("in/plugin/a.vim", string.Concat(Enumerable.Repeat(Legacy, 5000)));
        Folder.Write("in/doc/a.txt", "help\n");

        var outcome = Run("convert", "in", "--out", "out", "--no-verify");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal("help\n", Folder.Read("out/doc/a.txt"));
        Assert.StartsWith(Converted, Folder.Read("out/plugin/a.vim"));
    }

    [Fact]
    public void KeepsTheModeAndTheLink()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.OtherWrite;
        File.SetUnixFileMode(Folder.Write("dotfiles/settings", Legacy), Mode);
        File.CreateSymbolicLink(Folder.PathOf(".vimrc"), "dotfiles/settings");

        Run("convert", ".vimrc", "--write");

        Assert.Equal("dotfiles/settings", new FileInfo(Folder.PathOf(".vimrc")).LinkTarget);
        Assert.Equal((Converted, Mode), (Folder.Read("dotfiles/settings"), File.GetUnixFileMode(Folder.PathOf("dotfiles/settings"))));
        Assert.Single(Directory.GetFiles(Folder.PathOf("dotfiles")));
    }

    [Fact]
    public void AReadOnlyFileIsReportedAndTheOthersGoOn()
    {
        WriteLegacy("a.vim", "b.vim");
        File.SetUnixFileMode(Folder.PathOf("a.vim"), UnixFileMode.UserRead);

        var outcome = Run("convert", ".", "missing.vim", "--write");

        Assert.Contains("a.vim:1:1: error: cannot write: the file is read-only", outcome.Errors);
        Assert.Contains("Converted 1 of 2 files", outcome.Errors);
        Assert.Equal((2, Legacy, Converted), (outcome.ExitCode, Folder.Read("a.vim"), Folder.Read("b.vim")));
    }

    [Fact]
    public void WhatMayNotBeReadOrReplacedIsReportedAndTheOthersGoOn()
    {
        WriteLegacy("a.vim", "closed/b.vim", "fixed/c.vim", "z.vim");

        // Modes bind root only once it has given up its right to override them.
        string bound = Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override,-dac_read_search --inh-caps=-all" : "";
        var outcome = Tool.Shell(
            Folder, $"chmod 0 a.vim closed; chmod 555 fixed; {bound} {Tool.ShellCommand} convert . --write --no-verify; code=$?; chmod 755 *; exit $code");

        Assert.Contains("a.vim:1:1: error: cannot read: permission denied", outcome.Errors);
        Assert.Contains("closed:1:1: error: cannot read: permission denied", outcome.Errors);
        Assert.Contains("fixed/c.vim:1:1: error: cannot write: permission denied", outcome.Errors);
        Assert.Equal((2, Converted), (outcome.ExitCode, Folder.Read("z.vim")));
    }

    [Fact]
    public void AFileThatChangedSinceItWasReadIsNotOverwritten()
    {
        string path = Folder.Write("a.vim", "edited");
        using var writer = new AtomicWriter();

        var error = Assert.Throws<IOException>(() => writer.Replace(path, Encoding.Latin1.GetBytes(Legacy), Encoding.Latin1.GetBytes(Converted)));

        Assert.Contains("changed", error.Message);
        Assert.Equal("edited", Folder.Read("a.vim"));
        Assert.Single(Directory.GetFiles(Folder.Root));
    }

    [Fact]
    public void AWriteThatFailsHalfwayLeavesTheOldFileAndNothingElse()
    {
        string text = string.Concat(Enumerable.Repeat($"\" {new string('x', 100)}\n", 100));
        Folder.Write("a.vim", text);

        // The size limit stands in for a full disk. It would also stop the runtime from mapping its code twice.
        var outcome = Tool.Shell(Folder, $"ulimit -f 4; DOTNET_EnableWriteXorExecute=0 {Tool.ShellCommand} convert a.vim --write --no-verify");

        Assert.Contains("cannot write", outcome.Errors);
        Assert.Equal((2, text), (outcome.ExitCode, Folder.Read("a.vim")));
        Assert.Single(Directory.GetFiles(Folder.Root));
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public void ASignalAmidTheWritesLeavesEachFileWhole(string signal)
    {
        string[] names = [.. Enumerable.Range(100, 200).Select(number => $"{number}.vim")];
        WriteLegacy(names);

        // Without job control, a shell has its background jobs ignore SIGINT.
        Tool.Shell(Folder, $"set -m; {Tool.ShellCommand} convert . --write --no-verify & until read -r line <100.vim; [ \"$line\" = vim9script ] || ! kill -0 $!; do sleep 0.005; done; kill -{signal} $!; wait");

        Assert.Equal(Converted, Folder.Read(names[0]));
        Assert.All(names, name => Assert.Contains(Folder.Read(name), new[] { Legacy, Converted }));
        if (signal == "KILL")
        {
            WriteLegacy(names[0]);
            Assert.Equal(0, Run("convert", ".", "--write", "--no-verify").ExitCode);
        }

        Assert.Equal(names.Length, Directory.GetFiles(Folder.Root).Length);
    }

    [Fact]
    public void TheNextRunRemovesWhatAKilledOneLeft()
    {
        WriteLegacy("a.vim", $".vim9ify-{int.MaxValue}-1f.tmp");

        Run("convert", ".", "--write");

        Assert.Equal([Folder.PathOf("a.vim")], Directory.GetFiles(Folder.Root));
    }

    [Fact]
    public void OutCopiesEverythingButGit()
    {
        WriteLegacy("p/plugin/a.vim", "p/doc/a.txt", "p/test/a.vim", "p/.git/config");

        Assert.Equal(0, Run("convert", "p", "--out", "new/copy").ExitCode);

        Assert.Equal([Converted, Legacy, Legacy, Legacy], new[] { "new/copy/plugin/a.vim", "new/copy/doc/a.txt", "new/copy/test/a.vim", "p/plugin/a.vim" }.Select(Folder.Read));
        Assert.False(Path.Exists(Folder.PathOf("new/copy/.git")));
    }

    [Fact]
    public void OutTakesOneFileAndMayLieInsideItsInput()
    {
        WriteLegacy("plugin/a.vim");
        Directory.CreateDirectory(Folder.PathOf("copy"));

        Run("convert", ".", "--out", "copy");
        Run("convert", "plugin/a.vim", "--out", "one");

        Assert.Equal([Folder.PathOf("copy/plugin")], Directory.GetFileSystemEntries(Folder.PathOf("copy")));
        Assert.Equal((Converted, Converted), (Folder.Read("copy/plugin/a.vim"), Folder.Read("one/a.vim")));
    }

    [Fact]
    public void OutNeverWritesOverItsInputOrThroughALink()
    {
        WriteLegacy("p/plugin/a.vim", "outside/b.vim");
        Tool.Shell(Folder, "ln -s ../../outside/b.vim p/plugin/b.vim; ln -s ../outside p/linked; ln -s p alias");

        Assert.Equal(2, Run("convert", "p", "--out", "p").ExitCode);
        Assert.Equal(2, Run("convert", "p", "--out", "alias").ExitCode);
        Assert.Equal(0, Run("convert", "p", "--out", "deep/copy").ExitCode);

        Assert.Equal([Legacy, Legacy, Legacy, Converted], new[] { "p/plugin/a.vim", "outside/b.vim", "deep/copy/linked/b.vim", "deep/copy/plugin/b.vim" }.Select(Folder.Read));
    }
}
