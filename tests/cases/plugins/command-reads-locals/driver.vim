" may-stay-legacy: a legacy function runs the commands
runtime plugin/trace.vim
call walk#Run()
