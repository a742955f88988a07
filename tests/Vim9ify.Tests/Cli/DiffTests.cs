using CsCheck;
using Vim9ify.Cli;
using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Diffs;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Tests.Cli;

public class DiffTests : CliTest
{
    [Fact]
    public void GitAppliesThePatchInASubfolderForEveryFormAndName()
    {
        var files = new Dictionary<string, string>
        {
            ["with space.vim"] = Legacy,
            ["caf\u00E9 \"q\"\t.vim"] = Legacy,
            ["latin1.vim"] = "let g:a = 'caf\u00E9'\n",
            ["crlf.vim"] = "let g:a = 1\r\n\r\nset sw=2\r\n",
            ["bom.vim"] = $"\u00EF\u00BB\u00BF{Legacy}",
            ["unended.vim"] = "let g:a = 1",
            ["unended-context.vim"] = "let g:a = 1\nset sw=2",
            ["long.vim"] = string.Concat(Enumerable.Range(0, 2000).Select(i => i % 700 < 650 ? $"\" {i}\n" : "set sw=2\n")),
        };
        foreach (var (name, text) in files)
        {
            Folder.Write($"sub/{name}", text);
        }

        Run("convert", "sub", "--out", "expected", "--no-verify");
        string patch = Tool.Run(Folder, host => host with { WorkingFolder = Folder.PathOf("sub") }, "diff", ".", "--no-verify").Output;

        var applied = Tool.Shell(Folder, "git init -q && cd sub && git -c core.autocrlf=false apply --whitespace=nowarn", patch);

        Assert.Equal(new Outcome(0, "", ""), applied);
        Assert.All(files.Keys, name => Assert.Equal(Folder.Read($"expected/{name}"), Folder.Read($"sub/{name}")));
        Assert.All(files, file => Assert.NotEqual(file.Value, Folder.Read($"sub/{file.Key}")));
    }

    [Fact]
    public void TheChangesTurnTheOldTextIntoTheNew()
    {
        var text = Gen.Int[0, 40].Select(number => $"{number}\n").Array[0, 1500].Select(lines => string.Concat(lines));
        Seeded.ForAll(Gen.Select(text, text), 20, pair =>
        {
            var diff = new LineDiff(pair.Item1, pair.Item2);
            var lines = diff.Old.ToList();
            foreach (var change in Enumerable.Reverse(diff.Changes))
            {
                lines.RemoveRange(change.OldStart, change.OldEnd - change.OldStart);
                lines.InsertRange(change.OldStart, diff.New[change.NewStart..change.NewEnd]);
            }

            Assert.Equal(pair.Item2, string.Concat(lines));
        });
    }

    [Fact]
    public void ALineIsPairedWithWhatItBecame()
    {
        var diff = new LineDiff("let s:total = 0\nset cpo&vim\ncall s:count_words()\n", "vim9script\nvar total = 0\nCountWords()\n");

        Assert.Equal([(-1, 0), (0, 1), (1, -1), (2, 2)], LinePairs.Of(diff, Assert.Single(diff.Changes)));
    }

    [Fact]
    public void OnATerminalTheChangedWordsAreMarked()
    {
        WriteLegacy("a.vim");

        Assert.Contains("\e[7;31mlet \e[0m\e[31mg:answer = 42", Tool.OnTerminal(Folder, "diff", ".").Output);
    }

    [Fact]
    public void ColourFollowsTheFlagAndNoColor()
    {
        WriteLegacy("a.vim");
        string WithNoColor(params string[] flags) =>
            Tool.Run(Folder, host => host with { OutputIsTerminal = true, Variable = name => name == "NO_COLOR" ? "1" : null }, ["diff", ".", .. flags]).Output;

        Assert.DoesNotContain('\e', WithNoColor());
        Assert.Contains('\e', WithNoColor("--color", "always"));
        Assert.DoesNotContain('\e', Tool.OnTerminal(Folder, "diff", ".", "--color", "never").Output);
        Assert.Contains('\e', Run("diff", ".", "--color", "always").Output);
    }

    [Fact]
    public void TheProgressBarIsWipedAtTheEnd()
    {
        using var stream = new MemoryStream();
        using (var bar = new ProgressBar(new Screen(stream, isTerminal: true, hasColor: false), total: 2))
        {
            bar.Advance();
            bar.Draw();
        }

        Assert.EndsWith("[############            ] 1/2 files\r\e[K", System.Text.Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Theory]
    [InlineData(true, false, true)]
    [InlineData(true, true, false)]
    [InlineData(false, false, false)]
    public void TheProgressBarNeedsATerminalAndNoQuiet(bool isTerminal, bool isQuiet, bool isShown)
    {
        var screen = new Screen(Stream.Null, isTerminal, hasColor: false);
        var host = new Host(() => Stream.Null, Stream.Null, Stream.Null, Folder.Root);

        using var bar = ProgressBar.For(new Invocation(host, [], screen, screen) { Verbosity = isQuiet ? Verbosity.Quiet : Verbosity.Normal }, total: 1);

        Assert.Equal(isShown, bar is not null);
    }

    [Fact]
    public void APatchThatGitWouldRefuseComesWithAdvice()
    {
        WriteLegacy("plugin/a.vim", "autoload/a.vim");
        string ErrorsOf(string path) => Tool.Run(Folder, host => host with { WorkingFolder = Folder.PathOf("plugin") }, "diff", path).Errors;

        Assert.Contains("git apply refuses", ErrorsOf(".."));
        Assert.DoesNotContain("git apply refuses", ErrorsOf("."));
    }
}
