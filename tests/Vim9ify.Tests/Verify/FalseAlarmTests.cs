using Vim9ify.Verify;

namespace Vim9ify.Tests.Verify;

/// <summary>Right conversions that differ only on inputs or answers which real use never has.</summary>
public class FalseAlarmTests
{
    [Theory]
    [InlineData("function! F(s) ; return findfile(a:s) ; endfunction", "def! g:F(s: string): any ; return s == '' ? '' : findfile(s) ; enddef")]
    [InlineData(
        "function! s:cells(n, width) ; return a:n / a:width ; endfunction ; function! F() ; return s:cells(8, shiftwidth()) ; endfunction",
        "def Cells(n: number, width: number): number ; return n / width ; enddef ; def! g:F(): any ; return Cells(8, shiftwidth()) ; enddef")]
    [InlineData(
        "function! Name(buffer) ; return bufname(a:buffer) ; endfunction ; function! F(b) ; return Name(a:b) . toupper(a:b) ; endfunction",
        "def! g:Name(buffer: number): string ; return bufname(buffer) ; enddef ; def! g:F(b: any): any ; return g:Name(b) .. toupper('' .. b) ; enddef")]
    [InlineData(
        "function! F(key) ; return exists('g:table[a:key]') ; endfunction",
        "def! g:F(key: string): any ; return exists('g:table') && type(g:table) == v:t_dict && has_key(g:table, key) ? 1 : 0 ; enddef")]
    [InlineData(
        "function! s:on_out(text) dict ; let self.text = a:text ; endfunction ; function! F() ; call other#Run(function('s:on_out', {})) ; endfunction",
        "function WithSelf(name, ...) dict ; return call(a:name, [self] + a:000) ; endfunction ; def OnOut(self: dict<any>, text: any) ; self.text = text ; enddef"
        + " ; def! g:F() ; other#Run(function(WithSelf, [expand('<SID>') .. 'OnOut'], {})) ; enddef")]
    [InlineData(
        "function! s:on(d) ; endfunction ; function! F() ; let d = {} ; let d.f = function('s:on', [d]) ; call other#Run(d) ; let d.late = 1 ; endfunction",
        "def On(d: any) ; enddef ; def! g:F() ; var d = {} ; d.f = function(On, [d]) ; other#Run(d) ; d.late = 1 ; enddef")]
    [InlineData(
        "let s:A = {} ; let s:B = {} ; function! s:A.new() ; return 1 ; endfunction ; function! s:B.new(n) ; return a:n ; endfunction",
        "var all: dict<any> = {A: {}, B: {}} ; def ANew(): number ; return 1 ; enddef ; all.A.new = ANew ; legacy function! s:all.B.new(n) ; return a:n ; endfunction")]
    [InlineData("if get(g:, 'is_nvim') ; let g:n = nvim_create_namespace('a') ; endif", "if !!get(g:, 'is_nvim') ; g:n = nvim_create_namespace('a') ; endif")]
    [InlineData(
        "function! F(groups) ; for k in keys(a:groups) ; exe 'hi link X' . k 'Y' ; endfor ; return 'a\"b' ; endfunction",
        "def! g:F(groups: dict<any>): any ; for k in keys(groups) ; exe 'hi link X' .. k 'Y' ; endfor ; return 'a\"b' ; enddef")]
    public void ARightConversionIsTheSame(string legacy, string converted) => Pair.AssertSame(Pair.Check(legacy, converted));
}
