using System.Text;
using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Regexes;

public sealed class RegexTests
{
    private readonly Host _host = new();

    [Theory]
    [InlineData(@"a\+b", "caaab", "aaab")]
    [InlineData(@"\v(a|ab)(c|bcd)", "abcd", "abcd")]
    [InlineData(@"\Ma.*", "ab a.*", "a.*")]
    [InlineData(@"\V^a\.\$", "^ab", "^ab")]
    [InlineData("^*a", "*a", "*a")]
    [InlineData("a^b$c", "a^b$c", "a^b$c")]
    [InlineData("[a", "[a", "[a")]
    [InlineData(@"foo\zsbar\zebaz", "foobarbaz", "bar")]
    [InlineData(@"a.\{-}c", "abcbc", "abc")]
    [InlineData(@"\(ab\)\{2,3}", "abababab", "ababab")]
    [InlineData(@"fu\%[nction]", "funct(", "funct")]
    [InlineData(@".*bar\&...", "foobar", "foo")]
    [InlineData(@"\(a\+\)-\1", "aaa-aa", "aa-aa")]
    [InlineData(@"\(foo\)\@<=\w\+", "foobar", "bar")]
    [InlineData(@"\(foo\)\@<!bar.", "foobar1 bar2", "bar2")]
    [InlineData(@"\(a*\)\@>a", "aaa", null)]
    [InlineData(@"\<is\>.", "this is!", "is!")]
    [InlineData(@"\%3c.", "abcd", "c")]
    [InlineData(@"\%9v.", "\tab", "a")]
    [InlineData(@"a.b\n$", "a\nb\n", "a\nb\n")]
    [InlineData("^b", "a\nb", null)]
    [InlineData(@"\cÉ\u", "éa éA", "éA")]
    [InlineData(@"[[=e=]]\+", "xeéè", "eéè")]
    [InlineData(@"\k\+", "-日本語-", "日本語")]
    [InlineData("e", "e\u0301", null)]
    [InlineData(".", "e\u0301x", "e\u0301")]
    [InlineData(@"e\%C", "e\u0301", "e\u0301")]
    [InlineData(@"\Zex", "e\u0301x", "e\u0301x")]
    public void Finds_what_Vim_finds(string pattern, string text, string? expected) =>
        Assert.Equal(expected is null ? null : Bytes(expected), new RegexMatcher(_host).Match(VimRegex.Get(Bytes(pattern)), Bytes(text))?.Value);

    [Theory]
    [InlineData(@"\(a", 54)]
    [InlineData(@"\%(a", 53)]
    [InlineData(@"a\)", 55)]
    [InlineData("a**", 871)]
    [InlineData(@"\%#=1a**", 61)]
    [InlineData(@"\+", 866)]
    [InlineData(@"a\{1", 554)]
    [InlineData(@"\1\(a\)", 65)]
    [InlineData("[z-a]", 944)]
    [InlineData(@"\%[]", 70)]
    [InlineData(@"\zs*", 888)]
    [InlineData("~", 33)]
    [InlineData(@"\v()()()()()()()()()()", 872)]
    public void Rejects_a_bad_pattern_with_Vims_error(string pattern, int number) =>
        Assert.Equal(number, Assert.Throws<VimError>(() => VimRegex.Get(pattern)).Number);

    [Fact]
    public void Rejects_a_pattern_too_deep_or_too_large_to_compile()
    {
        Assert.Throws<VimError>(() => VimRegex.Get(string.Concat(Enumerable.Repeat(@"\%(", 100_000))));
        Assert.Throws<VimError>(() => VimRegex.Get(@"\v((ab){9999}){9999}"));
    }

    [Fact]
    public void Long_input_does_not_overflow_the_stack()
    {
        var text = string.Concat(Enumerable.Repeat("ab", 200_000));
        Assert.Equal(text.Length, new RegexMatcher(_host).Match(VimRegex.Get(@"\(a\|b\)*"), text)!.End);
    }

    [Fact]
    public void Nested_repeats_fail_without_exponential_work() =>
        Assert.False(new RegexMatcher(_host).IsMatch(VimRegex.Get(@"\(a*\)*\(a\|aa\)*b"), new string('a', 200)));

    [Fact]
    public void Work_that_cannot_be_cut_short_ends_with_the_budget() =>
        Assert.Throws<LimitException>(() => new RegexMatcher(_host).IsMatch(VimRegex.Get(@"\(a*\)*\1b"), new string('a', 200)));

    [Theory]
    [InlineData(@"one\ntwo", 1, "(1, 0) (2, 3)")]
    [InlineData(@"ne\_s*\zst\_.*r", 1, "(2, 0) (4, 4)")]
    [InlineData(@"\(one\n\)\@<=t", 2, "(2, 0) (2, 1)")]
    [InlineData(@"r\n", 4, "(4, 3) (5, 0)")]
    [InlineData(@"e.t", 1, null)]
    [InlineData(@"\%2lt", 2, "(2, 0) (2, 1)")]
    [InlineData(@"\%>2lt", 2, null)]
    [InlineData(@"\%#.", 2, "(2, 1) (2, 2)")]
    [InlineData(@"\%'m.", 4, "(4, 2) (4, 3)")]
    [InlineData(@"\%^.", 2, null)]
    [InlineData(@".\%$", 4, "(4, 3) (4, 4)")]
    public void Matches_across_buffer_lines(string pattern, int line, string? expected)
    {
        var match = new RegexMatcher(_host).Match(VimRegex.Get(pattern), _host, line);
        Assert.Equal(expected, match is null ? null : $"{match.StartOf()} {match.EndOf()}");
    }

    [Theory]
    [InlineData("ab cd", @"\(\w\)\(\w\)", @"\2\1", "ba dc")]
    [InlineData("aB cD", @"\w\+", @"\L\u&\E!", "Ab! Cd!")]
    [InlineData("abc", "x*", "-", "-a-b-c-")]
    [InlineData("a", "a", @"\&\\\n", "&\\\n")]
    public void Substitutes_every_match(string text, string pattern, string replacement, string expected)
    {
        var result = Replacement.Substitute(
            new RegexMatcher(_host), VimRegex.Get(pattern), text, all: true, (output, match) => Replacement.Append(output, replacement, match));
        Assert.Equal(expected, result);
    }

    private static string Bytes(string text) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));

    private sealed class Host : IRegexHost, IRegexEditor, IRegexLines
    {
        private readonly string[] _lines = ["one", "two", "", "four"];
        private readonly Budget _budget = new(new Limits { Steps = 200_000 });

        public CharTable Keyword => CharTable.DefaultKeyword;

        public CharTable Identifier => CharTable.DefaultIdentifier;

        public CharTable FileName => CharTable.DefaultFileName;

        public int TabStop => 8;

        public IRegexEditor Editor => this;

        public (int Line, int Column) Cursor => (2, 1);

        public string CursorLineText => _lines[1];

        public string? LastReplacement => null;

        public int LineCount => _lines.Length;

        public string GetLine(int number) => _lines[number - 1];

        public (int Line, int Column)? FindMark(char name) => name == 'm' ? (4, 2) : null;

        public bool InVisualArea(int line, int column) => false;

        public void Spend(int steps) => _budget.Step(steps);
    }
}
