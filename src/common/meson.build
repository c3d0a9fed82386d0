common_lib = static_library('common',
  'experiment-folder.c',
  'formats.c',
  'load.c',
  'output.c',
  'overwrite.c',
  'save.c',
  'startup.c',
  'tiled-challenge.c',
  dependencies: charts_dep,
)

common_dep = declare_dependency(link_with: common_lib, dependencies: charts_dep)
