" Remembers the buffers that were entered last. :Recent [pattern] lists them.
if exists('g:loaded_recent') || &compatible
  finish
endif
let g:loaded_recent = 1

if !exists('g:recent_size')
  let g:recent_size = 10
endif

augroup recent
  autocmd!
  autocmd BufEnter * call recent#add(expand('<afile>'))
augroup END

command! -nargs=? -bang -complete=customlist,recent#complete Recent call recent#show(<q-args>, <bang>0)
