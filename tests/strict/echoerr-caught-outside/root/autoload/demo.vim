function! demo#Check(name) abort
  let reason = 'no such thing: ' . a:name
  echoerr reason
endfunction
