using Vim9ify.Verify;

namespace Vim9ify.Tests.Verify;

/// <summary>Each way in which a naive conversion changes behaviour without an error when it compiles, beside the form that keeps it.</summary>
public class SilentChangeTests
{
    [Theory]
    [InlineData("", "let g:x = 1 ; let g:x .= 'a' ; return g:x", "g:x = 1 ; g:x ..= 'a' ; return g:x", "g:x = 1 ; g:x = g:x .. 'a' ; return g:x")]
    [InlineData("l", "let m = a:l ; let m += [1] ; return 0", "var m = l ; m += [1] ; return 0", "var m = l ; extend(m, [1]) ; return 0")]
    [InlineData("", "try ; try ; return 1 ; finally ; endtry ; finally ; let g:done = 1 ; endtry", "try ; try ; return 1 ; finally ; endtry ; finally ; g:done = 1 ; endtry ; return 0", "g:done = 1 ; return 1")]
    [InlineData("l", "echo a:l remove(a:l, 0) len(add(a:l, 1))", "echo l remove(l, 0) len(add(l, 1)) ; return 0", "echo string(l) remove(l, 0) len(add(l, 1)) ; return 0")]
    [InlineData("l", "for x in a:l ; call remove(a:l, 0) ; endfor", "for x in l ; remove(l, 0) ; endfor ; return 0", "for x in copy(l) ; remove(l, 0) ; endfor ; return 0")]
    [InlineData("", "let l = [1] ; for x in l ; if x < 3 ; call add(l, x + 1) ; endif ; endfor ; return l", "var l = [1] ; for x in l ; if x < 3 ; add(l, x + 1) ; endif ; endfor ; return l", "return [1, 2]")]
    [InlineData("n", "return a:n + 0644", "return n + 0644", "return n + 0o644")]
    [InlineData("s", "return tolower(a:s)[1]", "return tolower(s)[1]", "return strpart(tolower(s), 1, 1)")]
    [InlineData("s", "return trim(a:s)[1:2]", "return trim(s)[1 : 2]", "return strpart(trim(s), 1, 2)")]
    [InlineData("l", "return sort(a:l)[-5:]", "return sort(l)[-5 :]", "return len(sort(l)) < 5 ? [] : l[-5 :]")]
    [InlineData("", "let l = [1] ; try ; let l[1] = 2 ; catch ; endtry ; return l", "var l = [1] ; try ; l[1] = 2 ; catch ; endtry ; return l", "var l = [1] ; try ; var i = l[1] ; l[1] = 2 ; catch ; endtry ; return l")]
    [InlineData("s", "let k = trim(a:s) ; return {k: 1}", "var k = trim(s) ; return {k: 1}", "var k = trim(s) ; return {[k]: 1}")]
    [InlineData("n", "return (a:n < 2) . ''", "return (n < 2) .. ''", "return (n < 2 ? 1 : 0) .. ''")]
    [InlineData("", "return &et", "return &et", "return &et ? 1 : 0")]
    [InlineData("", "return getbufvar(1, '&et')", "return getbufvar(1, '&et')", "return getbufvar(1, '&et') ? 1 : 0")]
    [InlineData("", "return v:true . ''", "return true .. ''", "return 'v:true'")]
    [InlineData("s", "return !trim(a:s, 'x-0123456789')", "return !trim(s, 'x-0123456789') ? 1 : 0", "return 1")]
    [InlineData("s", "return matchstr(a:s, '^[0-7]*') + 0", "return str2nr(matchstr(s, '^[0-7]*'))", "var d = matchstr(s, '^[0-7]*') ; return str2nr(d, d =~ '^0' ? 8 : 10)")]
    [InlineData("s", "set ic ; return a:s == 'foo'", "set ic ; return s == 'foo' ? 1 : 0", "set ic ; return s ==? 'foo' ? 1 : 0")]
    [InlineData("s", "return a:s is 'a'", "return s is 'a' ? 1 : 0", "return s == 'a' ? 1 : 0")]
    [InlineData("s", "return matchstr(a:s, 'x') is v:null", "return matchstr(s, 'x') == null ? 1 : 0", "return type(matchstr(s, 'x')) == v:t_none ? 1 : 0")]
    [InlineData("", "return v:null == 0", "var v: any = null ; return v == 0 ? 1 : 0", "return 1")]
    [InlineData("n", "let m = a:n + 0 ; return -m->abs()", "var m = n + 0 ; return -m->abs()", "var m = n + 0 ; return -abs(m)")]
    [InlineData("", "echo reverse([1, 2]) [0]", "echo reverse([1, 2]) [0] ; return 0", "echo reverse([1, 2])[0] ; return 0")]
    [InlineData("", "let l = [] ; for i in [1, 2] ; let x = i ; call add(l, {-> x}) ; endfor ; return l[0]()", "var l = [] ; for i in [1, 2] ; var x = i ; add(l, () => x) ; endfor ; return l[0]()", "var l = [] ; var x = 0 ; for i in [1, 2] ; x = i ; add(l, () => x) ; endfor ; return l[0]()")]
    [InlineData("", "for i in [1, 2] ; if i == 1 ; let x = 5 ; endif ; echo x ; endfor", "for i in [1, 2] ; var x = 0 ; if i == 1 ; x = 5 ; endif ; echo x ; endfor ; return 0", "var x = 0 ; for i in [1, 2] ; if i == 1 ; x = 5 ; endif ; echo x ; endfor ; return 0")]
    [InlineData("", "let x = 1 ; return exists('x')", "var x = 1 ; return exists('x')", "return 1")]
    [InlineData("", "return exists('*F')", "return exists('*F')", "return exists('*g:F')")]
    [InlineData("len", "return a:len('abc')", "return len('abc')", "return call(len, ['abc'])")]
    [InlineData("", @"try ; let x = {}.k ; catch /^Vim(let):E716/ ; return 1 ; endtry", @"try ; var d = {} ; var x = d.k ; catch /^Vim(let):E716/ ; return 1 ; endtry ; return 0", @"try ; var d = {} ; var x = d.k ; catch /^Vim\%((\a\+)\)\=:E716/ ; return 1 ; endtry ; return 0")]
    [InlineData("n", "if a:n ; return 1 ; endif", "if n ; return 1 ; endif ; return 0", "if !!n ; return 1 ; endif ; return 0")]
    [InlineData("", "buffer #", "buffer # ; return 0", "buffer %% ; return 0")]
    [InlineData("", "syn keyword A a #if b", "syn keyword A a #if b ; return 0", "legacy syn keyword A a #if b ; return 0")]
    public void InAFunction(string parameters, string legacy, string naive, string right)
    {
        Assert.Equal(Verdict.Differs, Pair.CheckBody(parameters, legacy, naive).Verdict);
        Pair.AssertSame([Pair.CheckBody(parameters, legacy, right)]);
    }

