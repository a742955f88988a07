function! s:Bounds(found) abort
  return a:found ? [[3, 4]] : 0
endfunction
function! s:First(found) abort
  let bounds = s:Bounds(a:found)
  return max([1, bounds[0][0]])
endfunction
echo s:First(1) s:First(0)
