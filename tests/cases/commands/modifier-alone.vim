autocmd User DemoReady silent
doautocmd User DemoReady
echo "fired"
