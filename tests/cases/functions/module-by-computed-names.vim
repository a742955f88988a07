function! s:escape(text) abort
  return escape(a:text, '.')
endfunction
let s:lib = {}
for s:name in ['escape']
  let s:lib[s:name] = function('s:' . s:name)
endfor
function! Twice(n) abort
  return 2 * a:n
endfunction
function! Run(expr, ...) abort
  return type(a:expr) == v:t_func ? call(a:expr, a:000) : a:expr
endfunction
echo s:lib.escape(eval('1')) Run(eval("function('Twice')"), 4)
