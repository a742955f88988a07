runtime ftplugin/demo.vim
echo b:pairs
new
runtime ftplugin/demo.vim
echo b:pairs
