" may-stay-legacy: no script variable can be made a constant on each call
function! Scoped() abort
  execute 'const l:size = 3'
  return l:size
endfunction

function! Bare() abort
  execute 'const size = 4'
  return size
endfunction

echo Scoped() Scoped() Bare() Bare()
