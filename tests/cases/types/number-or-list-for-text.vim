function! s:Find(subject) abort
  return matchstr(a:subject, '\d')
endfunction
echo s:Find(['a', 'b2']) s:Find(-15) s:Find('x3')
