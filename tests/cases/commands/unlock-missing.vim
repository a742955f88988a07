function! s:Set() abort
  unlockvar g:demo_frozen
  let g:demo_frozen = [1]
  lockvar g:demo_frozen
endfunction
call s:Set()
call s:Set()
echo g:demo_frozen islocked('g:demo_frozen')
