" may-stay-legacy: computed commands and names
command! -nargs=* Quietly keepjumps <args>

function! s:Fill(case) abort
  let [before, after] = ['', '']
  for label in ['before', 'after']
    execute 'let ' . label . ' = a:case[label]'
  endfor
  return before . after
endfunction

function! s:Setting(position) abort
  return printf('let value = a:0 >= %d ? a:%d : -1', a:position, a:position)
endfunction
function! s:First(...) abort
  execute call('s:Setting', [1])
  return 'called'
endfunction

function! s:Switches() abort
  let saved = {}
  for name in ['&modified', '&shiftwidth']
    let saved[name] = getbufvar('%', name)
  endfor
  return [saved['&modified'], getbufvar('%', '&modified', 0), getbufvar('%', '&list', 'none')]
endfunction

function! Has(items, at) abort
  return [exists('a:items[a:at]'), exists('a:items[1]')]
endfunction

function! s:Find(name) abort
  return '<' . findfile(a:name) . '>'
endfunction

function! s:Reset() abort
  unlet s:locked
endfunction
let s:locked = 1
lockvar s:locked
call s:Reset()

call setline(1, ['a', 'b'])
execute 'Quietly 1,$g/./if line(".") > 1|let b:last = getline(".")|endif'
echo s:Fill({'before': 'x', 'after': 'y'}) s:First(3) s:Switches() Has([1, 2], 0) s:Find(matchstr('a', 'b')) exists('s:locked') b:last
