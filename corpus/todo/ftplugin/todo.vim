" Task lists: one task a line, as in "- [ ] water the plants !2".
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

let s:save_cpo = &cpo
set cpo&vim

setlocal shiftwidth=2 expandtab
setlocal foldmethod=expr foldexpr=TodoFold(v:lnum)

function! TodoFold(lnum) abort
  return getline(a:lnum) =~# ':$' ? '>' . (indent(a:lnum) / &shiftwidth + 1) : '='
endfunction

function! s:toggle() abort
  let line = getline('.')
  let box = match(line, '\[[ x]\]')
  if box < 0
    return
  endif
  let mark = line[box + 1] ==# 'x' ? ' ' : 'x'
  call setline('.', line[:box] . mark . line[box + 2:])
endfunction

function! s:progress() abort
  let tasks = filter(getline(1, '$'), 'v:val =~# ''\[[ x]\]''')
  let done = len(filter(copy(tasks), 'v:val =~# ''\[x\]'''))
  echo done . ' of ' . len(tasks) . ' done'
endfunction

nnoremap <buffer> <silent> <LocalLeader>x :call <SID>toggle()<CR>
command! -buffer TodoProgress call s:progress()

let b:undo_ftplugin = 'setlocal shiftwidth< expandtab< foldmethod< foldexpr<'
      \ . ' | delcommand TodoProgress'
      \ . ' | nunmap <buffer> <LocalLeader>x'

let &cpo = s:save_cpo
unlet s:save_cpo
