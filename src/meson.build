subdir('common')
subdir('cli')
