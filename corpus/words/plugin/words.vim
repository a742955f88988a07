" :[range]Words counts the words of three letters or more.
if exists('g:loaded_words')
  finish
endif
let g:loaded_words = 1

command! -range=% Words echo words#Count(<line1>,<line2>)
