setlocal foldmethod=expr foldexpr=getline(v:lnum)!~'^\\t\\\\|^$'?'>1':1
call setline(1, ['a', "\tb", '', 'c'])
normal! zM
echo map(range(1, 4), 'foldclosed(v:val)')
