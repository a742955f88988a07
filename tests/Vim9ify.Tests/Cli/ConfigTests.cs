using Vim9ify.Rewrite;

namespace Vim9ify.Tests.Cli;

public class ConfigTests : CliTest
{
    private const string Guard = "has('vim9script')";

    [Fact]
    public void ExcludesHoldForWalkedAndNamedFiles()
    {
        Folder.Write("vim9ify.toml", "exclude = [\n  'autoload/vital/', # vendored\n  \"*.gen.vim\", './plugin/old.vim',\n]\n");
        WriteLegacy("plugin/a.vim", "plugin/old.vim", "plugin/b.gen.vim", "autoload/vital/deep/a.vim");

        Assert.Equal(["plugin/a.vim"], Listed("."));
        Assert.Empty(Listed("autoload/vital/deep/a.vim", "plugin/b.gen.vim"));
        Assert.Equal(Legacy, Run("convert", "plugin/old.vim").Output);
    }

    [Fact]
    public void TheNearestFileHoldsAndFlagsWinOverIt()
    {
        Folder.Write("vim9ify.toml", "guard = true\n");
        Folder.Write("inner/vim9ify.toml", "");
        WriteLegacy("deep/a.vim", "inner/a.vim");

        Assert.Contains(Guard, Run("convert", "deep/a.vim").Output);
        Assert.DoesNotContain(Guard, Run("convert", "inner/a.vim").Output);
        Assert.DoesNotContain(Guard, Run("convert", "deep/a.vim", "--no-guard").Output);
    }

    [Fact]
    public void StrictIsTheSameAsTheFlag()
    {
        Folder.Write("a.vim", "function! Same(a)\n  return a:a == 'x'\nendfunction\n");
        string loose = Run("convert", "a.vim").Output;
        string strict = Run("convert", "a.vim", "--strict").Output;
        Folder.Write("vim9ify.toml", "strict = true\n");

        Assert.NotEqual(loose, strict);
        Assert.Equal(strict, Run("convert", "a.vim").Output);
        Assert.Equal(loose, Run("convert", "a.vim", "--no-strict").Output);
    }

    [Theory]
    [InlineData("\nexclued = []", "vim9ify.toml:2:1: error: unknown key 'exclued'. Did you mean 'exclude'?")]
    [InlineData("disable = ['coments']", "vim9ify.toml:1:12: error: unknown rule 'coments'. Did you mean 'comments'?")]
    [InlineData("disable = ['comments']", "Vim9 requires the rule 'comments'")]
    [InlineData("strict = 'yes'", "must be true or false")]
    [InlineData("exclude = 'a.vim'", "must be a list of strings")]
    [InlineData("[tool.vim9ify]\nstrict = true", "unknown table 'tool.vim9ify'")]
    [InlineData("\nexclude = ['caf\u00E9']", "vim9ify.toml:2:1: error: not valid TOML: this line is not UTF-8")]
    [InlineData("strict = ", "not valid TOML")]
    [InlineData("guard = true\nguard = false", "not valid TOML")]
    public void AnErrorIsExplainedAndNothingBelowItIsTouched(string toml, string message)
    {
        Folder.Write("bad/vim9ify.toml", toml);
        WriteLegacy("bad/a.vim", "good/a.vim");

        var outcome = Run("convert", ".", "--write");

        Assert.Contains(message, outcome.Errors);
        Assert.Equal((2, Legacy, Converted), (outcome.ExitCode, Folder.Read("bad/a.vim"), Folder.Read("good/a.vim")));
    }

    [Fact]
    public void EveryStyleRuleCanBeSwitchedOff()
    {
        var rules = RuleCatalogue.Rules.Where(rule => rule.IsStyle).ToList();
        Assert.NotEmpty(rules);
        foreach (var rule in rules)
        {
            var example = new Conversion.RulePage(rule.Id).Before[0];
            using var folder = new TempFolder();
            folder.Write(example.Path, example.Code);
            string with = Tool.Run(folder, "convert", example.Path, "--no-verify").Output;
            folder.Write("vim9ify.toml", $"disable = ['{rule.Id}']");

            var without = Tool.Run(folder, "convert", example.Path, "--no-verify");

            Assert.True(without.ExitCode == 0 && without.Output != with && without.Output.Contains("vim9script"), rule.Id);
        }
    }

    [Theory]
    [InlineData("\" vim9ify: keep-function\nfunction! Kept()\n  return 1\nendfunction\n")]
    [InlineData("function! Kept()\n  \" vim9ify: keep-function\n  return 1\nendfunction\n")]
    public void ADirectiveKeepsOneFunctionLegacyOnEveryRun(string kept)
    {
        Folder.Write("a.vim", $"{kept}function! Other()\n  return 2\nendfunction\n");

        Run("convert", "a.vim", "--write");

        Assert.Matches(@"function!? (g:)?Kept\(\)", Folder.Read("a.vim"));
        Assert.Matches(@"def!? g:Other\(\)", Folder.Read("a.vim"));
        Assert.Empty(Listed("a.vim"));
    }

    [Fact]
    public void AFunctionIsConvertedOnceItsDirectiveIsGone()
    {
        Folder.Write("a.vim", "\" vim9ify: keep-function\nfunction! Kept(a) abort\n  return a:a . '!'\nendfunction\necho Kept('hi')\n");
        Run("convert", "a.vim", "--write");
        Folder.Write("a.vim", Folder.Read("a.vim").Replace("# vim9ify: keep-function\n", ""));

        Run("convert", "a.vim", "--write");

        Assert.Matches(@"def!? g:Kept\(", Folder.Read("a.vim"));
        Assert.Equal(["hi!"], RealVim.Run(Folder.Read("a.vim")));
    }

    [Theory]
    [InlineData("keep-fucntion", "keep-function")]
    [InlineData("keep function", "keep-function")]
    [InlineData("keep-files", "keep-file")]
    public void AMisspeltDirectiveSuggestsTheNearest(string written, string nearest)
    {
        Folder.Write("a.vim", $"{Legacy}\" vim9ify: {written}\n");

        var outcome = Run("convert", "a.vim");

        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith(Converted, outcome.Output);
        Assert.Contains($"a.vim:2:1: warning: unknown directive '{written}'. Did you mean '{nearest}'?", outcome.Errors);
    }

    [Fact]
    public void ADirectiveKeepsAFileLegacy()
    {
        Folder.Write("a.vim", $"{Legacy}\" vim9ify: keep-file\n");

        var outcome = Run("check", "a.vim");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("file kept legacy", outcome.Errors);
    }
}
