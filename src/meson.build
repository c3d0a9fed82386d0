subdir('common')
subdir('cli')
if get_option('app')
  subdir('app')
endif
