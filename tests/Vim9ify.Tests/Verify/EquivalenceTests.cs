using Vim9ify.Verify;

namespace Vim9ify.Tests.Verify;

public class EquivalenceTests
{
    [Theory]
    [InlineData("d", "if has_key(a:d, 'kind') && a:d.kind ==# 'rare' ; return a:d.size + 1 ; endif", "if has_key(d, 'kind') && d.kind == 'rare' ; return d.size + 2 ; endif ; return 0")]
    [InlineData("s", @"let m = matchlist(a:s, '^\(\w\+\):\(\d\+\): \(\a\+\)$') ; return !empty(m) && m[3] ==# 'fatal'", @"var m = matchlist(s, '^\(\w\+\):\(\d\+\): \(\a\+\)$') ; return 0")]
    [InlineData("n", "return a:n > 417", "return n >= 417 ? 1 : 0")]
    [InlineData("", "return get(g:, 'limit', 3) > 5", "return get(g:, 'limit', 3) > 6 ? 1 : 0")]
    [InlineData("", "return &shiftwidth > 2 && &expandtab", "return &shiftwidth > 2 || &expandtab ? 1 : 0")]
    [InlineData("", @"return getline('.') =~ '^\s*end\>' ? indent('.') : 0", @"return getline('.') =~ '^\s*end\>' ? indent('.') + 1 : 0")]
    [InlineData("", "if synIDattr(synID(1, 1, 1), 'name') ==# 'Todo' ; call system('make') ; endif", "if synIDattr(synID(1, 1, 1), 'name') == 'Todo' ; system('make all') ; endif ; return 0")]
    [InlineData("", "call system('a') ; redraw", "redraw ; system('a') ; return 0")]
    [InlineData("n", "if a:n < 0 ; throw 'negative' ; endif", "if n < 0 ; throw 'below zero' ; endif ; return 0")]
    [InlineData("n", "return {x -> x + 1}", "return (x) => x + 2")]
    [InlineData("n", "return a:n + 1", "while true ; endwhile ; return 0")]
    public void InputsReachRareBranchesAndEffectsAreCompared(string parameters, string old, string damaged) =>
        Assert.Equal(Verdict.Differs, Pair.CheckBody(parameters, old, damaged).Verdict);

    [Fact]
    public void ADifferenceHasASmallInputAndBothPlaces()
    {
        var difference = Pair.CheckBody("l", "let n = len(sort(a:l)) ; return n > 1", "var n = len(sort(l)) ; return n > 2 ? 1 : 0").Difference!;

        Assert.Equal(("F(['', ''])", new Behaviour("script.vim", 3, "returns 1"), new Behaviour("script.vim", 4, "returns 0")), (difference.Input, difference.Old, difference.New));
    }

    [Fact]
    public void ALocalFunctionMayChangeItsNameAndSignature() => Pair.AssertSame(Pair.Check(
        "function! s:is_long(word, ...) abort ; return strlen(a:word) >= (a:0 ? a:1 : 3) ; endfunction ; function! F(s) ; return s:is_long(a:s) && s:is_long(a:s, 5) ? 'y' : 'n' ; endfunction",
        "def Lengthy(word: string, least = 3): bool ; return strlen(word) >= least ; enddef ; def! g:F(s: string): string ; return Lengthy(s) && Lengthy(s, 5) ? 'y' : 'n' ; enddef"));

    [Fact]
    public void ALocalFunctionMayBeInlined()
    {
        var units = Pair.Check(
            "function! s:twice(n) ; return a:n * 2 ; endfunction ; function! F(n) ; return s:twice(a:n) + 1 ; endfunction",
            "def! g:F(n: number): number ; return n + n + 1 ; enddef");

        Pair.AssertSame(units.Where(unit => unit.Name == "F"));
    }

    [Fact]
    public void ScriptStateIsAnInputAndAnOutcome()
    {
        var units = Pair.Check(
            "let s:n = 0 ; function! F() ; if s:n > 7 ; let s:n = 0 ; else ; let s:n += 1 ; endif ; endfunction",
            "var n = 0 ; def! g:F() ; if n > 7 ; n = 1 ; else ; n += 1 ; endif ; enddef");

        Assert.Equal("F() with s:n = 8", units[1].Difference!.Input);
    }

    [Fact]
    public void TheFunctionInWhichTheVersionsPartIsNamed()
    {
        var units = Pair.Check(
            "function! s:inner(n) ; return a:n + 1 ; endfunction ; echo s:inner(1)",
            "def Inner(n: number): number ; return n + 2 ; enddef ; echo Inner(1)");

        Assert.All(units, unit => Assert.Equal(("script.vim", 1), unit.Difference!.Suspects[0]));
    }

