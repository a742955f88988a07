let s:names = []
let s:visits = {}

function! recent#add(name) abort
  if empty(a:name)
    return
  endif
  call filter(s:names, {_, name -> name !=# a:name})
  call insert(s:names, a:name)
  let s:visits[a:name] = get(s:visits, a:name, 0) + 1
  if len(s:names) > g:recent_size
    call remove(s:visits, remove(s:names, -1))
  endif
endfunction

function! recent#complete(lead, line, position) abort
  return filter(copy(s:names), 'stridx(v:val, a:lead) == 0')
endfunction

function! s:by_visits(first, second) abort
  return s:visits[a:second] - s:visits[a:first]
endfunction

" With a bang, the most visited come first.
function! recent#show(pattern, bang) abort
  let l:names = filter(copy(s:names), 'v:val =~# a:pattern')
  if a:bang
    call sort(l:names, function('s:by_visits'))
  endif
  let l:table = recent#table#new()
  for l:name in l:names
    call l:table.add(l:name, s:visits[l:name])
  endfor
  echo len(l:names) ? join(l:table.lines(), "\n") : 'no buffers'
endfunction