    [Theory]
    [InlineData(
        "function! Bump() ; let g:n += 10 ; return 1 ; endfunction ; function! F() ; let g:n = 1 ; let g:n += Bump() ; endfunction",
        "def! g:Bump(): any ; g:n += 10 ; return 1 ; enddef ; def! g:F() ; g:n = 1 ; g:n += g:Bump() ; enddef",
        "def! g:Bump(): any ; g:n += 10 ; return 1 ; enddef ; def! g:F() ; g:n = 1 ; var t = g:Bump() ; g:n += t ; enddef")]
    [InlineData(
        "function! F() ; let l = [1, 2] ; let l[other#Next() % 1] += 1 ; endfunction",
        "def! g:F() ; var l = [1, 2] ; l[other#Next() % 1] += 1 ; enddef",
        "def! g:F() ; var l = [1, 2] ; var i = other#Next() % 1 ; l[i] += 1 ; enddef")]
    [InlineData("function! F() ; return 1 ; endfunction", "def! g:F(): bool ; return 1 ; enddef", "def! g:F(): number ; return 1 ; enddef")]
    [InlineData(
        "function! F() ; if !exists('s:x') ; let s:x = 1 ; return 'first' ; endif ; return 'later' ; endfunction",
        "var x = 0 ; def! g:F(): any ; if !exists('x') ; x = 1 ; return 'first' ; endif ; return 'later' ; enddef",
        "var x: any = null ; def! g:F(): any ; if type(x) == v:t_none ; x = 1 ; return 'first' ; endif ; return 'later' ; enddef")]
    [InlineData("let x = 1", "var x = 1", "g:x = 1")]
    [InlineData("if !exists('s:n') ; let s:n = 0 ; endif ; let s:n += 1 ; echo s:n", "var n = 0 ; n += 1 ; echo n", "var n = get(s:, 'n', 0) ; n += 1 ; echo n")]
    [InlineData("command! -bang C echo <bang>0", "command! -bang C echo <bang>0", "command! -bang C echo <bang>0 ? 1 : 0")]
    [InlineData("nnoremap <expr> Q v:count ? 'a' : 'b'", "nnoremap <expr> Q v:count ? 'a' : 'b'", "nnoremap <expr> Q v:count != 0 ? 'a' : 'b'")]
    [InlineData("autocmd User X let g:s = 010", "autocmd User X g:s = 010", "autocmd User X g:s = 0o10")]
    [InlineData("set foldexpr=v:lnum>1", @"set foldexpr=v:lnum\ >\ 1", @"set foldexpr=v:lnum\ >\ 1\ ?\ 1\ :\ 0")]
    [InlineData(@"setl mp=a\ #\ b", @"setl mp=a\ #\ b", @"setl mp=a\ \#\ b")]
    [InlineData(
        "function! Tick(id) ; endfunction ; call timer_start(1, 'Tick')",
        "def! g:Tick(id: any) ; enddef ; timer_start(1, 'Tick')",
        "def! g:Tick(id: any) ; enddef ; timer_start(1, 'g:Tick')")]
    public void InAScript(string legacy, string naive, string right)
    {
        Assert.Contains(Pair.Check(legacy, naive), unit => unit.Verdict == Verdict.Differs);
        Pair.AssertSame(Pair.Check(legacy, right));
    }
}
