runtime plugin/trace.vim
call walk#Run()
