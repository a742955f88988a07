function! s:Both() abort
  let [count_of, text] = [1, 'a']
  let [count_of, text] .= ['x', 0]
  return [count_of, text]
endfunction
echo s:Both()
