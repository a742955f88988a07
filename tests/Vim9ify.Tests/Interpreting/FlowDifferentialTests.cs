using System.Text;
using System.Text.RegularExpressions;
using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Interpreting;

/// <summary>Random nests of blocks, calls, errors and exceptions in both dialects take the same path here as in real Vim.</summary>
public sealed partial class FlowDifferentialTests
{
    private static readonly int Programs = 100 * int.Parse(Environment.GetEnvironmentVariable("VIM9IFY_FUZZ") ?? "1");

    [Fact]
    public void TheSameCommandsRunAsInVim()
    {
        var differences = new List<string>();
        for (int seed = 0; seed < Programs; seed++)
        {
            string script = new RandomFlow(seed).Script();
            string expected = Trace(RealVim.Run(script));
            string actual = Trace(Evaluate(script));
            if (expected != actual)
            {
                differences.Add($"{script}Vim:  {expected}\nhere: {actual}");
            }
        }

        Assert.True(differences.Count == 0, $"{differences.Count} differ:\n{string.Join("\n\n", differences.OrderBy(text => text.Length).Take(8))}");
    }

    private static string Trace(IEnumerable<string> lines) => string.Join(' ', lines.Select(line => Event().Match(line).Value).Where(text => text.Length > 0));

    private static List<string> Evaluate(string script)
    {
        var world = new Listener();
        var vim = new Interpreter(world, new VirtualFiles(new MemoryFileSource(new Dictionary<string, string> { ["/main.vim"] = script }), "/"));
        vim.Attempt(() => vim.Source("main.vim"));
        return world.Lines;
    }

    [GeneratedRegex(@"^(E\d+|@\S*)")]
    private static partial Regex Event();

    private sealed class Listener : World
    {
        public List<string> Lines { get; } = [];

        public override void Show(Interpreter vim, MessageKind kind, string text) => Lines.Add(text);

        public override void ShowError(Interpreter vim, VimError error) => Lines.Add(error.Message);
    }

    /// <summary>Three functions, each of which may call those before it, and a script that calls them.</summary>
    /// <remarks>What makes Vim erratic in a def is left out: an exception in :finally, a return from nested :try blocks, and :silent! with :try.</remarks>
    private sealed class RandomFlow(int seed)
    {
        private readonly Random random = new(seed);
        private readonly StringBuilder text = new();
        private readonly bool hidesErrors = seed % 2 == 0;
        private int marks;
        private int defined;
        private bool isDef;
        private bool inFunction;

        public string Script()
        {
            Line("let g:none = []");
            for (inFunction = true; defined < 3; defined++)
            {
                isDef = random.Next(3) == 0;
                Line(isDef ? $"def F{defined}(): any" : $"function F{defined}(){(random.Next(2) == 0 ? " abort" : "")}");
                Block(0, inLoop: false);
                Line("return 7");
                Line(isDef ? "enddef" : "endfunction");
            }

            (isDef, inFunction) = (false, false);
            Block(0, inLoop: false);
            Line("echo '@' .. F2()");
            Line("echo '@end'");
            return text.ToString();
        }

        private void Line(string line) => text.Append(line).Append('\n');

        private void Block(int depth, bool inLoop)
        {
            for (int count = random.Next(1, 3); count > 0; count--)
            {
                Statement(depth, inLoop);
                Line($"unsilent echo '@{++marks}'");
            }
        }

        private void Statement(int depth, bool inLoop)
        {
            switch (random.Next(depth >= 2 ? 5 : isDef && (hidesErrors || depth > 0) ? 7 : 9))
            {
                case < 3:
                    Line(Simple());
                    break;
                case < 5:
                    // Under a condition, because a def rejects the commands after a jump.
                    Line("if empty(g:none)");
                    Line(inLoop && random.Next(2) == 0 ? Pick("break", "continue") : inFunction ? Pick("return 1", "throw 'up'") : "throw 'up'");
                    Line("endif");
                    break;
                case 5:
                    Line($"for i{++marks} in [1, 2]");
                    Block(depth + 1, inLoop: true);
                    Line("endfor");
                    break;
                case 6:
                    Line($"if {Value()} > 0");
                    Block(depth + 1, inLoop);
                    Line("else");
                    Block(depth + 1, inLoop);
                    Line("endif");
                    break;
                default:
                    Try(depth, inLoop);
                    break;
            }
        }

        private void Try(int depth, bool inLoop)
        {
            int clauses = random.Next(1, 4);
            Line("try");
            Block(depth + 1, inLoop);
            if ((clauses & 1) != 0)
            {
                Line(Pick("catch", "catch /up/", "catch /E684/"));
                Line("unsilent echo '@' .. matchstr(v:exception, '^\\S*')");
                Block(depth + 1, inLoop);
            }

            if ((clauses & 2) != 0)
            {
                Line("finally");
                if (isDef)
                {
                    Line($"unsilent echo '@{++marks}'");
                }
                else
                {
                    Block(depth + 1, inLoop: false);
                }
            }

            Line("endtry");
        }

        private string Simple()
        {
            string command = Pick($"eval {Value()} + 0", $"{(isDef ? "" : "let ")}g:x = {Value()}", $"execute 'eval {Value()} + 0'");
            return hidesErrors && !isDef && random.Next(3) == 0 ? "silent! " + command : command;
        }

        private string Value() => defined > 0 && random.Next(2) == 0 ? $"g:F{random.Next(defined)}()" : Pick("g:none[0]", "len(g:none)", "len([g:none])");

        private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
    }
}
