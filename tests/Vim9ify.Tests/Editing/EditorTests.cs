using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Editing;

/// <summary>Each script must print in the model what it prints in real Vim.</summary>
public class EditorTests
{
    private const string Helpers = """
        command -nargs=1 Fails try | execute <q-args> | echo 'no error' | catch | echo matchstr(v:exception, 'E\d\+') | endtry

        """;

    [Fact]
    public void OptionsHaveTypesAndScopes() => Compare("""
        set sw=2 sw+=3 sw^=2 invet isk+=- isk-=_ fo-=c fo+=tl cms=#\ %s ww^=h stl=%f
        echo &sw &et &isk &fo &cms &ww &stl
        setlocal ts=3 path=a nowrap
        setglobal tw=50
        echo &ts &g:ts &tw &g:tw &path &l:path &g:path &wrap &g:wrap
        new
        echo &ts &tw &sw &path string(&l:path) &wrap getbufvar(1, '&ts') getwinvar(2, '&wrap')
        set sw& et&
        let &l:tw += 1
        echo &sw &et &tw exists('&sw') exists('+nope') split(execute('set sw?'))[0]
        Fails set nope
        Fails set sw=x
        Fails set sw=-1
        Fails set nosw
        Fails set et=1
        Fails set bg=red
        Fails set fo+=X
        """);

    [Fact]
    public void BuffersAndWindowsKeepTheirOwnState() => Compare("""
        call setline(1, ['a', 'b'])
        let [b:x, w:y] = [1, 2]
        Fails enew
        silent new one.txt
        botright vnew
        split
        echo winnr() winnr('$') winnr('#') tabpagebuflist() bufnr('one') bufname('#') getbufvar(1, 'x') getwinvar(2, 'y')
        close
        echo winnr() win_getid() bufwinnr(1)
        call appendbufline(1, 1, 'c')
        call win_execute(bufwinid(1), '$delete')
        echo getbufline(1, 1, '$') getbufvar(1, '&modified')
        Fails bwipeout 1
        bwipeout! 1
        1wincmd w
        call setline(1, 'saved')
        silent write
        echo readfile('one.txt') &modified expand('%:r') bufexists(1) winnr('$')
        silent only
        Fails close
        Fails buffer 9
        """);

    [Fact]
    public void MarksFollowTheirLines() => Compare("""
        call setline(1, ['a', '  b', 'c', 'd'])
        2mark a
        4mark b
        0put ='x'
        echo getpos("'a") line("'[") line("']")
        'amove $
        silent 1,2copy 'b
        echo getline(1, '$') line("'a") line("'b") line("'[") line("']")
        'bdelete
        Fails 'bdelete
        normal! ggjG
        echo line("''")
        1insert
        new
        .
        echo getline(1, 2) line2byte(3) byte2line(5)
        """);

    [Fact]
    public void AFunctionPutsTheSearchPatternBack() => Compare("""
        function Strip() range
          execute a:firstline . ',' . a:lastline . 's/\s\+$//e'
          return @/
        endfunction
        call setline(1, ['a ', 'b ', 'c '])
        let @/ = 'mine'
        1,2call Strip()
        echo Strip() @/ getline(1, '$')
        """);

    [Fact]
    public void UserCommandsFillTheirPlaceholders() => Compare("""
        call setline(1, range(5))
        command -nargs=* -bang -range=% -bar Show echo [<f-args>] <q-args> <bang>0 <line1> <line2> <range> '<mods>'
        Show
        vertical 2,3Show! a\ b c | echo 'next'
        command -count=7 -register -nargs=? Count echo <count> '<reg>' <q-args>
        Count
        Count x 3 rest
        command -buffer Shown echo 'local' 1 <lt> 2
        Shown
        echo exists(':Show') exists(':Cou') exists(':Sho') exists(':Nope') exists(':sub')
        Fails Sho
        Fails Count!
        Fails 1Shown
        Fails Shown x
        Fails command Show x
        delcommand Shown
        Fails Shown
        """);

