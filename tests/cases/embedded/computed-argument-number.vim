" may-stay-legacy: the text names an argument by a computed number
function! s:Last(...) abort
  execute 'let last = a:' . a:0
  return last
endfunction
echo s:Last('a', 'b')
