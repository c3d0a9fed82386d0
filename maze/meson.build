maze_deps = [gio_dep, json_dep, m_dep]

maze_lib = static_library('maze',
  'autosolver.c',
  'brush.c',
  'error.c',
  'formats/decode.c',
  'formats/json.c',
  'formats/text.c',
  'generators/automaton.c',
  'generators/cellular.c',
  'generators/connected.c',
  'generators/generator.c',
  'generators/prim.c',
  'generators/recipe.c',
  'likeness.c',
  'map.c',
  'random.c',
  'regions.c',
  'route.c',
  'statistics.c',
  'summary.c',
  'values.c',
  include_directories: root_inc,
  dependencies: maze_deps,
)

maze_dep = declare_dependency(
  link_with: maze_lib,
  include_directories: root_inc,
  dependencies: maze_deps,
)
