" may-stay-legacy: a caller reads the command in the exception.
try
  call demo#Check('x')
catch
  echo v:exception
endtry
