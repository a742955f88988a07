execute join(['function! Shout(word) abort', printf("return a:word . '%s'", '!'), 'endfunction'], "\n")
echo Shout('hey')
