" may-stay-legacy: text returns from the function.
function! s:Pick(flag) abort
  execute a:flag ? 'silent return 1' : ':return 2'
  return 3
endfunction
echo s:Pick(1) s:Pick(0)
