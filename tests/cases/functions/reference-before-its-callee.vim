function! s:reference(name) abort
  return function(a:name)
endfunction

function! s:files() abort
  return s:scan() + s:found
endfunction

let s:module = {}
let s:module.files = s:reference('s:files')

let s:found = ['b']
function! s:scan() abort
  return ['a']
endfunction

echo s:module.files()
