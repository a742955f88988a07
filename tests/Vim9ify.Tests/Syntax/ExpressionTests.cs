using Vim9ify.Syntax;

namespace Vim9ify.Tests.Syntax;

public class ExpressionTests
{
    [Theory]
    [InlineData("1 . 2 + 3 * 4", "((1 Concat 2) Add (3 Multiply 4))")]
    [InlineData("a || b && !c == 1", "(a Or (b And ((!c) Equal 1)))")]
    [InlineData("a ? b : c ? d : e", "(a ? b : (c ? d : e))")]
    [InlineData("-3->abs()", "((-3) -> abs)")]
    [InlineData("-n->abs()", "(-(n -> abs))")]
    [InlineData("1.2.3", "((1 Concat 2) Concat 3)")]
    [InlineData("'a'.b.c", "('a' Concat (b member c))")]
    [InlineData("a.s:b", "(a Concat s:b)")]
    [InlineData("l[s:n]", "(l at s:n)")]
    [InlineData("l[n:]", "(l slice)")]
    [InlineData("1 << 2 + 3", "(1 ShiftLeft (2 Add 3))")]
    public void LegacyOperatorsGroupAsInVim(string text, string grouped) => Assert.Equal(grouped, Trees.Grouped(Parse(text, new()), text));

    [Theory]
    [InlineData("a.b * 2", "(a Concat (b Multiply 2))")]
    [InlineData("!a.b[0]", "((!a) Concat (b at 0))")]
    [InlineData("1 + a.b", "((1 Add a) Concat b)")]
    public void AMemberThatIsAConcatenationTakesItsPrecedence(string text, string grouped) =>
        Assert.Equal(grouped, Trees.Grouped(ConcatDots.Resolve(Parse(text, new()), _ => true), text));

    [Theory]
    [InlineData("010", 1, 8)]
    [InlineData("018", 1, 18)]
    [InlineData("010", 4, 10)]
    [InlineData("1'000", 4, 1000)]
    [InlineData("0x1F", 1, 31)]
    [InlineData("99999999999999999999", 1, long.MaxValue)]
    public void NumbersFollowTheScriptVersion(string text, int version, long value) =>
        Assert.Equal(value, Assert.IsType<NumberExpr>(Parse(text, new(ScriptVersion: version))).Value);

    [Theory]
    [InlineData("'it''s\\n'", "it's\\n")]
    [InlineData("\"\\t\\101\\x41\\u00e9\"", "\tAA\u00C3\u00A9")]
    [InlineData("\"\\<C-A>\\<Esc>\\<Nope>\"", "\u0001\e<Nope>")]
    [InlineData("\"a\\000b\"", "a")]
    public void StringsAreBytes(string text, string value) => Assert.Equal(value, Assert.IsType<StringExpr>(Parse(text, new())).Value);

    private static Expr Parse(string text, ParseOptions options)
    {
        var expression = Parser.ParseExpression(text, options, out var error);
        Assert.Null(error);
        return expression!;
    }
}
