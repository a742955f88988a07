filetype plugin indent on
syntax on
edit list.todo
call setline(1, ['Café:', '- [ ] brew !1', 'é [ ] sweep', 'Work:', '- [x] write !3'])
silent normal! gg=G
3
normal \x
TodoProgress
echo map(range(1, 5), 'foldlevel(v:val)')
echo map([[1, 1], [2, 14], [5, 4]], 'synIDattr(synIDtrans(synID(v:val[0], v:val[1], 1)), "name")')
set filetype=text
echo exists(':TodoProgress')
