using System.Text.Json.Nodes;

namespace Vim9ify.Tests.Cli;

public class ReportTests : CliTest
{
    private const string OddName = "<img src=x>,\"%\n::error::\e[2J.vim";
    private const string OddScript = "\" </td><script>alert(1)</script> \e]0;title\u0007 \u00C2\u009B\n" + DictFunction;

    [Fact]
    public void VimsQuickfixListReadsTheText()
    {
        Folder.Write("a b.vim", Legacy + DictFunction);
        var outcome = Run("check", ".");
        string errors = Folder.Write("errors.txt", outcome.Output + outcome.Errors);

        string[] messages = RealVim.Run($"cgetfile {errors}\necho map(filter(getqflist(), 'v:val.valid'), '[bufname(v:val.bufnr), v:val.lnum]')");

        Assert.Equal("[['a b.vim', 1], ['a b.vim', 2]]", messages[^1]);
    }

    [Fact]
    public void JsonHasAVersionAndKeepsOddNames()
    {
        Folder.Write(OddName, OddScript);

        var json = JsonNode.Parse(Run("diff", ".", "--format", "json").Output)!;

        Assert.Equal(1, (int)json["version"]!);
        Assert.Equal(OddName, (string?)json["files"]![0]!["path"]);
        Assert.False((bool)json["files"]![0]!["functions"]![0]!["def"]!);
        Assert.Contains("+vim9script\n", (string?)json["files"]![0]!["diff"]);
        Assert.Equal(("legacy-function", 2), ((string?)json["findings"]![0]!["kind"], (int)json["findings"]![0]!["line"]!));
    }

    [Fact]
    public void SarifDeclaresEachRuleAndEncodesItsPaths()
    {
        Folder.Write("plugin/a b#.vim", DictFunction + Legacy);

        var run = JsonNode.Parse(Run("check", ".", "--format", "sarif").Output)!["runs"]![0]!;

        var results = run["results"]!.AsArray();
        Assert.Equal(results.Select(result => (string?)result!["ruleId"]).Order(), run["tool"]!["driver"]!["rules"]!.AsArray().Select(rule => (string?)rule!["id"]));
        Assert.Equal("plugin/a%20b%23.vim", (string?)results[1]!["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]);
    }

    [Fact]
    public void AFileNameCannotForgeAGitHubAnnotation()
    {
        Folder.Write(OddName, Legacy);

        Assert.Equal(
            "::warning file=<img src=x>%2C\"%25%0A%3A%3Aerror%3A%3A^[[2J.vim,line=1,col=1,title=vim9ify (convert)::would be converted to Vim9 script\n",
            Run("check", ".", "--format", "github").Output);
    }

    [Fact]
    public void TheHtmlPageLabelsChangesAndHoldsScriptTextAsText()
    {
        Folder.Write(OddName, OddScript);

        string html = Run("diff", ".", "--format", "html").Output;

        Assert.DoesNotMatch("<script|<img|<link|https?:", html);
        Assert.Contains("&lt;script&gt;", html);
        Assert.Contains("<i>comments</i>", html);
        Assert.Contains("<a href=\"#f0-2\">", html);
        Assert.Contains("id=\"f0-2\"", html);
    }

    [Fact]
    public void TheHtmlPageGivesVerdictsAndLabelsAStatementWhoseFirstLineStays()
    {
        Folder.Write("a.vim", "function! Pair(a) abort\n  return [\n    \\ 1, 2]\nendfunction\n");

        string html = Run("diff", ".", "--format", "html").Output;

        Assert.Matches("Pair <b class=\"same\">same", html);
        Assert.Matches(@"return \[<td class=""r"">.*<i>continuation</i>", html);
    }

    [Theory]
    [InlineData("run", "names.vim")]
    [InlineData("verify", "names.vim", OddName)]
    [InlineData("explain", "\e[2J")]
    [InlineData("diff", ".", "--format", "github")]
    [InlineData("convert", OddName)]
    [InlineData("diff", ".")]
    [InlineData("check", ".", "--verbose")]
    [InlineData("check", "missing\e[2J.vim")]
    [InlineData("diff", ".", "--format", "json")]
    [InlineData("diff", ".", "--format", "sarif")]
    [InlineData("diff", ".", "--format", "html")]
    public void NoEscapeSequenceReachesATerminal(params string[] arguments)
    {
        Folder.Write(OddName, OddScript);
        Folder.Write("names.vim", "execute \"edit a\\eb\"\necho \"\\e]0;title\\x07\"\nlet g:a = \"\\e\"\nthrow g:a\n");

        var outcome = Tool.Run(Folder, host => host with { OutputIsTerminal = true, Variable = name => name == "NO_COLOR" ? "1" : null }, arguments);

        Assert.NotEmpty(outcome.Output + outcome.Errors);
        Assert.DoesNotMatch("[\e\u0007\u009B]", outcome.Output + outcome.Errors);
    }
}
