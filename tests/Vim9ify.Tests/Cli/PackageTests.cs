using System.Reflection;
using System.Text.RegularExpressions;
using Vim9ify.Cli.Discovery;

namespace Vim9ify.Tests.Cli;

public class PackageTests : CliTest
{
    private static readonly string Hooks = File.ReadAllText(Repository.PathOf(".pre-commit-hooks.yaml"));
    private static readonly string Readme = File.ReadAllText(Repository.PathOf("README.md"));

    [Fact]
    public void TheHooksRunAsPreCommitCallsThem()
    {
        WriteLegacy("plugin/a.vim", "test/a.vim");
        var entries = Regex.Matches(Hooks, "entry: vim9ify (.*)").Select(match => match.Groups[1].Value.Split(' ')).ToList();
        int RunHook(int index) => Run([.. entries[index], "plugin/a.vim", "test/a.vim"]).ExitCode;

        Assert.Equal([1, 0, 0], [RunHook(1), RunHook(0), RunHook(1)]);
        Assert.Equal((Converted, Legacy), (Folder.Read("plugin/a.vim"), Folder.Read("test/a.vim")));
    }

    [Theory]
    [InlineData("plugin/a.vim")]
    [InlineData("home/.vimrc")]
    [InlineData("_gvimrc")]
    [InlineData("myvimrc")]
    [InlineData("test/a.vimspec")]
    public void TheHooksChooseTheFilesThatAWalkDoes(string path) =>
        Assert.All(Regex.Matches(Hooks, "files: '(.*)'"), match => Assert.Equal(Entry.IsScriptName(Path.GetFileName(path)), Regex.IsMatch(path, match.Groups[1].Value)));

    /// <summary>pre-commit packs the one solution at the root and installs every package that results.</summary>
    [Fact]
    public void OnlyTheToolIsPackable()
    {
        var projects = new[] { "src", "tests" }.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.csproj", SearchOption.AllDirectories)).ToList();

        Assert.Single(Directory.GetFiles(Repository.Root, "*.sln*"));
        Assert.EndsWith("Vim9ify.Cli.csproj", Assert.Single(projects, project => File.ReadAllText(project).Contains("<IsPackable>true")));
        Assert.DoesNotContain(projects, project => File.ReadAllText(project).Contains("<RuntimeIdentifier"));
    }

    [Fact]
    public void ThePackedToolConvertsOutsideTheCheckout()
    {
        WriteLegacy("a.vim");
        string configuration = typeof(PackageTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

        var outcome = Tool.Shell(Folder, $"""
            set -e
            dotnet pack '{Repository.Root}' --no-build --disable-build-servers -c {configuration} -o "$PWD/packages" >&2
            NUGET_PACKAGES="$PWD/cache" dotnet tool install vim9ify --source packages --tool-path tools >&2
            tools/vim9ify convert a.vim
            """);

        Assert.True(outcome.Output == Converted, outcome.Errors);
        Assert.Matches(@"^vim9ify\.\d+\.\d+\.\d+\.nupkg$", Path.GetFileName(Assert.Single(Directory.GetFiles(Folder.PathOf("packages")))));
    }

    [Fact]
    public void TheReadmesHookIsTheFirstOneWithTheNativeExecutable()
    {
        string[] Settings(string text) => [.. Regex.Matches(text, "(?:entry|files|require_serial): .*").Select(match => match.Value)];

        Assert.Equal(Settings(Hooks)[..3], Settings(Readme));
        Assert.Contains("language: system", Readme);
        Assert.Equal(2, Regex.Count(Hooks, "require_serial: true"));
    }
}
