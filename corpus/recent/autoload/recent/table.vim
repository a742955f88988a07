" Two aligned columns.
function! s:add(name, count) dict abort
  call add(self.rows, [a:name, a:count])
  let self.width = max([self.width, strwidth(a:name)])
endfunction

function! s:lines() dict abort
  return map(copy(self.rows), 'printf("%-" . self.width . "S %d", v:val[0], v:val[1])')
endfunction

function! recent#table#new() abort
  return {
        \ 'rows': [],
        \ 'width': 0,
        \ 'add': function('s:add'),
        \ 'lines': function('s:lines'),
        \ }
endfunction
