" may-stay-legacy: the scope of a name is computed
function! s:Save(scope) abort
  if !exists('{a:scope}saved_width')
    let {a:scope}saved_width = &shiftwidth
  endif
endfunction
function! s:Restore(scope) abort
  if exists(a:scope . 'saved_width')
    let &shiftwidth = {a:scope}saved_width
    unlet {a:scope}saved_width
  endif
endfunction
function! s:Peek(scope) range abort
  let {a:scope}peeked = exists('{a:scope}saved_width') ? {a:scope}saved_width : -1
  return {a:scope}peeked
endfunction
function! s:Try(scope) abort
  set shiftwidth=3
  call s:Save(a:scope)
  set shiftwidth=5
  call s:Save(a:scope)
  echo s:Peek(a:scope) exists('s:saved_width')
  call s:Restore(a:scope)
  echo &shiftwidth s:Peek(a:scope)
endfunction
call s:Try('s:')
call s:Try('w:')
