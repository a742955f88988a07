" A def folds has() while it compiles, and mishandles some of what that rules out.
let g:items = [1]
let g:off = 0

function! s:Noted(name) abort
  echo 'called' a:name
  return 1
endfunction

function! Chains() abort
  echo ['a', has('eval') || has('nvim'), 'b']
  echo ['a', has('nvim') && has('eval'), 'b']
  echo ['a', has('nvim') && !g:off, 'b']
  echo ['a', has('nvim') && g:items[0], 'b']
  echo ['a', has('eval') || g:off && g:items[0], 'b']
endfunction

function! Branches() abort
  if has('nvim')
    if g:off
      echo 'first'
    elseif s:Noted('elseif')
      echo 'second'
    endif
  endif
  if has('nvim') | set list | endif
  let g:gone = 1
  if !g:off | unlet g:gone | endif
  echo &list exists('g:gone')
endfunction

call Chains()
call Branches()
