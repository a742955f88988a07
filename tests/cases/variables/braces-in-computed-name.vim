function! s:Setting(name) abort
  if exists('b:' . a:name)
    return b:{a:name}
  elseif exists('g:' . a:name)
    return g:{a:name}
  endif
  return 'unset'
endfunction

function! s:Set(name, value) abort
  let b:{a:name} = a:value
endfunction

let g:prefix_figure = 'fig:'
let b:prefix_table = 'tab:'
call s:Set("prefix_{'list'}", 'lst:')
for s:kind in ['figure', 'table', 'list', 'quote']
  echo s:Setting("prefix_{'" . s:kind . "'}")
endfor