    [Fact]
    public void AutocommandsRunInOrderForMatchingNames() => Compare("""
        let log = []
        augroup Mine
          autocmd User A*,B call add(log, 'first ' . expand('<amatch>'))
          autocmd User A ++once call add(log, 'once')
          autocmd FileType text call add(log, 'type') | set sw=3
          autocmd BufRead *.{c,h} call add(log, expand('<afile>:e'))
        augroup END
        doautocmd User A
        doautocmd Mine User A
        noautocmd set filetype=text
        setlocal filetype=text
        doautocmd BufRead src/x.h
        echo log &sw exists('#Mine') exists('#Mine#User#B') exists('#User#C') exists('##BufEnter')
        autocmd! Mine User
        echo exists('#User') exists('#FileType')
        Fails autocmd Nope * echo
        """);

    [Fact]
    public void MappingsAreTyped() => Compare("""
        let [mapleader, log] = [',', []]
        function s:Note(text)
          call add(g:log, a:text . v:count)
        endfunction
        function s:Operate(kind)
          call s:Note(a:kind . col("'[") . col("']"))
        endfunction
        nnoremap <silent> <Plug>(note) :<C-U>call <SID>Note('plug')<CR>
        nmap <Leader>n <Plug>(note)
        nnoremap <buffer> <Leader>nn <Cmd>call <SID>Note('longer')<CR>
        inoremap <expr> ( col('.') == 1 ? '[' : '()'
        iabbrev teh the
        set operatorfunc=s:Operate
        normal 3,n,nn
        execute "normal i(teh (\<Esc>0lg@iw"
        call feedkeys(',n', 'x')
        echo log getline(1) maparg(',n') mapcheck(',', 'i') hasmapto('<Plug>(note)', 'n') maparg(',nn', 'n', 0, 1).buffer
        Fails nmap <unique> ,n x
        nunmap ,n
        Fails nunmap ,n
        """);

    [Fact]
    public void IndentExpressionsSeeTheLineAndSearchPairs() => Compare("""
        function s:Indent()
          call cursor(v:lnum, 1)
          let open = searchpair('{', '', '}', 'bW', 'getline(".") =~ "^#"')
          return open ? indent(open) + (getline(v:lnum) =~ '}' ? 0 : shiftwidth()) : 0
        endfunction
        setlocal sw=2 indentexpr=s:Indent()
        call setline(1, ['a {', 'b {', 'c', '}', '   ', '}'])
        silent normal! gg=G
        echo getline(1, '$')
        """);

    [Theory]
    [InlineData("undo")]
    [InlineData("normal! u")]
    [InlineData("tabnew")]
    [InlineData("s/^/a/c")]
    [InlineData("set foldmethod=marker")]
    [InlineData("set textwidth=9 | normal! ia")]
    [InlineData("autocmd BufEnter * echo\nnew")]
    [InlineData("echo line('w$')")]
    [InlineData("call feedkeys('x')")]
    public void WhatIsNotComputedIsNotGuessed(string script) => Assert.Throws<NotModelledException>(() => Modelled.Run(script));

    [Fact]
    public void ASnapshotPutsTheEditorBackEachTime()
    {
        const string State = "string([getline(1, '$'), getcurpos(), line(\"'a\"), @a, @/, &sw, 'a' == 'A', winnr('$'), bufnr('$'), b:, maparg('Q'), exists(':C'), exists('#User')])";
        var vim = new Interpreter();
        vim.Editor.LoadLines(["one", "two"]);
        var snapshot = vim.Save();
        string before = vim.Evaluate(State).AsString;
        for (int round = 0; round < 2; round++)
        {
            foreach (string change in (string[])["2mark a", "1delete a", "s/t/T/", "set sw=1 ic", "let b:x = 1", "map Q x", "command C echo", "autocmd User * echo", "new"])
            {
                Assert.Null(vim.Attempt(() => vim.Execute(change), asInTry: true));
            }

            Assert.NotEqual(before, vim.Evaluate(State).AsString);
            snapshot.Restore();
            Assert.Equal(before, vim.Evaluate(State).AsString);
        }
    }

    private static void Compare(string script) => Assert.Equal(Joined(RealVim.Run(Helpers + script + "\n")), Joined(Modelled.Run(Helpers + script + "\n")));

    // Where Vim starts a new line depends on what was typed before.
    private static string Joined(string[] lines) => string.Concat(lines);
}