    [Theory]
    [InlineData("n + 1", Verdict.Same)]
    [InlineData("n + 2", Verdict.Differs)]
    [InlineData("n + step", Verdict.Unknown)]
    public void AFunctionForAnotherVimIsDefinedAndCompared(string result, Verdict verdict)
    {
        var units = Pair.Check(
            "if v:version < 800 ; function! s:next(n) ; return a:n + 1 ; endfunction ; else ; function! s:next(n) ; return a:n ; endfunction ; endif",
            $"if v:version < 800 ; var step = 1 ; def Next(n: number): number ; return {result} ; enddef ; else ; def Next(n: number): number ; return n ; enddef ; endif");

        Assert.Equal([Verdict.Same, verdict, Verdict.Same], units.Select(unit => unit.Verdict));
    }

    [Theory]
    [InlineData("var table: any = null", "table", "type(table) == v:t_none")]
    [InlineData("var vars: dict<any> = {size: 1}", "vars.table", "!has_key(vars, 'table')")]
    public void StateIsAnInputWhereverTheConversionKeepsIt(string declaration, string table, string isUnset)
    {
        var units = Pair.Check(
            "let s:size = 1 ; function! F() ; return exists('s:table') ? s:table.width + 1 : 0 ; endfunction",
            $"{declaration} ; def! g:F(): any ; return {isUnset} ? 0 : {table}.width + 2 ; enddef");

        Assert.Equal(Verdict.Differs, units[1].Verdict);
    }

    [Fact]
    public void KeysThatTheCodeComputesAreLearned() => Assert.Equal(
        Verdict.Differs,
        Pair.CheckBody("d", "for k in ['north', 'east', 'south'] ; let x = a:d[k] ; endfor ; return 1", "for k in ['north', 'east', 'south'] ; var x = d[k] ; endfor ; return len(keys(d)) > 2 ? 2 : 1").Verdict);

    [Fact]
    public void AValueTooDeepToShowIsNoFault() => Assert.Equal(
        Verdict.Differs,
        Pair.CheckBody("", "let l = [] ; for i in range(150) ; let l = [l] ; endfor ; return l", "return 0").Verdict);

    [Theory]
    [InlineData("s:One()", Verdict.Same)]
    [InlineData("s:One() + 1", Verdict.Differs)]
    public void AFunctionThatAStringDefinesIsCompared(string result, Verdict verdict)
    {
        var units = Pair.Check(
            @"function! s:one() ; return 1 ; endfunction ; execute ""function! F()\nreturn s:one()\nendfunction""",
            $@"def One(): number ; return 1 ; enddef ; legacy execute ""function! g:F()\nreturn {result}\nendfunction""");

        Assert.Equal(verdict, units.Single(unit => unit.Name == "F").Verdict);
    }

    [Fact]
    public void AMissingPublicFunctionDiffers() => Assert.Equal(Verdict.Differs, Pair.Check("function! F() ; endfunction", "def F() ; enddef")[1].Verdict);

    [Theory]
    [InlineData("while 1 ; endwhile", "while true ; endwhile ; return 0", "did not end")]
    [InlineData("return [][1]", "return 1", "E684")]
    public void NothingComparedIsNeverSame(string old, string converted, string reason)
    {
        var unit = Pair.CheckBody("", old, converted);

        Assert.Equal((Verdict.Unknown, 0), (unit.Verdict, unit.LinesReached));
        Assert.Contains(reason, unit.Reason);
    }

    [Fact]
    public void LinesThatNoInputReachesAreCounted()
    {
        var unit = Pair.CheckBody("", "if has('nvim') ; echo 1 ; endif ; return 2", "if has('nvim') ; echo 1 ; endif ; return 2");

        Assert.Equal((Verdict.Same, 2, 3), (unit.Verdict, unit.LinesReached, unit.Lines));
    }

    [Fact]
    public void ACallerInAnotherFileIsCheckedAgainstTheCalleesNewSignature()
    {
        ScriptPair[] files =
        [
            new("autoload/a.vim", Pair.Lines("function! a#Twice(x) ; return a:x . a:x ; endfunction"), Pair.Lines("vim9script ; export def Twice(x: string): string ; return x .. x ; enddef")),
            new("autoload/b.vim", Pair.Lines("function! b#Run() ; return a#Twice(1) ; endfunction"), Pair.Lines("vim9script ; export def Run(): any ; return a#Twice(1) ; enddef")),
        ];

        Assert.Contains("E1013", new PluginCheck(files, new()).Check("autoload/b.vim")[1].Difference!.New.Text);
    }
}
