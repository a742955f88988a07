command! -nargs=+ Trace echo [<args>]
