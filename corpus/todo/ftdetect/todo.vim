autocmd BufNewFile,BufRead *.todo setfiletype todo
