" may-stay-legacy: Vim9 refuses a function with the name of a variable
let g:Demo_Debug = 1
function! Demo_Debug(text) abort
  return g:Demo_Debug ? a:text : ''
endfunction
echo Demo_Debug('shown')
