" Count words, skipping the short ones.
let s:seen = {}

function! s:is_long(word, ...) abort
  return strlen(a:word) >= (a:0 ? a:1 : 3)
endfunction

function! words#Count(first, last) abort
  let total=0
  for line in getline(a:first, a:last)
    if stridx(line, '#')   " not a heading
      let found = filter(split(line), 's:is_long(v:val)')
      let total += len(found)
    endif
  endfor
  let s:seen[bufnr('%')] = total
  return total . ' words'
endfunction
