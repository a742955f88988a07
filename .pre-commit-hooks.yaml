- id: vim9ify
  name: vim9ify
  description: Converts legacy Vim script to Vim9 script in place.
  entry: vim9ify convert --write
  language: dotnet
  files: '(\.vim|(^|/)[._]?g?vimrc)$'
  require_serial: true
- id: vim9ify-check
  name: vim9ify check
  description: Fails if a file still holds legacy Vim script that vim9ify would convert.
  entry: vim9ify check
  language: dotnet
  files: '(\.vim|(^|/)[._]?g?vimrc)$'
  require_serial: true
