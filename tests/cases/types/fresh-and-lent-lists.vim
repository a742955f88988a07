function! s:Pairs() abort
  let pairs = []
  for line in ['a=1', 'b=2']
    let pair = split(line, '=')
    call add(pairs, pair)
  endfor
  return pairs
endfunction
function! s:Words() abort
  let words = ['x']
  return words
endfunction
function! s:Count(items) abort
  let all = type(a:items) == v:t_list ? a:items : [a:items]
  return len(all)
endfunction
function! s:Use() abort
  echo map(s:Pairs(), '{v:val[0]: v:val[1] + 1}') map(s:Words(), 'len(v:val)')
  for pair in s:Pairs()
    let pair[1] = 7
    echo pair
  endfor
  let words = s:Words()
  echo s:Count(words) s:Count('a')
  call add(words, 2)
  echo words add(s:Words(), 3) add(sort(s:Words()), 4)
endfunction
call s:Use()
