using CsCheck;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Syntax;

namespace Vim9ify.Tests.Syntax;

public class RobustnessTests
{
    private static readonly string[] Tokens =
    [
        "\n", "\n", "\n", " ", " ", " ", "|", "\"", "'", "\\", "\n\\", "\n\"\\ ", "\n|", "(", ")", "[", "]", "{", "}", ".", ",", ":", "#", "!", "=", "->", "=>",
        "=<<", "<<", "@", "&", "$", "/", "`=", "\r", "\0", "\u0016", "\u00E9", "1", "x", "A", "s:", "<bar>", "<args>", "...", "let ", "var ", "echo ", "if ",
        "else", "endif", "for ", " in ", "try", "catch", "function ", "endfunction", "def ", "enddef", "class ", "endclass", "enum ", "call ", "put ",
        "s/", "g/", "set ", "map ", "syn match ", "au ", "com ", "append", "py3 ", "finish", "silent! ", "legacy ", "vim9script\n", "edit ",
    ];

    [Fact]
    public void AnyTextPrintsBack() => Seeded.ForAll(Gen.OneOf(Tokens).Array[0, 24].Select(string.Concat), 20_000, text =>
    {
        Trees.Parse(text);
        Trees.Parse("vim9script\n" + text);
        Assert.Equal(text, Parser.ParseCommands(text, new()).Print());
        Assert.Equal(text, Parser.ParseCommands(text, new(Dialect.Vim9)).Print());
        Assert.True(Parser.ParseExpression(text, new(), out var error) is null == error is not null);
    });

    [Fact]
    public void AContinuationLineMayStartAnywhere()
    {
        const string Line = "let s:x{1} = F('a''b', \"c\\\"\", [1.5, {'k': a.b}], {v -> v[1:] =~# &l:isk}) | set sw=2 | s/a/\\=1/g";
        Seeded.ForAll(Gen.Int[1, Line.Length].Array[1, 4], 500, places =>
            Assert.Equal(Shape(Line), Shape(places.OrderDescending().Aggregate(Line, (text, place) => text.Insert(place, "\n  \\")))));
    }

    [Theory]
    [InlineData("echo ", "(")]
    [InlineData("echo ", "[")]
    [InlineData("echo ", "{a -> ")]
    [InlineData("echo ", "a{")]
    [InlineData("echo ", "1 ? 1 : ")]
    [InlineData("", "if 1\n")]
    [InlineData("", "windo ")]
    [InlineData("vim9script\nvar x: ", "list<")]
    [InlineData("vim9script\n", "F(() => {\n")]
    public void NestingPastTheLimitIsAnError(string start, string opener) => Assert.True(Trees.Parse(start + Repeat(opener, 50_000)).IsTooDeep);

    [Fact]
    public void NestingUpToTheLimitParses() => Workers.OnLargeStack(() =>
    {
        Assert.Single(Trees.Valid("echo " + Repeat("(", Parser.MaxDepth) + "1" + Repeat(")", Parser.MaxDepth)));
        Assert.Single(Trees.Valid(Repeat("if 1\n", Parser.MaxDepth) + Repeat("endif\n", Parser.MaxDepth)));
        return 0;
    });

    [Theory]
    [InlineData("let x = 1", " + 1", "")]
    [InlineData("let x = [\n", "\\ 1,\n", "\\ ]")]
    [InlineData("if 1\n", "elseif x\n", "endif")]
    [InlineData("", "edit x | ", "")]
    [InlineData("vim9script\n", "put =1 | ", "")]
    public void LengthIsNotNesting(string start, string piece, string end) => Assert.NotEmpty(Trees.Valid(start + Repeat(piece, 50_000) + end));

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static List<string> Shape(string text)
    {
        var tree = Trees.Parse(text);
        var nodes = new List<string>();
        tree.Root.Walk(node => nodes.Add($"{node.GetType().Name} {tree.Joined(node.Start, node.End)}"));
        return nodes;
    }
}
