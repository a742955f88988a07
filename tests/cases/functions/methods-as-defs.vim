" may-stay-legacy: a range function
let s:shape = {'size': 1}
function! s:shape.grown(by, ...) abort
  return s:Later(self.size + a:by + a:0)
endfunction
function! s:shape.new(size) dict abort
  let made = copy(self)
  let made.size = a:size
  return made
endfunction
function! s:shape.each(list) abort
  return map(copy(a:list), 'self.grown(v:val)')
endfunction
function! s:shape.name() abort
  " Needs no self.
  return s:Later('shape')
endfunction
if !exists('g:registry')
  let g:registry = {'inner': {'size': 3}}
  function! g:registry.inner.doubled() abort
    return exists('self.size') ? self.size * 2 : -1
  endfunction
endif

function! s:Later(value) abort
  return a:value
endfunction

function! s:Use() abort
  let big = s:shape.new(50)
  let Bound = big.grown
  let other = {'size': 7, 'grown': s:shape.grown}
  echo big.grown(1, 2) Bound(1) other.grown(0) big.each([1, 2]) big.name()
  echo g:registry.inner.doubled() exists('*big.grown')
endfunction
call s:Use()

function! s:scaled(by, ...) dict abort
  return self.size * a:by + a:0
endfunction
function! s:Build() range abort
  return {'size': 4, 'scaled': function('s:scaled')}
endfunction
function! s:UseNamed() abort
  let box = {'size': 2, 'scaled': function('s:scaled'), 'tripled': function('s:scaled', [3])}
  echo box.scaled(5) box.tripled() call('s:scaled', [7, 0], box) function('s:scaled', [2], box)() s:Build().scaled(2)
endfunction
call s:UseNamed()
