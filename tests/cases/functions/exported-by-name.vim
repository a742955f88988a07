function! s:SID() abort
  return matchstr(expand('<sfile>'), '<SNR>\zs\d\+\ze_SID$')
endfunction
let s:SID = s:SID()
function! s:info(path) abort
  return 'at ' . a:path
endfunction
function! s:twice() abort
  return s:info('a') . s:info('b') . printf(' class %s:', 'c')
endfunction
execute printf("let g:module = map({'info': '', 'twice': ''}, \"function('<SNR>%s_' . v:key)\")", s:SID)
echo g:module.info(3) g:module.twice()
