execute 'let g:demo_' . 'format = "Name"'
let s:format = get(g:, 'demo_format', 0)
if s:format == 2
  echo 'two'
elseif type(s:format) == type('')
  echo s:format
endif
