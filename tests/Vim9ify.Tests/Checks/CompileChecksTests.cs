using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Tests.Checks;

/// <summary>In the cases, a semicolon and a space stand for a line break, and 0 for no error.</summary>
public class CompileChecksTests
{
    [Theory]
    [InlineData(1001, "if g:a; var x = 1; endif; echo x")]
    [InlineData(1017, "var x = 1; for x in [1]; endfor")]
    [InlineData(1018, "for x in [1]; x = 2; endfor")]
    [InlineData(1167, "var x = 1; echo map([1], (_, x) => x)")]
    [InlineData(1012, "var l = [1]; l->add('a')")]
    [InlineData(0, "var l: list<any> = [1]; l->add('a')")]
    [InlineData(1013, "echo filter([1], (_, v) => len(v))")]
    [InlineData(1307, "const l = [1]; sort(l)")]
    [InlineData(1095, "if g:a; return; else; throw 'x'; endif; echo 1")]
    [InlineData(1001, "echo substitute('a', 'a', '\\=missing', '')")]
    [InlineData(117, "if exists('*nvim_call'); nvim_call(); endif")]
    [InlineData(0, "if has('nvim'); nvim_call(); Unknown; endif")]
    [InlineData(0, "echo exists_compiled('+inccommand') ? &inccommand : ''")]
    [InlineData(0, "g:Elsewhere(other#lib#Call())")]
    [InlineData(476, "Unknown")]
    [InlineData(0, "legacy Unknown")]
    [InlineData(1189, "legacy if 1; endif")]
    [InlineData(1185, "redir => g:out")]
    [InlineData(1026, "{; echo 1")]
    [InlineData(117, "if has('nvim'); if g:a; elseif nvim_call(); endif; endif")]
    [InlineData(1028, "if has('nvim'); if g:a; elseif g:b; endif; endif")]
    [InlineData(488, "unlet g:a | echo 1")]
    [InlineData(171, "if g:a | syntax clear | endif")]
    [InlineData(0, "if g:a | set list | endif")]
    [InlineData(171, "if has('nvim') | set list | endif")]
    [InlineData(121, "var n = 1; s/a/b/ | echo n")]
    [InlineData(0, "s/a/b/ | echo g:n")]
    [InlineData(354, "if has('clipboard'); @+ = 'a'; endif")]
    [InlineData(1028, "if has('nvim'); cexpr []; endif")]
    [InlineData(1016, "g:a: number = 1")]
    [InlineData(488, "s/a/\\=1/g 3")]
    [InlineData(1001, "var x = missing 1")]
    public void A_def_gets_Vims_first_error(int expected, string body) =>
        Assert.Equal(expected, FirstError($"def F(); {body}; enddef"));

    [Theory]
    [InlineData(117, "has('nvim') && nvim_call()")]
    [InlineData(0, "has('nvim') && (nvim_call())")]
    [InlineData(0, "has('nvim') && len(missing, 2) == 'a' + 1")]
    [InlineData(113, "has('nvim') && &inccommand == ''")]
    [InlineData(1001, "g:a || has('unix') || missing")]
    [InlineData(1028, "has('nvim') && g:a[0]")]
    [InlineData(1028, "has('nvim') && g:a.b.c")]
    [InlineData(1028, "has('nvim') && -g:a < 0")]
    [InlineData(0, "has('nvim') && g:a.b == -1")]
    [InlineData(1028, "has('unix') || has('nvim')")]
    [InlineData(0, "has('unix') || (has('nvim'))")]
    [InlineData(0, "has('nvim') && has('unix') && g:a")]
    [InlineData(1028, "has('unix') || g:a && g:b")]
    [InlineData(0, "(g:a && has('nvim')) && g:b[0]")]
    public void An_operand_that_a_constant_rules_out_is_partly_compiled(int expected, string expression) =>
        Assert.Equal(expected, FirstError($"def F(); echo {expression}; enddef"));

