runtime plugin/words.vim
call setline(1, ['# a long heading', 'one two of three', 'a # four'])
Words
3Words
