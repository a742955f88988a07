" may-stay-legacy: a def runs the clause again.
function! Clean() abort
  try
    echo 'work'
  finally
    echo 'clean'
    throw 'failed'
  endtry
endfunction

try
  call Clean()
catch
  echo v:exception
endtry
