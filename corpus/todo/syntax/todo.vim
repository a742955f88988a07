if exists('b:current_syntax')
  finish
endif

syn match todoHeading /^.*:$/   " a line that ends in a colon
syn match todoDone    /^\s*- \[x\].*/

let s:groups = ['Error', 'WarningMsg', 'Question']
for s:level in range(1, len(s:groups))
  exe 'syn match todoPriority'.s:level.' /!'.s:level.'\>/'
  exe 'hi def link todoPriority'.s:level s:groups[s:level-1]
endfor

hi def link todoHeading Title
hi def link todoDone    Comment

let b:current_syntax = 'todo'