    [Theory]
    [InlineData(0, "def F(): number; return late; enddef; var late = 1")]
    [InlineData(1168, "def F(late: number); enddef; var late = 1")]
    [InlineData(0, "if g:a; var x = 1; def F(); echo x; enddef; endif")]
    [InlineData(1001, "if g:a; var x = 1; endif; def F(); echo x; enddef")]
    [InlineData(119, "if g:a; def F(); enddef; else; def F(x: any); enddef; endif; def G(); F(); enddef")]
    [InlineData(0, "if g:a; def F(); enddef; else; def F(x = 1); enddef; endif; def G(); F(); enddef")]
    [InlineData(0, "var n = 1; def F(): bool; return n; enddef")]
    [InlineData(1012, "var n = 2; def F(): bool; return n; enddef")]
    [InlineData(1073, "def F(); enddef; def F(); enddef")]
    [InlineData(1041, "var x = 1; var x = 2")]
    [InlineData(1012, "var x = 1; x = 'a'")]
    [InlineData(46, "const x = 1; def F(); x = 2; enddef")]
    [InlineData(121, "echo missing")]
    [InlineData(0, "var l = [1]->map((_, v) => v); var v = 1")]
    [InlineData(1001, "timer_start(1, (_) => missing)")]
    [InlineData(0, "command Greet echo 1; def F(); Gre; enddef")]
    [InlineData(0, "import autoload 'lib/text.vim'; def F(t: text.Kind); text.Run(text.limit); enddef")]
    [InlineData(1013, "def F(n = 1); enddef; def G(); F('a'); enddef")]
    [InlineData(1001, "legacy def! lib#lower(); echo missing; enddef")]
    public void Defs_see_what_the_script_declares(int expected, string script) => Assert.Equal(expected, FirstError(script));

    [Theory]
    [InlineData(1051, "if has('win32'); echo 'a' + 1; endif")]
    [InlineData(0, "if has('python3'); echo py3eval('1'); endif")]
    [InlineData(117, "if !has('python3'); echo py3eval('1'); endif")]
    public void A_branch_for_another_build_is_checked_but_may_use_its_builtins(int expected, string body) =>
        Assert.Equal(expected, FirstError($"def F(); {body}; enddef"));

    [Theory]
    [InlineData(1369, "class A; var x = 1; endclass; class B extends A; var _x = 2; endclass")]
    [InlineData(1354, "enum E; One; endenum; class B extends E; endclass")]
    [InlineData(1373, "abstract class A; abstract def M(); endclass; class B extends A; endclass")]
    [InlineData(1349, "interface I; def M(); endinterface; class B implements I; endclass")]
    [InlineData(1383, "interface I; def M(): number; endinterface; class B implements I; def M(); enddef; endclass")]
    [InlineData(1335, "class A; var x = 1; endclass; def F(a: A); a.x = 2; enddef")]
    [InlineData(1333, "class A; var _x = 1; endclass; def F(a: A); echo a._x; enddef")]
    [InlineData(1013, "class A; var x: number; endclass; def F(); A.new('a'); enddef")]
    [InlineData(1422, "enum E; One; endenum; def F(); echo E.Two; enddef")]
    [InlineData(1407, "type Count = number; def F(); var x = Count; enddef")]
    [InlineData(0, "class A; def M(); enddef; endclass; class B extends A; def M(); super.M(); enddef; endclass; def F(): A; return B.new(); enddef")]
    public void Classes_are_checked(int expected, string script) => Assert.Equal(expected, FirstError(script));

    [Fact]
    public void Each_failing_def_is_reported_once_and_its_callers_are_not()
    {
        var tree = Parse("def Bad(); echo one; echo two; enddef; def Caller(); Bad(); enddef; def Worse(): number; enddef");

        var found = CompileChecks.CheckScript(tree).Select(error => $"{tree.Position(error.Offset).Line}: {error}");

        Assert.Equal(["3: E1001: Variable not found: one", "10: E1027: Missing return statement"], found);
    }

    [Fact]
    public void A_very_long_expression_does_not_overflow_the_stack()
    {
        var error = FirstError($"def F(); echo g:a{string.Concat(Enumerable.Repeat(" + g:a", 200_000))}; enddef");

        Assert.Contains(error, (int[])[0, 1169]);
    }

    private static SyntaxTree Parse(string script) => Parser.Parse($"vim9script\n{script.Replace("; ", "\n")}\n");

    private static int FirstError(string script) => CompileChecks.CheckScript(Parse(script)) is [var first, ..] ? first.Number : 0;
}
