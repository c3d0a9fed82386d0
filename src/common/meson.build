common_lib = static_library('common',
  'formats.c',
  'load.c',
  'startup.c',
  'output.c',
  'save.c',
  dependencies: charts_dep,
)

common_dep = declare_dependency(link_with: common_lib, dependencies: charts_dep)
