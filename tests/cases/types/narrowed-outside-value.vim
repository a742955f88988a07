function! Positions(text) abort
  let found = []
  let decoded = json_decode(a:text)
  if type(decoded) isnot v:t_dict
    return found
  endif
  for entry in decoded['results']
    try
      let item = {'lnum': entry['line'], 'kind': 'W'}
    catch
      continue
    endtry
    call add(found, item)
  endfor
  return found
endfunction
echo Positions('{"results": [{"line": 3}]}') Positions('1')
