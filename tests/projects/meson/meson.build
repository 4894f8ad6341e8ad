project('pager', 'c')

if get_option('package') != ''
  executable('pager', '../../c/consumer.c', dependencies: dependency(get_option('package')))
else
  executable('pager', '../pager.c', dependencies: meson.get_compiler('c').find_library('tinfo'))
  executable('pager-module', '../pager.c', dependencies: dependency('curses'))
  executable('pager-pc', '../pager.c', dependencies: dependency('tinfo', version: '>=6'))
endif
