command! -nargs=+ Quietly keepjumps <args>
let s:box = {'size': 2}
function! s:box.show(unit) abort
  let twice = self.size * 2
  Trace self.size, twice, a:unit
endfunction
function! s:Down(depth) abort
  let label = 'level ' . a:depth
  if a:depth > 0
    Quietly call s:Down(a:depth - 1)
  endif
  Trace label
endfunction
function! walk#Run() abort
  call s:box.show('cm')
  call s:Down(2)
endfunction
