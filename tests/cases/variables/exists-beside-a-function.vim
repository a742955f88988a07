" may-stay-legacy: braces in the text of exists()
function! Demo_Python() abort
  return 1
endfunction
function! s:Setting(name) abort
  return exists('g:' . a:name) ? 'set' : 'unset'
endfunction
function! s:Use() abort
  let b:demo_a = 1
  let name = 'a'
  echo s:Setting('Demo_Python') exists('g:Demo_Python') exists('g:Demo_{"Python"}') exists('b:demo_{"' . name . '"}')
endfunction
call s:Use()
