function! s:Count() abort
  call setline(1, ['a', 'b'])
  return [len(getbufline('%', '^', '$')), getbufline('%', '.'), getline('^')]
endfunction
echo s:Count()
