if !exists('s:ready')
  let s:ready = 1
  let s:pairs = ['()', '[]']
endif
let b:pairs = s:pairs
