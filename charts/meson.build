charts_deps = [optimizer_dep, pangocairo_dep]

charts_lib = static_library('charts',
  'band-chart.c',
  'deck-tree.c',
  'histogram.c',
  'legend.c',
  'map-figure.c',
  'map-view.c',
  'pace-chart.c',
  'path-view.c',
  'picture.c',
  'plain-map.c',
  'plot.c',
  'print/key.c',
  'print/sheet.c',
  'room-view.c',
  'style.c',
  'theme/art.c',
  'theme/dressed-view.c',
  'theme/shapes.c',
  'theme/sprites.c',
  'theme/terrain.c',
  'theme/tileset.c',
  'viewport.c',
  dependencies: charts_deps,
)

charts_dep = declare_dependency(link_with: charts_lib, dependencies: charts_deps)
