let g:demo_width = 7
function! s:Describe(...) abort
  let lnum = a:0 ? a:1 : line('.')
  let width = get(a:, 2, g:demo_width)
  let wraps = a:0 > 2 ? a:3 : &wrap
  call append(0, 'moved')
  return [lnum, width, wraps]
endfunction
function! s:Later(...) abort
  call append(0, 'moved')
  let lnum = a:0 ? a:1 : line('.')
  return lnum
endfunction
echo s:Describe() s:Describe('$', 1) s:Describe(1, 2, 3) s:Later()
