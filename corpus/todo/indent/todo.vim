if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal indentexpr=GetTodoIndent()
let b:undo_indent = 'setlocal indentexpr<'

if exists('*GetTodoIndent')
  finish
endif

" Tasks stand one level below their heading.
function GetTodoIndent()
  let previous = prevnonblank(v:lnum - 1)
  if !previous || getline(v:lnum) =~# ':$'
    let width = 0
  elseif getline(previous) =~# ':$'
    let width = indent(previous) + shiftwidth()
  else
    let width = indent(previous)
  endif
  return width
endfunction
