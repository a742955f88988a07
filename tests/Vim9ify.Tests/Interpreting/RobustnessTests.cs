using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Interpreting;

/// <summary>Whatever a script holds, a run ends with one of Vim's errors or at a limit, and never with a fault.</summary>
public sealed class RobustnessTests
{
    private static readonly int Rounds = 1500 * int.Parse(Environment.GetEnvironmentVariable("VIM9IFY_FUZZ") ?? "1");

    [Fact]
    public void MutatedScriptsCauseNoFault()
    {
        string[][] scripts =
        [
            .. Directory.GetFiles(Repository.PathOf("tests/evaluator"), "*.cases").Order()
                .SelectMany(path => File.ReadAllText(path).Split("=== ")[1..])
                .Select(section => section.Split("\n---")[0].Split('\n')[1..]),
        ];
        var random = new Random(1);
        for (int round = 0; round < Rounds; round++)
        {
            string script = Mutate(random, scripts);
            Exception? fault = Record.Exception(() => Run(script));
            Assert.True(fault is null or RunEndedException, $"{script}\n{fault}");
        }
    }

    [Theory]
    [InlineData("let x = 1", " + 1", "\necho x")]
    [InlineData("let x = 'a'", " . 'a'", "")]
    [InlineData("echo 0", " || 0", "")]
    [InlineData("let d = {}\nlet d.k = d\necho d", ".k", "")]
    [InlineData("if 0\n", "elseif 0\n", "endif")]
    [InlineData("def F()\necho 1", " + g:n", "\nenddef\ncall F()")]
    public void ALongChainCausesNoFault(string start, string link, string end) =>
        Assert.True(Record.Exception(() => Run(start + string.Concat(Enumerable.Repeat(link, 20_000)) + end)) is null or LimitException);

    private static void Run(string script)
    {
        var files = new VirtualFiles(new MemoryFileSource(new Dictionary<string, string> { ["/work/main.vim"] = script }), "/work");
        var vim = new Interpreter(files: files, limits: new Limits { Steps = 100_000, Depth = 200 });
        vim.Editor.SetOption("runtimepath", '\0', "/work");
        vim.Attempt(() => vim.Source("main.vim"));
    }

    private static string Mutate(Random random, string[][] scripts)
    {
        T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
        List<string> lines = [.. Pick(scripts)];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(lines.Count);
            string other = Pick(Pick(scripts));
            string[] words = lines[at].Split(' ');
            words[random.Next(words.Length)] = Pick(other.Split(' '));
            lines[at] = random.Next(5) switch
            {
                0 => other,
                1 => $"{other}\n{lines[at]}",
                2 => $"{Pick(["silent! ", "legacy ", "vim9cmd ", "defer ", "unlet ", "lockvar ", "redir => "])}{lines[at]}",
                3 => lines[at][..random.Next(lines[at].Length + 1)],
                _ => string.Join(' ', words),
            };
        }

        return string.Join('\n', lines) + "\n";
    }
}
