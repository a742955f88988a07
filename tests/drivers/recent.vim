let g:recent_size = 3
runtime plugin/recent.vim
Recent
for s:name in ['gone', 'beta', 'café', 'beta', 'alpha']
  silent execute 'edit' s:name
endfor
Recent
Recent! a$
echo getcompletion('Recent b', 'cmdline')
